//! What recording some facts comes to.

use std::collections::BTreeSet;

use serde::Serialize;
use serde_json::json;

use super::{
    Awaited, Books, Effect, EffectSubject, Fact, Hold, PaymentState, References, ShelfUpdate,
    SubscriptionState,
};
use crate::api::Reference;
use crate::audit::diff;
use crate::id::PlayerId;

#[derive(Debug)]
pub struct Revision<T> {
    pub before: Option<T>,
    pub after: T,
}

/// The result of recording an event's facts.
#[derive(Debug, Default)]
pub struct BillingUpdate {
    pub new_facts: Vec<Fact>,
    pub subscriptions: Vec<Revision<SubscriptionState>>,
    pub payments: Vec<Revision<PaymentState>>,
    /// Payments of which only the period has changed, which is no news of the payment itself.
    pub moved_periods: Vec<PaymentState>,
    pub shelf: ShelfUpdate,
    /// If the books were not enough, nothing here may be written. These must be read in whole.
    pub lacking: Option<References>,
    /// Only the released `Books::post` fills this in.
    #[doc(hidden)]
    pub region_subscriptions: Vec<String>,
    /// Why the facts, though recorded, cannot take full effect yet.
    pub hold: Option<Hold>,
    /// What is now known. Events that were held for one of these have taken effect.
    pub arrived: Vec<Awaited>,
    /// Those with a subscription in the books already.
    pub known_players: BTreeSet<PlayerId>,
    /// Whom and what the event is about, as far as is known.
    pub player: Option<PlayerId>,
    pub subscription: Option<String>,
    pub payment: Option<Reference>,
}

impl BillingUpdate {
    /// What changed, for the event log.
    pub fn effects(&self) -> Vec<Effect> {
        fn effect<T: Serialize>(subject: EffectSubject, name: &str, of: &Revision<T>) -> Effect {
            Effect {
                subject,
                reference: name.to_owned(),
                changes: diff(&json!(of.before), &json!(of.after)),
            }
        }
        // The event's own comes first. The others have moved because of it.
        let (own, others): (Vec<_>, Vec<_>) = (self.subscriptions.iter())
            .partition(|it| Some(&it.after.reference) == self.subscription.as_ref());
        let subscriptions = (own.into_iter().chain(others))
            .map(|of| effect(EffectSubject::Subscription, &of.after.reference, of));
        let payments = (self.payments.iter())
            .map(|of| effect(EffectSubject::Payment, &of.after.reference, of));
        subscriptions.chain(payments).collect()
    }

    /// How a subscription stands afterwards, whether or not it has changed.
    pub fn state_of<'a>(
        &'a self,
        books: &'a Books,
        reference: &str,
    ) -> Option<&'a SubscriptionState> {
        let revised = self.subscriptions.iter().map(|it| &it.after);
        revised
            .chain(&books.subscriptions)
            .find(|it| it.reference == reference)
    }

    pub fn knows_subscription(&self, reference: &str) -> bool {
        self.arrived.contains(&Awaited::subscription(reference))
    }

    /// Whether anything would be written besides the facts themselves.
    pub fn is_worth_writing(&self) -> bool {
        let is_kept = |it: &Fact| matches!(it, Fact::Terms(_) | Fact::Particular(_));
        let has_one_to_keep = self.new_facts.iter().any(is_kept);
        self.changes_anything() || has_one_to_keep || !self.moved_periods.is_empty()
    }

    pub fn changes_anything(&self) -> bool {
        !(self.subscriptions.is_empty() && self.payments.is_empty())
    }

    /// Those whose entitlement has changed: both players, if a subscription has moved.
    pub fn affected_players(&self) -> BTreeSet<&PlayerId> {
        (self.subscriptions.iter())
            .flat_map(|of| of.before.iter().chain([&of.after]))
            .map(|state| &state.player)
            .collect()
    }

    /// Those who must exist once this is written, and may not yet.
    pub fn new_players(&self) -> BTreeSet<&PlayerId> {
        let subscribers = self.subscriptions.iter().map(|of| &of.after.player);
        let payers = self.payments.iter().flat_map(|of| &of.after.player);
        (subscribers.chain(payers).chain(&self.player))
            .filter(|it| !self.known_players.contains(it))
            .collect()
    }
}
