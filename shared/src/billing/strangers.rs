//! Subscriptions that another shop sold name their players in that shop's way.

use super::{Books, Fact};
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};

/// A provider gives up on an event after this, so one that began earlier was not sold through us.
const DELIVERY_WINDOW: Span = Span::days(3);

impl Books {
    /// Leaves out a player whom nobody knows, and whose id looks like several values in one, such as
    /// `318|4`. The event is then held, where it would have made a player of that. A new
    /// subscription is believed, since an app's own ids can look like anything.
    pub fn doubt_strangers(
        &self,
        facts: &mut [Fact],
        exists: impl Fn(&PlayerId) -> bool,
        now: Timestamp,
    ) {
        for fact in facts {
            let named = match fact {
                Fact::Agreement(it) if it.began_at() + DELIVERY_WINDOW < now => &mut it.player,
                Fact::Charge(it) if it.agreement.is_some() => &mut it.player,
                _ => continue,
            };
            let is_on_record =
                |id: &PlayerId| exists(id) || self.facts.iter().any(|it| it.player() == Some(id));
            named.take_if(|it| it.contains(['|', ';', '&', '=', ',', '{']) && !is_on_record(it));
        }
    }

    /// A pattern that is set later would read another player out of the same `custom_id`, so a
    /// subscription that is on record stays with the one whom it first named.
    pub fn keep_players(&self, facts: &mut [Fact]) {
        for fact in facts {
            let (subscription, named) = match fact {
                Fact::Agreement(it) => (Some(&it.subscription), &mut it.player),
                Fact::Charge(it) => (it.agreement.as_ref(), &mut it.player),
                _ => continue,
            };
            let on_record = self.facts.iter().find_map(|it| match it {
                Fact::Agreement(it) if Some(&it.subscription) == subscription => it.player.clone(),
                _ => None,
            });
            if on_record.is_some() {
                *named = on_record;
            }
        }
    }
}
