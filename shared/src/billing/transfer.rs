//! Giving a subscription, or the time that is left of it, to another player.

use serde::Deserialize;

use super::{Action, Fact, SubscriptionKind, SubscriptionRecord};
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
            Action::HandTo(grant.to_owned()).on(&state.reference, now),
            Action::HandedFrom(state.reference.clone()).on(grant, now),
        ])
    }
}
