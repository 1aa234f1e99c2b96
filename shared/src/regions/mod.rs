//! Regions: what a subscriber owns in the app, how it lapses, and how another player takes it over.

mod board;
mod claim;
mod estate;
mod funding;
mod regeneration;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Bounded, Name, Reason};
use crate::id::{PlayerId, RegionId, SubscriptionId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::{Span, Timestamp};

pub use board::{Member, NewMember, NewPost, Post, PostEdit};
pub use claim::{Claim, ClaimQuery, ClaimReport, ClaimStatus, NewClaim, TransferOutcome};
pub use estate::Estate;
pub use funding::{Fund, affected_subscriptions};
pub use regeneration::{
    NewRegeneration, Regeneration, RegenerationOutcome, RegenerationQuery, RegenerationReport,
    RegenerationStatus,
};

/// A subscription to a plan of this tier pays for one region.
pub const REGION_TIER: &str = "regional_owner";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RegionPolicy {
    /// Counted from suspension.
    #[schemars(title = "Days until grace")]
    pub grace_after_days: Bounded<0, 3650>,
    /// Counted from suspension.
    #[schemars(title = "Days until termination")]
    pub terminate_after_days: Bounded<1, 3650>,
    /// Counted from termination.
    #[schemars(title = "Days until deletion")]
    pub delete_after_days: Bounded<0, 3650>,
    /// If it is set, an offer must be in its currency and at least as large.
    #[schemars(title = "Least offer for a takeover")]
    pub minimum_offer: Option<Money>,
    /// If the app has not reported by then, the claim fails and its offer is refunded.
    #[schemars(title = "Minutes for a takeover's transfer")]
    pub transfer_minutes: Bounded<1, 43_200>,
    /// How long someone who takes over a paid region has to subscribe.
    #[schemars(title = "Days for a new owner to subscribe")]
    pub new_owner_days: Bounded<1, 3650>,
    /// If the app has not reported by then, the regeneration counts as failed.
    #[schemars(title = "Minutes for a regeneration")]
    pub regeneration_minutes: Bounded<1, 43_200>,
}

impl Default for RegionPolicy {
    fn default() -> Self {
        Self {
            grace_after_days: Bounded::of(7),
            terminate_after_days: Bounded::of(30),
            delete_after_days: Bounded::of(7),
            minimum_offer: None,
            transfer_minutes: Bounded::of(60),
            new_owner_days: Bounded::of(30),
            regeneration_minutes: Bounded::of(360),
        }
    }
}

impl RegionPolicy {
    pub fn check(&self) -> Result<(), ApiError> {
        if self.grace_after_days.get() > self.terminate_after_days.get() {
            return Err(ApiError::field(
                "region_policy.grace_after_days",
                "must not be after termination",
            ));
        }
        self.minimum_offer.map_or(Ok(()), |it| {
            it.check_positive("region_policy.minimum_offer")
        })
    }
}

string_enum! {
    RegionStatus {
        Active = "active",
        Suspended = "suspended",
        Grace = "grace",
        /// A claim has won, and the app has yet to report the transfer.
        ClaimWon = "claim_won",
        Terminated = "terminated",
        /// Only ever seen in the last message about a region.
        Deleted = "deleted",
    }
}

string_enum! {
    SuspensionCause {
        Lapse = "lapse",
        Operator = "operator",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Region {
    pub id: RegionId,
    pub name: Name,
    pub owner: PlayerId,
    pub status: RegionStatus,
    /// The subscription that pays for it.
    pub subscription: Option<SubscriptionId>,
    pub paid_through: Option<Timestamp>,
    /// When it is suspended if nothing more is paid. Null if it needs no subscription.
    pub lapses_at: Option<Timestamp>,
    pub suspended_at: Option<Timestamp>,
    pub suspended_for: Option<SuspensionCause>,
    pub terminated_at: Option<Timestamp>,
    /// When the clock will next change its status.
    pub next_change_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

/// What the app is told when a member is added or removed.
#[derive(Debug, Serialize, JsonSchema)]
pub struct MembershipChange {
    pub region: RegionId,
    pub player: PlayerId,
    pub is_member: bool,
}

impl Region {
    pub fn new(id: RegionId, name: Name, owner: PlayerId, now: Timestamp) -> Self {
        Self {
            id,
            name,
            owner,
            status: RegionStatus::Active,
            subscription: None,
            paid_through: None,
            lapses_at: None,
            suspended_at: None,
            suspended_for: None,
            terminated_at: None,
            next_change_at: None,
            created_at: now,
        }
    }

    /// The fields whose changes the audit log records.
    pub fn audited(&self) -> serde_json::Value {
        serde_json::json!({
            "name": self.name,
            "owner": self.owner,
            "status": self.status,
            "subscription": self.subscription,
            "suspended_for": self.suspended_for,
        })
    }

    pub fn is_open_to_claims(&self) -> bool {
        matches!(self.status, RegionStatus::Suspended | RegionStatus::Grace)
    }

    pub fn is_live(&self) -> bool {
        !matches!(
            self.status,
            RegionStatus::Terminated | RegionStatus::Deleted
        )
    }

    fn check(&self, is_allowed: bool) -> Result<(), ApiError> {
        let state = match self.status {
            _ if is_allowed => return Ok(()),
            RegionStatus::ClaimWon => "being taken over",
            RegionStatus::Grace => "in grace",
            status => status.as_str(),
        };
        Err(ApiError::conflict(format!("This region is {state}.")))
    }

    pub fn check_live(&self) -> Result<(), ApiError> {
        self.check(self.is_live())
    }

    pub fn check_active(&self) -> Result<(), ApiError> {
        self.check(self.status == RegionStatus::Active)
    }

    pub fn check_transfer(&self) -> Result<(), ApiError> {
        self.check(self.is_live() && self.status != RegionStatus::ClaimWon)
    }

    pub fn check_reinstate(&self, now: Timestamp) -> Result<(), ApiError> {
        self.check(self.is_open_to_claims())?;
        if self.lapses_at.is_some_and(|end| end <= now) {
            return Err(ApiError::conflict(
                "Nothing pays for this region. Grant its owner a subscription.",
            ));
        }
        Ok(())
    }

    fn suspend(&mut self, cause: SuspensionCause, since: Timestamp) {
        self.status = RegionStatus::Suspended;
        (self.suspended_at, self.suspended_for) = (Some(since), Some(cause));
    }

    fn revive(&mut self) {
        self.status = RegionStatus::Active;
        (self.suspended_at, self.suspended_for) = (None, None);
    }

    /// The status that the clock brings next, and when.
    fn next_step(&self, policy: &RegionPolicy) -> Option<(RegionStatus, Timestamp)> {
        use RegionStatus::*;
        let after = |start: Option<Timestamp>, days| Some(start? + Span::days(days));
        match self.status {
            Active => Some((Suspended, self.lapses_at?)),
            Suspended => Some((
                Grace,
                after(self.suspended_at, policy.grace_after_days.get())?,
            )),
            Grace => Some((
                Terminated,
                after(self.suspended_at, policy.terminate_after_days.get())?,
            )),
            Terminated => Some((
                Deleted,
                after(self.terminated_at, policy.delete_after_days.get())?,
            )),
            ClaimWon | Deleted => None,
        }
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewRegion {
    pub name: Name,
    pub owner: PlayerId,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RegionEdit {
    pub name: Name,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OwnershipTransfer {
    pub to: PlayerId,
    pub reason: Reason,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct RegionQuery {
    pub status: Option<RegionStatus>,
    /// Those that this player owns or belongs to.
    pub player: Option<PlayerId>,
}
