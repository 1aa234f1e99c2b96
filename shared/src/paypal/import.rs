//! A file of PayPal subscriptions that were sold before Bursar.

use crate::api::{ApiError, Reference};
use crate::id::PlayerId;
use crate::imports::{
    Cells, Column, FileRow, MAX_ROWS, Rows, find_column, parse_rows, player_id, read_table, refusal,
};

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

pub const SUBSCRIPTIONS_HEADER: [&str; 2] = ["subscription_id", "player"];

type Wanted = (Reference, Option<PlayerId>);

pub fn read_subscriptions(file: &[u8]) -> Result<Rows<Wanted>, ApiError> {
    Ok(read_subscription_cells(file)?.0)
}

/// PayPal translates the headers of its own downloads, so where no column is named for it, the one
/// with subscription ids in it is taken.
pub fn read_subscription_cells(file: &[u8]) -> Result<(Rows<Wanted>, Cells), ApiError> {
    let by_name =
        read_table(file, COLUMNS).map(|it| parse_rows(it, parse, |(id, _)| id.to_string()));
    let has_an_id =
        |((rows, _), _): &(Rows<Wanted>, Cells)| rows.iter().any(|it| it.wanted.is_ok());
    let is_json = file
        .iter()
        .find(|it| it.is_ascii_graphic())
        .is_some_and(|it| b"[{".contains(it));
    let is_unnamed = |it: &ApiError| it.message.contains("no header row");
    let is_worth_a_look = match &by_name {
        Ok(read) => !has_an_id(read) || is_agreement_report(file),
        Err(cause) => is_unnamed(cause) || is_agreement_report(file),
    };
    if is_json || !is_worth_a_look {
        return by_name;
    }
    let Some(column) = find_column(file, is_subscription_id).map_err(refusal)? else {
        return by_name;
    };
    if column.values.len() > MAX_ROWS {
        return Err(refusal(format!(
            "It has more than {MAX_ROWS} subscriptions. Split it."
        )));
    }
    let note = format!(
        "The subscription ids were found in column {}, and no other column was used. \
         Rows that name one again, such as renewals: {}. \
         Rows that name none, such as headings and other activity: {}.",
        column.place, column.repeats, column.others
    );
    let cells = column
        .values
        .iter()
        .map(|(_, id)| vec![id.clone(), String::new()])
        .collect();
    let rows = (column.values.into_iter()).map(|(number, id)| FileRow {
        number,
        wanted: parse([Some(id), None]),
    });
    Ok(((rows.collect(), vec![note]), cells))
}

fn is_subscription_id(cell: &str) -> bool {
    (cell.strip_prefix("I-"))
        .is_some_and(|it| it.len() >= 8 && it.bytes().all(|it| it.is_ascii_alphanumeric()))
}

/// Its lines start with their type, and those that are not `SB` are its own headings and counts.
fn is_agreement_report(file: &[u8]) -> bool {
    let starts_with = |kind: fn(&str) -> bool| {
        find_column(file, kind).is_ok_and(|it| it.is_some_and(|it| it.place == 1))
    };
    starts_with(|it| it == "CH") && starts_with(|it| it == "SB")
}

fn parse([id, player]: [Option<String>; 2]) -> Result<(Reference, Option<PlayerId>), String> {
    let id = id.ok_or("It has no subscription id.")?.to_uppercase();
    let id = (id.parse().ok().filter(|_| id.starts_with("I-")))
        .ok_or("Its subscription id is not one of PayPal's, which start with I-.")?;
    Ok((id, player.map(player_id).transpose()?))
}
