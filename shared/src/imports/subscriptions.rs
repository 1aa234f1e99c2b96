//! What came of importing subscriptions that were sold before Bursar.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, Reference};
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    RowOutcome {
        /// In a dry run: would be.
        Imported = "imported",
        /// Bursar already had all of it.
        Unchanged = "unchanged",
        Error = "error",
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct RowResult {
    /// The line of a CSV file, or the place in a JSON list, counted from 1.
    pub row: usize,
    pub subscription_id: Option<Reference>,
    pub outcome: RowOutcome,
    pub error: Option<String>,
    pub player: Option<PlayerId>,
    pub plan: Option<Code>,
    pub paid_through: Option<Timestamp>,
    /// Present if the file's player takes the place of this one, whom `custom_id` names.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overrides: Option<String>,
    /// Present if PayPal will bill at another time than its payments say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub warning: Option<String>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct Announcing {
    /// Also sends the app `payment.changed` for each past payment.
    pub announce_payments: Option<bool>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SubscriptionImport {
    pub dry_run: bool,
    pub total_rows: usize,
    /// The rows that this call handled.
    pub rows: Vec<RowResult>,
    /// Null when there are no more.
    pub next_offset: Option<usize>,
    pub warnings: Vec<String>,
}
