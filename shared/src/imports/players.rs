//! A file of players. An empty cell leaves a field as it is.

use std::fmt::Display;

use schemars::JsonSchema;
use serde::Serialize;

use super::table::Column;
use super::{Rows, parse_rows, player_id, read_table, whole_number};
use crate::api::ApiError;
use crate::players::{BatchResult, PlayerFields};

const COLUMNS: [Column; 5] = [
    &["player_id", "id", "user_id", "player", "account"],
    &["name", "player_name", "display_name", "nickname"],
    &["email", "email_address", "mail"],
    &["phone", "phone_number", "mobile", "telephone", "tel"],
    &["consciousness_level"],
];

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerImport {
    pub dry_run: bool,
    pub total_rows: usize,
    /// The rows that this call handled.
    pub rows: Vec<BatchResult>,
    /// Null when there are no more.
    pub next_offset: Option<usize>,
    pub warnings: Vec<String>,
}

pub fn read_players(file: &[u8]) -> Result<Rows<PlayerFields>, ApiError> {
    Ok(parse_rows(read_table(file, COLUMNS)?, parse, |fields| {
        fields.id.to_string()
    })
    .0)
}

fn parse([id, name, email, phone, level]: [Option<String>; 5]) -> Result<PlayerFields, String> {
    let level = level.map(|text| {
        // A spreadsheet's scientific format writes 2 as 2.00E+00.
        whole_number(text.trim_end_matches("E+00").trim_end_matches("e+00"))
            .and_then(|it| it.parse().ok())
            .unwrap_or(0_i64)
            .try_into()
    });
    Ok(PlayerFields {
        id: player_id(id.ok_or("It has no player id.")?)?,
        name: cell("name", name)?,
        email: cell("e-mail", email)?,
        phone: cell(
            "phone",
            phone.map(|it| it.trim_start_matches('\'').to_owned()),
        )?,
        consciousness_level: (level.transpose())
            .map_err(|problem| format!("Its consciousness level {problem}."))?,
    })
}

fn cell<T: TryFrom<String, Error: Display>>(
    what: &str,
    text: Option<String>,
) -> Result<Option<Option<T>>, String> {
    let value = text.map(T::try_from).transpose();
    Ok(value
        .map_err(|problem| format!("Its {what} {problem}."))?
        .map(Some))
}
