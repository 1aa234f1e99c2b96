//! A file of PayPal subscriptions that were sold before Bursar.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::table::{self, Column};
use crate::api::{ApiError, Bounded, Code, ErrorCode, Reference, string_enum};
use crate::players::PlayerId;
use crate::time::Timestamp;

const MAX_ROWS: usize = 10_000;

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

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ImportQuery {
    /// Reads PayPal and reports, and changes nothing.
    pub dry_run: Option<bool>,
    /// The body is the file in base64, from a client that can send only text.
    pub base64: Option<bool>,
    /// How many rows to pass over: the `next_offset` of the call before, with the same file.
    pub offset: Option<Bounded<0, 10_000>>,
    /// How many rows to handle. Each costs two calls to PayPal. The default is 50.
    pub limit: Option<Bounded<1, 200>>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct SubscriptionRow {
    pub number: usize,
    pub wanted: Result<(Reference, Option<PlayerId>), String>,
}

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

/// The rows, and warnings about the file as a whole.
pub fn read_subscriptions(file: &[u8]) -> Result<(Vec<SubscriptionRow>, Vec<String>), ApiError> {
    let table = table::read(file, COLUMNS, MAX_ROWS).map_err(|problem| {
        ApiError::new(
            ErrorCode::BadRequest,
            format!("The file cannot be imported. {problem}"),
        )
    })?;
    let mut first_seen = BTreeMap::new();
    let rows: Vec<_> = (table.rows.into_iter())
        .map(|row| SubscriptionRow {
            number: row.number,
            wanted: row.cells.and_then(parse).and_then(|wanted| {
                match *first_seen.entry(wanted.0.clone()).or_insert(row.number) {
                    first if first == row.number => Ok(wanted),
                    first => Err(format!("{} is also in row {first}.", wanted.0)),
                }
            }),
        })
        .collect();
    let guessed = (rows.iter().filter(|_| table.is_encoding_guessed)).find_map(|row| {
        let player = row
            .wanted
            .as_ref()
            .ok()?
            .1
            .as_ref()
            .filter(|it| !it.is_ascii())?;
        Some(format!(
            "The file is not Unicode, and was read as Windows-1252. If the player of row {} is not \
             \"{player}\", save it as CSV UTF-8.",
            row.number
        ))
    });
    Ok((rows, guessed.into_iter().collect()))
}

fn parse([id, player]: [Option<String>; 2]) -> Result<(Reference, Option<PlayerId>), String> {
    let id = id.ok_or("It has no subscription id.")?.to_uppercase();
    let id = (id.parse().ok().filter(|_| id.starts_with("I-")))
        .ok_or("Its subscription id is not one of PayPal's, which start with I-.")?;
    if let Some(player) = player.as_deref().filter(|it| is_rounded_number(it)) {
        return Err(format!(
            "A spreadsheet has rounded the player to {player}. Format that column as text."
        ));
    }
    let player = player.map(PlayerId::try_from).transpose();
    Ok((
        id,
        player.map_err(|problem| format!("Its player {problem}."))?,
    ))
}

/// Such as `1.23457E+16`, which is what becomes of a long numeric id.
fn is_rounded_number(text: &str) -> bool {
    text.split_once("E+")
        .is_some_and(|(digits, _)| digits.replace(',', ".").parse::<f64>().is_ok())
}
