//! Each brand's figures, day by day.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::money::Money;
use crate::time::Timestamp;

/// One brand's day, in UTC.
#[derive(Debug, Serialize, JsonSchema)]
pub struct DayStatistics {
    pub day: Timestamp,
    #[serde(flatten)]
    pub counts: DayCounts,
    /// `payments` (sales, less that day's refunds and chargebacks), `deposits` (approved) and
    /// `withdrawals` (paid), each in every currency that it had.
    pub totals: BTreeMap<String, Vec<Money>>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct DayCounts {
    pub new_players: u64,
    /// Those who logged in.
    pub active_players: u64,
}
