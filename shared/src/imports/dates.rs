//! Dates as other systems and spreadsheets write them.

use chrono::{NaiveDate, NaiveDateTime};

use crate::time::{Span, Timestamp};

/// Whether 03/04/2026 is in April. One date of a file that can be read only one way says it for all.
pub(super) fn is_day_first<'a>(cells: impl Iterator<Item = &'a str>) -> Option<bool> {
    let mut signs = cells.filter_map(|cell| match numbers(cell)? {
        [first, second, _] if first > 12 && second <= 12 => Some(true),
        [first, second, _] if second > 12 && first <= 12 => Some(false),
        _ => None,
    });
    let first = signs.next()?;
    signs.all(|it| it == first).then_some(first)
}

/// Of a date that ends with its year.
fn numbers(cell: &str) -> Option<[u32; 3]> {
    let date = cell.split_whitespace().next()?;
    let parts: Vec<u32> = date
        .split(['/', '.', '-'])
        .map(|it| it.parse().ok())
        .collect::<Option<_>>()?;
    <[u32; 3]>::try_from(parts).ok().filter(|it| it[0] <= 31)
}

/// A time with no zone is UTC. A day with no time is paid to its end.
pub(super) fn read(cell: &str, is_day_first: Option<bool>) -> Result<Timestamp, String> {
    let of = |time: NaiveDateTime| Timestamp::from_millis(time.and_utc().timestamp_millis());
    let end_of = |day: NaiveDate| of(day.into()) + Span::days(1) - Span::seconds(1);
    let unzoned = cell.trim_end_matches(" UTC").replacen(' ', "T", 1);
    let exact = [
        cell.to_owned(),
        format!("{unzoned}Z"),
        format!("{unzoned}:00Z"),
    ];
    if let Some(time) = exact.iter().find_map(|it| Timestamp::parse(it)) {
        return Ok(time);
    }
    match (cell.parse::<i64>(), cell.len()) {
        (Ok(seconds), 10) => return Ok(Timestamp::from_seconds(seconds)),
        (Ok(millis), 13) => return Ok(Timestamp::from_millis(millis)),
        _ => {}
    }
    let day = match numbers(cell) {
        Some([first, second, year]) => {
            let only_way = (first == second || first > 12 || second > 12).then_some(first > 12);
            let dotted = cell
                .split_whitespace()
                .next()
                .is_some_and(|it| it.contains('.'));
            let is_day_first =
                (only_way.or(is_day_first).or(dotted.then_some(true))).ok_or_else(|| {
                    format!("Its date {cell} can be read two ways. Write the dates as 2026-04-30.")
                })?;
            let (day, month) = if is_day_first {
                (first, second)
            } else {
                (second, first)
            };
            NaiveDate::from_ymd_opt(year as i32, month, day).filter(|_| year >= 1970)
        }
        None => [
            "%Y-%m-%d",
            "%Y/%m/%d",
            "%d %B %Y",
            "%d-%B-%Y",
            "%B %d, %Y",
            "%B %d %Y",
        ]
        .iter()
        .find_map(|format| NaiveDate::parse_from_str(cell, format).ok())
        .filter(|it| chrono::Datelike::year(it) >= 1970),
    };
    day.map(end_of)
        .ok_or_else(|| format!("Its date {cell} is not one like 2026-04-30."))
}
