//! Reads named columns out of CSV or JSON. The one place where a person's file is made tidy.

use serde_json::Value;

use super::encoding;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// A title, a date and a few empty rows may stand above the header.
const MAX_ROWS_ABOVE_HEADER: usize = 20;

/// The spellings of a column, in lower case with only letters and digits. The first is its name.
pub type Column = &'static [&'static str];

pub struct Table<const N: usize> {
    pub rows: Vec<TableRow<N>>,
    pub is_encoding_guessed: bool,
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
    let rows = match text.trim_start().chars().next() {
        None => return Err("It is empty.".into()),
        Some('[' | '{') => from_json(text, columns)?,
        Some(_) => from_csv(text, columns, max_rows)?,
    };
    match rows.len() {
        0 => Err("It has no rows.".into()),
        count if count > max_rows => Err(format!("It has more than {max_rows} rows. Split it.")),
        _ => Ok(Table {
            rows,
            is_encoding_guessed: decoded.is_guessed,
        }),
    }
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

fn tidy(cell: &str) -> Option<String> {
    let cell =
        cell.trim_matches(|it: char| it.is_whitespace() || matches!(it, '\u{feff}' | '\u{200b}'));
    // `="007"` is how a spreadsheet is told to keep zeros. Plain quotes stay on a padded cell.
    let inner = cell
        .strip_prefix('=')
        .unwrap_or(cell)
        .strip_prefix('"')
        .and_then(|it| it.strip_suffix('"'));
    Some(inner.unwrap_or(cell))
        .filter(|it| !it.is_empty())
        .map(str::to_owned)
}

fn from_csv<const N: usize>(
    text: &str,
    columns: [Column; N],
    max_rows: usize,
) -> Result<Vec<TableRow<N>>, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let records = |delimiter| {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter);
        builder
            .from_reader(text.as_bytes())
            .into_records()
            .flatten()
    };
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

    let is_blank = |record: &csv::StringRecord| record.iter().all(|cell| tidy(cell).is_none());
    let rows = (records(delimiter).skip(index + 1))
        .filter(|record| !is_blank(record) && !is_header(record))
        .take(max_rows + 1)
        .map(|record| {
            let overflows = record
                .iter()
                .skip(header.len())
                .any(|cell| tidy(cell).is_some());
            TableRow {
                number: line_of(&record, &text),
                cells: match overflows {
                    true => Err(format!(
                        "It has more cells than the header. Quote any that holds {:?}.",
                        char::from(delimiter)
                    )),
                    false => Ok(places.map(|place| tidy(record.get(place?)?))),
                },
            }
        });
    Ok(rows.collect())
}

/// The reader gives the place where it began to look, which is before any empty lines.
fn line_of(record: &csv::StringRecord, text: &str) -> usize {
    record.position().map_or(0, |position| {
        let rest = text.as_bytes().iter().skip(position.byte() as usize);
        position.line() as usize + rest.take_while(|&&byte| byte == b'\n').count()
    })
}

/// A list of objects or of bare values for the first column, by itself or as an object's one list.
fn from_json<const N: usize>(text: &str, columns: [Column; N]) -> Result<Vec<TableRow<N>>, String> {
    let json: Value =
        serde_json::from_str(text).map_err(|cause| format!("It is not valid JSON: {cause}."))?;
    let lists: Vec<_> = match &json {
        Value::Object(fields) => fields.values().filter_map(Value::as_array).collect(),
        other => other.as_array().into_iter().collect(),
    };
    let [items] = lists[..] else {
        return Err("It must be a list, or an object that holds exactly one list.".into());
    };
    let cell = |value: &Value| match value {
        Value::Null => Ok(None),
        Value::String(text) => Ok(tidy(text)),
        Value::Number(number) if number.is_u64() => Ok(Some(number.to_string())),
        _ => Err("Its values must be text or whole numbers.".to_owned()),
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
