//! A file of PayPal subscriptions that were sold before Bursar.

use schemars::JsonSchema;
use serde::Serialize;

use super::table::Column;
use super::{Rows, player_id, read_rows};
use crate::api::{ApiError, Code, Reference, string_enum};
use crate::players::PlayerId;
use crate::time::Timestamp;

const COLUMNS: [Column; 2] = [
    &[
        "subscription_id",
        "paypal_subscription_id",
        "subscription",
        "profile_id",
        "id",
    ],
    &["player", "player_id", "custom_id"],
];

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

pub fn read_subscriptions(file: &[u8]) -> Result<Rows<(Reference, Option<PlayerId>)>, ApiError> {
    read_rows(file, COLUMNS, parse, |(id, _)| id.to_string())
}

fn parse([id, player]: [Option<String>; 2]) -> Result<(Reference, Option<PlayerId>), String> {
    let id = id.ok_or("It has no subscription id.")?.to_uppercase();
    let id = (id.parse().ok().filter(|_| id.starts_with("I-")))
        .ok_or("Its subscription id is not one of PayPal's, which start with I-.")?;
    Ok((id, player.map(player_id).transpose()?))
}
