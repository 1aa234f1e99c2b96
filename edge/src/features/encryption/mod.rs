//! Moves what is stored under an old encryption key to the first one, so that the old can be dropped.

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::jobs::job;
use crate::kernel::offers::EncryptedColumn;
use crate::kernel::registry::{Module, offered};
use crate::kernel::storage::across::ENCRYPTION;
use crate::kernel::storage::{InstallDb, InstallStatement};

pub fn module() -> Module {
    Module::default().offer(job!("reencrypt", Local, reencrypt))
}

const SLICE: u32 = 200;

/// A slice stops after this much, since one delivery can be a megabyte.
const SLICE_BYTES: u32 = 2_000_000;

pub async fn reencrypt(db: &InstallDb) -> Result<()> {
    let old_keys = db.app.config.vault.old_ids();
    if old_keys.is_empty() {
        return Ok(());
    }
    let reads: Vec<_> = offered()
        .map(
            |EncryptedColumn {
                 table,
                 column,
                 identity,
             }| {
                let text = format!(
                "SELECT rowid AS place, {identity} AS identity, {column} AS encrypted FROM {table}
                 WHERE rowid IN (
                   SELECT place FROM (
                     SELECT place, sum(size) OVER (ORDER BY place) - size AS bytes_before FROM (
                       SELECT rowid AS place, length({column}) AS size FROM {table}
                       WHERE substr({column}, 11, 8) IN (SELECT value FROM json_each(?1)) LIMIT ?2
                     )
                   ) WHERE bytes_before < ?3
                 ) {ENCRYPTION}");
                InstallStatement::unbound(text.into(), &[&old_keys, &SLICE, &SLICE_BYTES])
            },
        )
        .collect();
    let mut writes = Vec::new();
    // One damaged value does not hold up the rest, but it does fail the job.
    let mut outcome = Ok(());
    for (EncryptedColumn { table, column, .. }, rows) in offered().zip(db.batch_all(reads).await?) {
        for row in rows.0 {
            let (identity, encrypted) = (row.get::<String>("identity")?, row.get("encrypted")?);
            match db.app.decrypt(&identity, &encrypted) {
                Ok(plain) => writes.push(InstallStatement::unbound(
format!("UPDATE {table} SET {column} = ?3 WHERE rowid = ?1 AND {column} = ?2 {ENCRYPTION}").into(),
&[&row.get::<u64>("place")?, &encrypted, &db.app.encrypt(&identity, &plain)])),
                Err(error) => outcome = Err(error),
            }
        }
    }
    db.batch_all(writes).await?;
    outcome
}

/// Gives `found`.
pub fn any_under_old_keys(app: &App) -> InstallStatement {
    let tests: Vec<_> = offered()
        .flat_map(|EncryptedColumn { table, column, .. }| {
            ["<", ">"].map(|is| {
                format!("EXISTS (SELECT 1 FROM {table} WHERE substr({column}, 11, 8) {is} ?1)")
            })
        })
        .collect();
    let text = format!("SELECT {} AS found {ENCRYPTION}", tests.join(" OR "));
    InstallStatement::unbound(text.into(), &[&app.config.vault.active_id()])
}
