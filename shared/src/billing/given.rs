//! A player's time, piece by piece.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Purchase;
use crate::api::{Code, Reference};
use crate::id::{PaymentId, PlayerId, SubscriptionId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::Timestamp;

string_enum! {
    TimeSource {
        Payment = "payment",
        /// A payment that the provider has mentioned, and whose own event has not come.
        Reported = "reported",
        Trial = "trial",
        Grant = "grant",
        /// A gift code that the player redeemed.
        Gift = "gift",
        /// From another player, or with a region.
        Transfer = "transfer",
        /// It was paid for in another system.
        Import = "import",
        /// More than was paid for, which an earlier release gave.
        Kept = "kept",
    }
}

/// Time that no payment of its own subscription accounts for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GivenTime {
    pub source: TimeSource,
    pub starts_at: Timestamp,
    pub ends_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TimelineEntry {
    pub source: TimeSource,
    pub starts_at: Timestamp,
    pub ends_at: Timestamp,
    pub plan: Code,
    pub tier: Code,
    pub subscription: SubscriptionId,
    pub payment: Option<TimelinePayment>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TimelinePayment {
    pub id: PaymentId,
    pub reference: Reference,
    pub amount: Money,
    pub paid_at: Timestamp,
    pub bought: Purchase,
    /// Whom its time was transferred to.
    pub passed_to: Option<PlayerId>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerTimeline {
    /// At most 100, the latest first. Items that give no tier are left out.
    pub items: Vec<TimelineEntry>,
    /// Whether there are earlier ones. Each payment in `GET /admin/payments` has its `period`.
    pub has_more: bool,
}

impl PlayerTimeline {
    pub const MOST: usize = 100;

    pub fn of(entries: Vec<TimelineEntry>) -> Self {
        let in_order: std::collections::BTreeMap<_, _> = (entries.into_iter().enumerate())
            .map(|(place, it)| ((it.starts_at, place), it))
            .collect();
        Self {
            has_more: in_order.len() > Self::MOST,
            items: in_order.into_values().rev().take(Self::MOST).collect(),
        }
    }
}
