//! Finds a column by what its cells look like, in a file whose headers cannot be relied on.

use std::collections::BTreeMap;

use super::table::{DELIMITERS, line_of, records, tidy, with_plain_breaks};
use super::{encoding, quotes};

pub struct FoundColumn {
    /// Counted from 1.
    pub place: usize,
    /// Each value once, with the line on which it first stands.
    pub values: Vec<(usize, String)>,
    pub repeats: usize,
    /// Rows with no such value, which counts any header.
    pub others: usize,
}

/// `None` if no cell `fits`.
pub fn find_column(file: &[u8], fits: fn(&str) -> bool) -> Result<Option<FoundColumn>, String> {
    let text = with_plain_breaks(&encoding::decode(file)?.text);
    let value_of = |cell: &str| tidy(cell).map(|it| it.to_uppercase()).filter(|it| fits(it));
    let mut counts = BTreeMap::<_, usize>::new();
    for delimiter in DELIMITERS {
        for record in records(&text, delimiter) {
            for (place, _) in record
                .iter()
                .enumerate()
                .filter(|(_, it)| value_of(it).is_some())
            {
                *counts.entry((delimiter, place)).or_default() += 1;
            }
        }
    }
    let Some(((delimiter, place), _)) = counts.into_iter().rev().max_by_key(|(_, count)| *count)
    else {
        return Ok(None);
    };
    let mut column = FoundColumn {
        place: place + 1,
        values: Vec::new(),
        repeats: 0,
        others: 0,
    };
    let mut seen = std::collections::BTreeSet::new();
    for record in records(&text, delimiter).filter(|it| it.iter().any(|cell| tidy(cell).is_some()))
    {
        let number = line_of(&record, &text);
        quotes::check(&record, &text, delimiter, place + 2)
            .map_err(|it| format!("Row {number} {it}"))?;
        // A row that has slipped sideways still has its value.
        match record
            .get(place)
            .and_then(value_of)
            .or_else(|| record.iter().find_map(value_of))
        {
            Some(value) if seen.insert(value.clone()) => column.values.push((number, value)),
            Some(_) => column.repeats += 1,
            None => column.others += 1,
        }
    }
    Ok(Some(column))
}
