//! Moves what is stored under an old encryption key to the first one, so that the old can be dropped.

use crate::Result;
use crate::app::App;
use crate::storage::{Statement, sql};

/// A table, its encrypted column, and the row's identity that the value is tied to.
const COLUMNS: &[(&str, &str, &str)] = &[
    ("provider_connections", "credentials", "id"),
    ("endpoints", "secrets", "id"),
    ("players", "contact", "'player:' || brand_id || ':' || id"),
    ("idempotency_keys", "answer", "id"),
    ("withdrawals", "note", "id"),
    ("aria_security_logs", "detail", "id"),
    ("aria_exchanges", "transcript", "id"),
    ("webhook_events", "delivery", "id"),
];

const SLICE: u32 = 200;

/// A slice stops after this much, since one delivery can be a megabyte.
const SLICE_BYTES: u32 = 2_000_000;

pub async fn reencrypt(app: &App) -> Result<()> {
    let old_keys = app.config.vault.old_ids();
    if old_keys.is_empty() {
        return Ok(());
    }
    let reads: Vec<_> = (COLUMNS.iter())
        .map(|(table, column, identity)| {
            let text = format!(
                "SELECT rowid AS place, {identity} AS identity, {column} AS sealed FROM {table}
                 WHERE rowid IN (
                   SELECT place FROM (
                     SELECT place, sum(size) OVER (ORDER BY place) - size AS bytes_before FROM (
                       SELECT rowid AS place, length({column}) AS size FROM {table}
                       WHERE substr({column}, 11, 8) IN (SELECT value FROM json_each(?1)) LIMIT ?2
                     )
                   ) WHERE bytes_before < ?3
                 )"
            );
            sql!(text, old_keys, SLICE, SLICE_BYTES)
        })
        .collect();
    let mut writes = Vec::new();
    // One damaged value does not hold up the rest, but it does fail the job.
    let mut outcome = Ok(());
    for ((table, column, _), rows) in COLUMNS.iter().zip(app.db.batch(&reads).await?) {
        for row in rows.0 {
            let (identity, sealed) = (row.get::<String>("identity")?, row.get("sealed")?);
            match app.open(&identity, &sealed) {
                Ok(plain) => writes.push(sql!(
                    format!("UPDATE {table} SET {column} = ?3 WHERE rowid = ?1 AND {column} = ?2"),
                    row.get::<u64>("place")?,
                    sealed,
                    app.seal(&identity, &plain),
                )),
                Err(error) => outcome = Err(error),
            }
        }
    }
    app.db.batch(&writes).await?;
    outcome
}

/// Gives `found`.
pub fn any_under_old_keys(app: &App) -> Statement {
    let tests: Vec<_> = (COLUMNS.iter())
        .flat_map(|(table, column, _)| {
            ["<", ">"].map(|is| {
                format!("EXISTS (SELECT 1 FROM {table} WHERE substr({column}, 11, 8) {is} ?1)")
            })
        })
        .collect();
    sql!(
        format!("SELECT {} AS found", tests.join(" OR ")),
        app.config.vault.active_id()
    )
}
