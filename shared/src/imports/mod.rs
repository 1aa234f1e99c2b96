//! Files that people bring: CSV as spreadsheets save it, or JSON.

mod by_values;
mod dates;
mod encoding;
mod history;
mod job;
mod players;
mod prepaid;
mod quotes;
mod subscriptions;
mod table;

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::api::{ApiError, Bounded, ErrorCode};
use crate::id::PlayerId;

pub(crate) use by_values::find_column;
pub use history::{disagreement, earlier_plans};
pub use job::{
    FoundPlan, Import, ImportCounts, ImportKind, ImportOptions, ImportRow, ImportRowQuery,
    ImportStatus, Need, PlayerChoice, PlayerChoices, StartImport,
};
pub use players::{PlayerImport, read_players};
pub use prepaid::{PREPAID_HEADER, PrepaidRow, read_prepaid};
pub use subscriptions::{Announcing, RowOutcome, RowResult, SubscriptionImport};
pub(crate) use table::Column;

// Released paths.
#[doc(hidden)]
pub use crate::paypal::read_subscriptions;

pub(crate) const MAX_ROWS: usize = 10_000;
const DEFAULT_ROWS_A_CALL: usize = 50;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ImportQuery {
    /// Reports, and changes nothing.
    pub dry_run: Option<bool>,
    /// The body is the file in base64, from a client that can send only text.
    pub base64: Option<bool>,
    /// How many rows to pass over: the `next_offset` of the call before, with the same file.
    pub offset: Option<Bounded<0, 10_000>>,
    /// How many rows to handle. The default is 50.
    pub limit: Option<Bounded<1, 200>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct DryRun {
    /// Reports, and changes nothing.
    pub dry_run: Option<bool>,
}

impl ImportQuery {
    pub fn is_dry(&self) -> bool {
        self.dry_run == Some(true)
    }

    pub fn file(&self, body: Vec<u8>) -> Result<Vec<u8>, ApiError> {
        file_of(body, self.base64)
    }

    /// The rows for this call, and where the next call starts.
    pub fn slice<'a, T>(&self, rows: &'a [T]) -> (&'a [T], Option<usize>) {
        let start = (self.offset.map_or(0, Bounded::get) as usize).min(rows.len());
        let end = start
            + self
                .limit
                .map_or(DEFAULT_ROWS_A_CALL, |it| it.get() as usize);
        (
            &rows[start..end.min(rows.len())],
            Some(end).filter(|&end| end < rows.len()),
        )
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct FileRow<T> {
    /// The line of a CSV file, or the place in a JSON list, counted from 1.
    pub number: usize,
    pub wanted: Result<T, String>,
}

/// A file's rows, and warnings about it as a whole.
pub type Rows<T> = (Vec<FileRow<T>>, Vec<String>);

/// Each row's cells as they were written, for giving back those that fail.
pub type Cells = Vec<Vec<String>>;

pub fn file_of(body: Vec<u8>, is_base64: Option<bool>) -> Result<Vec<u8>, ApiError> {
    match is_base64 {
        Some(true) => (BASE64_STANDARD.decode(body))
            .map_err(|_| ApiError::field("base64", "is set, and the body is not base64")),
        _ => Ok(body),
    }
}

pub(crate) fn refusal(problem: String) -> ApiError {
    ApiError::new(
        ErrorCode::BadRequest,
        format!("The file cannot be imported. {problem}"),
    )
}

pub(crate) fn read_table<const N: usize>(
    file: &[u8],
    columns: [Column; N],
) -> Result<table::Table<N>, ApiError> {
    table::read(file, columns, MAX_ROWS).map_err(refusal)
}

/// Two rows with the same `key` are about the same thing, and the second is an error.
pub(crate) fn parse_rows<T, const N: usize>(
    table: table::Table<N>,
    parse: impl Fn([Option<String>; N]) -> Result<T, String>,
    key: fn(&T) -> String,
) -> (Rows<T>, Cells) {
    let cells = (table.rows.iter()).map(|row| {
        row.cells
            .iter()
            .flatten()
            .map(|it| it.clone().unwrap_or_default())
            .collect()
    });
    let cells = cells.collect();
    let guessed = (table.rows.iter().filter(|_| table.is_encoding_guessed)).find_map(|row| {
        let cell = row
            .cells
            .as_ref()
            .ok()?
            .iter()
            .flatten()
            .find(|it| !it.is_ascii())?;
        Some(format!(
            "The file is not Unicode, and was read as Windows-1252. If row {} does not say \
             \"{cell}\", save it as CSV UTF-8.",
            row.number
        ))
    });
    let mut first_seen = BTreeMap::new();
    let rows = table.rows.into_iter().map(|row| FileRow {
        number: row.number,
        wanted: row.cells.and_then(&parse).and_then(|wanted| {
            match *first_seen.entry(key(&wanted)).or_insert(row.number) {
                first if first == row.number => Ok(wanted),
                first => Err(format!("{} is also in row {first}.", key(&wanted))),
            }
        }),
    });
    (
        (
            rows.collect(),
            guessed.into_iter().chain(table.notes).collect(),
        ),
        cells,
    )
}

pub(crate) fn player_id(cell: String) -> Result<PlayerId, String> {
    // Such as `1.23457E+16`, which is what becomes of a long numeric id.
    let is_rounded = |(digits, _): (&str, &str)| digits.replace(',', ".").parse::<f64>().is_ok();
    if cell.split_once("E+").is_some_and(is_rounded) {
        return Err(format!(
            "A spreadsheet has rounded the player to {cell}. Format that column as text."
        ));
    }
    // A data frame writes whole numbers so when their column has a gap.
    if let Some(whole) = whole_number(&cell).filter(|it| *it != cell) {
        return Err(format!(
            "Its player {cell} has been turned into a decimal number, and may have been {whole}. Save that column as text."
        ));
    }
    cell.try_into()
        .map_err(|problem| format!("Its player {problem}."))
}

/// The digits of a number that has only zeros after its point.
fn whole_number(cell: &str) -> Option<&str> {
    let (whole, zeros) = cell.split_once(['.', ',']).unwrap_or((cell, "0"));
    let is_made_of =
        |text: &str, digits: &str| !text.is_empty() && text.chars().all(|it| digits.contains(it));
    (is_made_of(whole, "0123456789") && is_made_of(zeros, "0") && zeros.len() < 3).then_some(whole)
}
