//! Giving a subscription, or the time that is left of it, to another player.

use serde::Deserialize;

use super::{
    Action, Books, Decision, Fact, SubscriptionKind, SubscriptionRecord, SubscriptionState,
};
use crate::api::ApiError;
use crate::id::PlayerId;
use crate::time::Timestamp;

/// An account that was closed in favour of another. Providers can go on naming it.
#[derive(Clone, Debug, Deserialize)]
pub struct MergedAccount {
    pub player: PlayerId,
    pub into: PlayerId,
    pub closed_at: Timestamp,
}

impl Books {
    /// Gives what a merged account has come by to the one that was kept. The facts that it returns
    /// keep it there, even if that account is restored.
    pub(super) fn pass_on<'a>(
        &self,
        states: impl Iterator<Item = &'a mut SubscriptionState>,
    ) -> Vec<Fact> {
        let mut facts = Vec::new();
        for state in states {
            if let Some(merged) = self.merged.iter().find(|it| it.player == state.player) {
                let as_of = self.time_for_transfer(&state.reference, merged.closed_at);
                facts.push(Action::Transfer(merged.into.clone()).on(&state.reference, as_of));
                state.player = merged.into.clone();
            }
        }
        facts
    }

    /// `wanted`, or just after the subscription's last transfer. Two at one time would be put in
    /// order by their players' ids.
    pub fn time_for_transfer(&self, reference: &str, wanted: Timestamp) -> Timestamp {
        let earlier = self.facts.iter().filter_map(|fact| match fact {
            Fact::Decision(Decision {
                as_of,
                subscription,
                action: Action::Transfer(_),
            }) if subscription == reference => Some(Timestamp::from_millis(as_of.millis() + 1)),
            _ => None,
        });
        earlier.fold(wanted, Ord::max)
    }
}

impl SubscriptionRecord {
    /// All that a player prepays for a plan is one subscription. If that moved, their next payment
    /// would go to the other player too. So only its remaining time moves, as a grant,
    /// unless the accounts merge.
    pub fn moves_as_grant(&self, is_merge: bool) -> bool {
        self.state.kind == SubscriptionKind::Prepaid && !is_merge
    }

    /// `grant` is the reference for that grant.
    pub fn facts_of_move(
        &self,
        to: &PlayerId,
        grant: Option<&str>,
        now: Timestamp,
    ) -> Result<Vec<Fact>, ApiError> {
        let state = &self.state;
        let Some(grant) = grant else {
            return Ok(vec![Action::Transfer(to.clone()).on(&state.reference, now)]);
        };
        let until = (state.access_until.filter(|&end| end > now)).ok_or_else(|| {
            ApiError::field(
                "subscriptions",
                &format!("names {}, which has no time left", self.id),
            )
        })?;
        let rest = Action::Grant {
            player: to.clone(),
            plan: state.plan.clone(),
            until,
        };
        Ok(vec![
            Action::GiveAwayTime.on(&state.reference, now),
            rest.on(grant, now),
        ])
    }
}
