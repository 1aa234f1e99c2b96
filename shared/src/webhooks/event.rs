//! An entry of the event log.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Amounts;
use crate::api::{ApiError, Text};
use crate::billing::{Effect, Fact, Hold, HoldReason};
use crate::id::{ConnectionId, EventId, PlayerId, SubscriptionId};
use crate::macros::string_enum;
use crate::providers::Provider;
use crate::time::Timestamp;

string_enum! {
    EventStatus {
        Applied = "applied",
        /// Genuine, and of no interest.
        Ignored = "ignored",
        /// Genuine, and waiting for something.
        Held = "held",
        /// Not shown to come from the provider. Nothing that it says can be trusted.
        Rejected = "rejected",
    }
}

/// What a genuine event amounts to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reading {
    Facts(Vec<Fact>),
    Ignore(String),
    Hold(Hold),
}

impl Reading {
    pub fn facts(&self) -> &[Fact] {
        match self {
            Self::Facts(facts) => facts,
            Self::Ignore(_) | Self::Hold(_) => &[],
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Event {
    pub id: EventId,
    pub provider: Provider,
    pub connection: ConnectionId,
    /// The provider's id for the event. A body without one is known by its SHA-256.
    pub event_id: String,
    pub event_type: Option<String>,
    pub status: EventStatus,
    /// Why it is held.
    pub reason: Option<HoldReason>,
    /// The status, explained for a person.
    pub detail: Option<String>,
    /// `plan:<PayPal's id, or our code>`, `subscription:<reference>` or `payment:<reference>`.
    pub waiting_for: Option<String>,
    pub player: Option<PlayerId>,
    /// Null until the subscription is known.
    pub subscription: Option<SubscriptionId>,
    /// The provider's id for the payment.
    pub payment_reference: Option<String>,
    pub attempt_count: u32,
    /// When Bursar will try again by itself.
    pub retry_at: Option<Timestamp>,
    pub received_at: Timestamp,
}

impl Event {
    pub fn check_dismiss(&self) -> Result<(), ApiError> {
        if self.status != EventStatus::Held {
            let message = format!(
                "Only a held event can be dismissed; this is {}.",
                self.status
            );
            return Err(ApiError::conflict(message));
        }
        Ok(())
    }

    pub fn check_accept(&self) -> Result<(), ApiError> {
        if !self.reason.is_some_and(HoldReason::is_owners_decision) {
            return Err(ApiError::conflict(
                "Only a payment that is held as late, partly paid or of the wrong amount \
                 can be accepted.",
            ));
        }
        Ok(())
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EventDetail {
    #[serde(flatten)]
    pub event: Event,
    /// Of its invoice or order, when the event was last examined.
    pub amounts: Option<Amounts>,
    /// The first and the latest, 20 at most, oldest first.
    pub attempts: Vec<Attempt>,
    /// What it changed.
    pub effects: Vec<Effect>,
}

string_enum! {
    /// What set off an attempt.
    Trigger {
        Delivery = "delivery",
        Retry = "retry",
        /// The app asked how a checkout stands.
        Check = "check",
        /// A job found that the provider knew more than Bursar.
        Reconcile = "reconcile",
        Replay = "replay",
        Accept = "accept",
        Dismiss = "dismiss",
        /// Another event brought what this one waited for.
        Release = "release",
        Assign = "assign",
    }
}

string_enum! {
    AttemptOutcome {
        Applied = "applied",
        Ignored = "ignored",
        Held = "held",
        Rejected = "rejected",
        /// The event was already processed, so nothing changed.
        Duplicate = "duplicate",
    }
}

impl From<EventStatus> for AttemptOutcome {
    fn from(status: EventStatus) -> Self {
        match status {
            EventStatus::Applied => Self::Applied,
            EventStatus::Ignored => Self::Ignored,
            EventStatus::Held => Self::Held,
            EventStatus::Rejected => Self::Rejected,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Attempt {
    pub at: Timestamp,
    pub trigger: Trigger,
    pub outcome: AttemptOutcome,
    pub detail: Option<String>,
}

/// What became of a delivery or a replay.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Receipt {
    /// The entry in the event log.
    pub id: EventId,
    pub outcome: AttemptOutcome,
    pub reason: Option<HoldReason>,
    pub detail: Option<String>,
}

/// The held events that have one cause.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct HeldCause {
    pub reason: HoldReason,
    pub provider: Provider,
    /// The plan that they wait for: PayPal's id for it, or the code in a BTCPay invoice.
    pub plan: Option<String>,
    pub events: u32,
    pub oldest_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct EventQuery {
    pub status: Option<EventStatus>,
    pub reason: Option<HoldReason>,
    pub provider: Option<Provider>,
    pub connection: Option<ConnectionId>,
    pub event_id: Option<Text<200>>,
    pub event_type: Option<Text<200>>,
    pub player: Option<PlayerId>,
    pub subscription: Option<SubscriptionId>,
    /// Events received at or after this time.
    pub from: Option<Timestamp>,
    /// Events received before this time.
    pub to: Option<Timestamp>,
}
