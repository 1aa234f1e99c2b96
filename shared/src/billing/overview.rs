//! A brand's revenue and subscribers at a glance.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Bounded, Code};
use crate::money::Money;
use crate::time::Timestamp;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct OverviewQuery {
    /// How many days of revenue to give, ending today. The default is 90.
    days: Option<Bounded<1, 366>>,
}

impl OverviewQuery {
    pub fn days(&self) -> u32 {
        self.days.map_or(90, Bounded::get)
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Overview {
    /// The start of the first day. Days are in UTC.
    pub from: Timestamp,
    /// One item for each day and currency in which money moved, without deposits. Currencies are
    /// never added together.
    pub revenue: Vec<DayOfRevenue>,
    pub tiers: Vec<TierCount>,
    pub open_disputes: u32,
    /// Whether the brand has ever had a payment.
    pub has_payments: bool,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct DayOfRevenue {
    /// `YYYY-MM-DD`.
    pub day: String,
    pub payments: u32,
    /// Before the provider's fees.
    pub paid: Money,
    /// Less that day's refunds and chargebacks, so it can be below zero. Fees are not taken off.
    pub net: Money,
    /// The providers' fees, as far as they are known.
    pub fees: Money,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct TierCount {
    pub tier: Code,
    /// Subscriptions that give access now. Items are not counted.
    pub active: u32,
    /// Those of them whose renewal is late.
    pub in_grace: u32,
}
