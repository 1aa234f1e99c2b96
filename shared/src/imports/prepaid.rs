//! A file of time that players paid for in another system.

use super::table::Column;
use super::{Cells, Rows, dates, parse_rows, player_id, read_table};
use crate::api::{ApiError, Code};
use crate::id::PlayerId;
use crate::time::Timestamp;

pub const PREPAID_HEADER: [&str; 3] = ["player", "plan", "paid_through"];

const COLUMNS: [Column; 3] = [
    &["player", "player_id", "user_id", "id", "account"],
    &["plan", "plan_code"],
    &[
        "paid_through",
        "paid_until",
        "expires",
        "expires_at",
        "expiry",
        "until",
        "end_date",
    ],
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrepaidRow {
    pub player: PlayerId,
    pub plan: Code,
    pub paid_through: Timestamp,
}

pub fn read_prepaid(file: &[u8]) -> Result<(Rows<PrepaidRow>, Cells), ApiError> {
    let table = read_table(file, COLUMNS)?;
    let written = (table.rows.iter()).filter_map(|row| row.cells.as_ref().ok()?[2].as_deref());
    let is_day_first = dates::is_day_first(written);
    let parse = |[player, plan, date]: [Option<String>; 3]| {
        Ok(PrepaidRow {
            player: player_id(player.ok_or("It has no player.")?)?,
            plan: (plan.ok_or("It has no plan.")?.try_into())
                .map_err(|it| format!("Its plan {it}."))?,
            paid_through: dates::read(&date.ok_or("It has no paid_through date.")?, is_day_first)?,
        })
    };
    Ok(parse_rows(table, parse, |it| {
        format!("{} on {}", it.player, it.plan)
    }))
}
