//! Reads named columns out of CSV or JSON. The one place where a person's file is made tidy.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{encoding, quotes};
use crate::spreadsheet::text_cell;

pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";

/// A title, a date and a few empty rows may stand above the header.
const MAX_ROWS_ABOVE_HEADER: usize = 20;

const MOST_NAMED: usize = 50;

const TOTALS: [&str; 10] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "totaal",
    "totale",
    "合计",
];

/// The spellings of a column, in lower case with only letters and digits. The first is its name.
pub type Column = &'static [&'static str];

pub struct Table<const N: usize> {
    pub rows: Vec<TableRow<N>>,
    pub is_encoding_guessed: bool,
    /// What of the file was not used.
    pub notes: Vec<String>,
}

pub struct TableRow<const N: usize> {
    /// The line of a CSV file, or the place in a JSON list, counted from 1.
    pub number: usize,
    /// In the order of the columns, or what is wrong with the row.
    pub cells: Result<[Option<String>; N], String>,
}

/// The first column is required, and is how the header is found.
pub fn read<const N: usize>(
    bytes: &[u8],
    columns: [Column; N],
    max_rows: usize,
) -> Result<Table<N>, String> {
    let decoded = encoding::decode(bytes)?;
    let text = decoded.text.trim_end_matches('\u{1a}');
    let mut notes = Vec::new();
    let rows = match text.trim_start().chars().next() {
        None => return Err("It is empty.".into()),
        Some('[' | '{') => from_json(text, columns, &mut notes)?,
        Some(_) => from_csv(text, columns, max_rows, &mut notes)?,
    };
    notes.extend(rows.iter().find_map(note_loose_accent));
    match rows.len() {
        0 => Err("It has no rows.".into()),
        count if count > max_rows => Err(format!("It has more than {max_rows} rows. Split it.")),
        _ => Ok(Table {
            rows,
            is_encoding_guessed: decoded.is_guessed,
            notes,
        }),
    }
}

/// Ids are the app's own and are compared exactly, so this is pointed out and not changed.
fn note_loose_accent<const N: usize>(row: &TableRow<N>) -> Option<String> {
    let is_loose = |it: char| ('\u{300}'..='\u{36f}').contains(&it);
    let cell = (row.cells.as_ref().ok()?.iter().flatten()).find(|it| it.contains(is_loose))?;
    Some(format!(
        "In row {}, the accent of \"{cell}\" is a character of its own, as macOS can write it. An id \
         spelt so is not the same player as one that was typed.",
        row.number
    ))
}

fn is_named(header: &str, column: Column) -> bool {
    let plain: String = header.chars().filter(|it| it.is_alphanumeric()).collect();
    column
        .iter()
        .any(|name| name.replace('_', "").eq_ignore_ascii_case(&plain))
}

/// Where each column stands among these headers.
fn locate<const N: usize>(
    headers: &[&str],
    columns: [Column; N],
) -> Result<[Option<usize>; N], String> {
    let mut places = [None; N];
    for (place, column) in places.iter_mut().zip(columns) {
        let mut found = (0..headers.len()).filter(|&index| is_named(headers[index], column));
        *place = found.next();
        if let (Some(first), Some(second)) = (*place, found.next()) {
            let (first, second) = (headers[first].trim(), headers[second].trim());
            return Err(format!(
                "Both \"{first}\" and \"{second}\" could be {}. Remove one.",
                column[0]
            ));
        }
    }
    Ok(places)
}

pub(super) fn tidy(cell: &str) -> Option<String> {
    let cell =
        cell.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{feff}' | '\u{200b}'));
    // `="007"` is how a spreadsheet is told to keep zeros. Plain quotes stay on a padded cell.
    let inner = cell
        .strip_prefix('=')
        .unwrap_or(cell)
        .strip_prefix('"')
        .and_then(|it| it.strip_suffix('"'));
    // An apostrophe does the same, and Bursar's own files have one where it is needed.
    let cell = inner.unwrap_or(cell);
    let unmarked = cell
        .strip_prefix('\'')
        .filter(|it| text_cell(it) == cell && !it.ends_with('\''));
    Some(unmarked.unwrap_or(cell))
        .filter(|it| !it.is_empty())
        .map(str::to_owned)
}

/// `text` has only `\n` for line breaks.
pub(super) fn records(text: &str, delimiter: u8) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter);
    builder
        .from_reader(text.as_bytes())
        .into_records()
        .flatten()
}

pub(super) fn with_plain_breaks(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn note_unused<'a>(
    headers: impl Iterator<Item = &'a str>,
    columns: &[Column],
    notes: &mut Vec<String>,
) {
    let unused = headers.filter(|it| !columns.iter().any(|column| is_named(it, column)));
    let names: BTreeSet<_> = unused
        .filter_map(tidy)
        .map(|it| format!("\"{it}\""))
        .collect();
    if !names.is_empty() {
        let shown: Vec<_> = names.into_iter().take(MOST_NAMED).collect();
        notes.push(format!(
            "These columns were not used: {}.",
            shown.join(", ")
        ));
    }
}

/// Why a row is part of the file's layout, and not of its data. Only the last rows can be totals.
fn furniture(cells: &[String], header: &[String], is_at_the_end: bool) -> Option<&'static str> {
    let first = cells.first()?.trim_end_matches(':').to_lowercase();
    let is_rule = |cell: &String| cell.len() >= 3 && cell.chars().all(|it| "-:=".contains(it));
    let is_same = |(a, b): (&String, &String)| a.eq_ignore_ascii_case(b);
    if cells.len() == header.len() && cells.iter().zip(header).all(is_same) {
        Some("repeats the header")
    } else if cells.iter().all(is_rule)
        || (cells.len() == 1 && ["```", "~~~"].iter().any(|it| first.starts_with(it)))
    {
        Some("is a rule or a fence")
    } else {
        (is_at_the_end && TOTALS.contains(&&*first)).then_some("is a total")
    }
}

fn from_csv<const N: usize>(
    text: &str,
    columns: [Column; N],
    max_rows: usize,
    notes: &mut Vec<String>,
) -> Result<Vec<TableRow<N>>, String> {
    let text = with_plain_breaks(text);
    let records = |delimiter| records(&text, delimiter);
    let is_header =
        |record: &csv::StringRecord| record.iter().any(|cell| is_named(cell, columns[0]));
    // The widest reading of the header is the one with the right delimiter.
    let (delimiter, index, header) = (DELIMITERS.into_iter().rev())
        .filter_map(|delimiter| {
            let mut top = records(delimiter)
                .take(MAX_ROWS_ABOVE_HEADER + 1)
                .enumerate();
            top.find(|(_, record)| is_header(record))
                .map(|(index, record)| (delimiter, index, record))
        })
        .max_by_key(|(.., header)| header.len())
        .ok_or_else(|| {
            format!(
                "It has no header row with a column called {}.",
                columns[0][0]
            )
        })?;
    let places = locate(&header.iter().collect::<Vec<_>>(), columns)?;

    note_unused(header.iter(), &columns, notes);

    let filled = |record: &csv::StringRecord| Vec::from_iter(record.iter().filter_map(tidy));
    let all: Vec<_> = (records(delimiter).skip(index + 1))
        .filter(|record| record.iter().any(|cell| tidy(cell).is_some()))
        .take(2 * max_rows)
        .collect();
    let (titles, mut rows) = (filled(&header), Vec::new());
    for (place, record) in all.iter().enumerate() {
        let number = line_of(record, &text);
        quotes::check(record, &text, delimiter, header.len())
            .map_err(|it| format!("Row {number} {it}"))?;
        if let Some(reason) = furniture(&filled(record), &titles, place + 2 >= all.len()) {
            if notes.len() < MOST_NAMED {
                notes.push(format!("Row {number} {reason}, and was left out."));
            }
            continue;
        }
        let overflows = (record.iter().skip(header.len())).any(|cell| tidy(cell).is_some());
        let cells = match overflows {
            true => Err(format!(
                "It has more cells than the header. Quote any that holds {:?}.",
                char::from(delimiter)
            )),
            false => Ok(places.map(|place| tidy(record.get(place?)?))),
        };
        rows.push(TableRow { number, cells });
    }
    Ok(rows)
}

/// The reader gives the place where it began to look, which is before any empty lines.
pub(super) fn line_of(record: &csv::StringRecord, text: &str) -> usize {
    record.position().map_or(0, |position| {
        let rest = text.as_bytes().iter().skip(position.byte() as usize);
        position.line() as usize + rest.take_while(|&&byte| byte == b'\n').count()
    })
}

/// A list of objects or of bare values for the first column, by itself or as an object's one list.
fn from_json<const N: usize>(
    text: &str,
    columns: [Column; N],
    notes: &mut Vec<String>,
) -> Result<Vec<TableRow<N>>, String> {
    let json: Value =
        serde_json::from_str(text).map_err(|cause| format!("It is not valid JSON: {cause}."))?;
    let lists: Vec<_> = match &json {
        Value::Object(fields) => fields.values().filter_map(Value::as_array).collect(),
        other => other.as_array().into_iter().collect(),
    };
    let [items] = lists[..] else {
        return Err("It must be a list, or an object that holds exactly one list.".into());
    };
    let keys = items
        .iter()
        .filter_map(Value::as_object)
        .flat_map(|it| it.keys());
    note_unused(keys.map(String::as_str), &columns, notes);
    let cell = |value: &Value| match value {
        Value::Null => Ok(None),
        Value::String(text) => Ok(tidy(text)),
        Value::Number(number) => Ok(Some(number.to_string())),
        _ => Err("Its values must be text or numbers.".to_owned()),
    };
    let cells = |item: &Value| {
        let mut cells = std::array::from_fn(|_| None);
        let Value::Object(fields) = item else {
            cells[0] = cell(item)?;
            return Ok(cells);
        };
        let names: Vec<_> = fields.keys().map(String::as_str).collect();
        for (slot, place) in cells.iter_mut().zip(locate(&names, columns)?) {
            *slot = place.map_or(Ok(None), |index| cell(&fields[names[index]]))?;
        }
        Ok(cells)
    };
    Ok(items
        .iter()
        .zip(1..)
        .map(|(item, number)| TableRow {
            number,
            cells: cells(item),
        })
        .collect())
}
