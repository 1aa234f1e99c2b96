//! What operators decide about a player: suspension, reputation, deletion and erasure.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Player;
use crate::api::{ApiError, Code, Reason};
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::time::Timestamp;

const MAX_REPUTATION: i32 = 1_000_000_000;
const MAX_FACTIONS: usize = 100;

string_enum! {
    SuspensionKind {
        /// They may not play. What they paid for stays active, and the app enforces the rest.
        Game = "game",
        /// They may use nothing. Their entitlement is not active, whatever they paid for.
        Platform = "platform",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Suspension {
    pub kind: SuspensionKind,
    pub reason: Reason,
    pub since: Timestamp,
    /// Null if it lasts until it is lifted.
    pub until: Option<Timestamp>,
}

impl Suspension {
    pub fn holds(&self, now: Timestamp) -> bool {
        self.until.is_none_or(|end| now < end)
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewSuspension {
    pub kind: SuspensionKind,
    /// The app is told it, and may show it to the player.
    pub reason: Reason,
    pub until: Option<Timestamp>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReputationChange {
    /// Leave it out for their personal reputation.
    pub faction: Option<Code>,
    pub change: i32,
    pub note: Reason,
}

/// What, beside their subscriptions, decides a player's entitlement.
#[derive(Clone, Debug, Default)]
pub struct Standing {
    pub suspension: Option<Suspension>,
    pub is_deleted: bool,
}

/// What is still under way for a player, and would be left hanging if they were gone.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
pub struct Obligations {
    pub renewing_subscriptions: u32,
    pub open_claims: u32,
    pub open_requests: u32,
    pub regions: u32,
    pub held_events: u32,
}

impl Obligations {
    pub fn check_no_money_waits(self) -> Result<(), ApiError> {
        refuse_if(
            self.open_requests > 0,
            "A deposit or withdrawal of this player's is waiting. Decide it first.",
        )?;
        refuse_if(
            self.open_claims > 0,
            "A takeover that involves this player is under way. Wait for its end.",
        )
    }

    fn check_deletion(self) -> Result<(), ApiError> {
        refuse_if(
            self.renewing_subscriptions > 0,
            "PayPal is still charging this player. Cancel that subscription first.",
        )?;
        refuse_if(
            self.regions > 0,
            "This player owns a region. Transfer or terminate it first.",
        )?;
        self.check_no_money_waits()
    }
}

fn refuse_if(condition: bool, message: &str) -> Result<(), ApiError> {
    match condition {
        true => Err(ApiError::conflict(message)),
        false => Ok(()),
    }
}

impl Player {
    pub fn check_present(&self) -> Result<(), ApiError> {
        refuse_if(self.deleted_at.is_some(), "This player is deleted.")
    }

    /// Whether they may buy, claim or talk.
    pub fn check_may_act(&self, now: Timestamp) -> Result<(), ApiError> {
        self.check_present()?;
        let is_barred = |it: &Suspension| it.kind == SuspensionKind::Platform && it.holds(now);
        refuse_if(
            self.suspension.as_ref().is_some_and(is_barred),
            "This player is suspended from the platform.",
        )
    }

    /// It replaces any suspension that they are under.
    pub fn suspended(&self, new: &NewSuspension, now: Timestamp) -> Result<Self, ApiError> {
        self.check_present()?;
        let suspension = Suspension {
            kind: new.kind,
            reason: new.reason.clone(),
            since: now,
            until: new.until,
        };
        if !suspension.holds(now) {
            return Err(ApiError::field("until", "must be in the future"));
        }
        Ok(Self {
            suspension: Some(suspension),
            ..self.clone()
        })
    }

    pub fn unsuspended(&self) -> Result<Self, ApiError> {
        refuse_if(self.suspension.is_none(), "This player is not suspended.")?;
        Ok(Self {
            suspension: None,
            ..self.clone()
        })
    }

    pub fn with_reputation(&self, adjustment: &ReputationChange) -> Result<Self, ApiError> {
        self.check_present()?;
        if adjustment.change == 0 {
            return Err(ApiError::field("change", "must not be zero"));
        }
        let mut after = self.clone();
        let points = match &adjustment.faction {
            Some(faction) => after.faction_reputation.entry(faction.clone()).or_default(),
            None => &mut after.reputation,
        };
        *points = (points.checked_add(adjustment.change))
            .filter(|sum| (-MAX_REPUTATION..=MAX_REPUTATION).contains(sum))
            .ok_or_else(|| {
                ApiError::field("change", "would take the reputation beyond a billion")
            })?;
        after.faction_reputation.retain(|_, points| *points != 0);
        if after.faction_reputation.len() > MAX_FACTIONS {
            return Err(ApiError::field("faction", "would be the player's 101st"));
        }
        Ok(after)
    }

    pub fn deleted(&self, obligations: Obligations, now: Timestamp) -> Result<Self, ApiError> {
        self.check_present()?;
        obligations.check_deletion()?;
        Ok(Self {
            deleted_at: Some(now),
            ..self.clone()
        })
    }

    pub fn restored(&self) -> Result<Self, ApiError> {
        refuse_if(self.deleted_at.is_none(), "This player is not deleted.")?;
        refuse_if(
            self.erased_at.is_some(),
            "An erased player cannot be restored.",
        )?;
        Ok(Self {
            deleted_at: None,
            merged_into: None,
            ..self.clone()
        })
    }

    pub fn merged(&self, into: &PlayerId, now: Timestamp) -> Self {
        Self {
            deleted_at: self.deleted_at.or(Some(now)),
            merged_into: Some(into.clone()),
            ..self.clone()
        }
    }

    /// Only the id is left, since the books are kept by it.
    pub fn erased(&self, obligations: Obligations, now: Timestamp) -> Result<Self, ApiError> {
        refuse_if(self.erased_at.is_some(), "This player has been erased.")?;
        obligations.check_deletion()?;
        refuse_if(
            obligations.held_events > 0,
            "An event of this player's is held, and needs its body. Settle or dismiss it first.",
        )?;
        Ok(self.anonymised(now))
    }

    pub fn anonymised(&self, now: Timestamp) -> Self {
        Self {
            deleted_at: self.deleted_at.or(Some(now)),
            erased_at: Some(now),
            merged_into: self.merged_into.clone(),
            ..Self::new(self.id.clone(), self.created_at)
        }
    }
}
