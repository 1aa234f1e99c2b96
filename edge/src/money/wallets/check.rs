//! Checks balances against the ledger, a slice at a time, round and round. If each entry carries on
//! from the one before, and each balance is its last entry's, then each balance is its entries' sum.

use bursar_shared::time::Timestamp;

use crate::Result;
use crate::kernel::jobs;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{InstallDb, InstallStatement, across, sql};

const SLICE: i64 = 1000;

/// SQL for what a module holds in the escrow account `x`, or null if the account is not its own.
pub struct Escrow(pub &'static str);

impl Offer for Escrow {}

struct Check {
    table: &'static str,
    /// SQL about a row `x` of that table.
    message: &'static str,
    is_at_fault: String,
}

fn checks() -> [Check; 2] {
    let held: String = offered()
        .map(|Escrow(amount)| format!("({amount}), "))
        .collect();
    [
        Check {
            table: "ledger_entries",
            message: "'The ledger entry ' || x.seq || ' does not add up.'",
            is_at_fault: "x.balance <> x.amount + coalesce((
                    SELECT balance FROM ledger_entries WHERE account = x.account AND seq < x.seq
                    ORDER BY seq DESC LIMIT 1), 0)
                OR (SELECT sum(amount) FROM ledger_entries WHERE posting = x.posting) <> 0
                OR abs(x.amount) IS NOT (SELECT amount FROM ledger_postings WHERE seq = x.posting)
                OR NOT EXISTS (SELECT 1 FROM ledger_accounts WHERE seq = x.account)"
                .into(),
        },
        Check {
            table: "ledger_accounts",
            message: "'The ' || x.currency || ' balance of ' || trim(x.kind || ' ' || x.holder) ||
                ' (' || x.wallet || ') differs from the records.'",
            is_at_fault: format!(
                "x.balance <> coalesce((
                   SELECT balance FROM ledger_entries WHERE account = x.seq ORDER BY seq DESC
                   LIMIT 1), 0)
                 OR (x.kind = 'escrow' AND x.balance <> coalesce(NULL, {held}0))"
            ),
        },
    ]
}

/// What it finds goes in `ledger_faults`, which an alert watches.
pub(super) async fn check_ledger(db: &InstallDb) -> Result<()> {
    let checks = checks();
    let reads = checks.each_ref().map(|Check { table, .. }| {
        let last = format!(
            "SELECT coalesce(max(seq), 0) FROM {table} {}",
            across::DUE_WORK
        );
        jobs::cursor(table).with_column("last", InstallStatement::unbound(last.into(), &[]))
    });
    let mut statements = Vec::new();
    for (check, rows) in checks.iter().zip(db.batch(reads).await?) {
        let (after, last): (i64, i64) = (rows.only()?.get("position")?, rows.only()?.get("last")?);
        let through = after + SLICE;
        let Check {
            table,
            message,
            is_at_fault,
        } = check;
        let find_faults = format!(
            "INSERT INTO ledger_faults (subject, seq, brand_id, message)
             SELECT ?1, x.seq, x.brand_id, {message} FROM {table} x
             WHERE seq > ?2 AND seq <= ?3 AND ({is_at_fault}) {}",
            across::DUE_WORK,
        );
        statements.extend([
            sql!(
                across(DUE_WORK),
                "DELETE FROM ledger_faults WHERE subject = ?1 AND seq > ?2 AND seq <= ?3",
                table,
                after,
                through
            ),
            InstallStatement::unbound(find_faults.into(), &[table, &after, &through]),
            jobs::move_cursor(table, if through < last { through } else { 0 }),
        ]);
    }
    db.batch_all(statements).await.map(drop)
}

pub(super) fn faults(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, '' AS subject,
           min(message) || ' Differences in the ledger: ' || count(*) || '.' AS message
         FROM ledger_faults GROUP BY brand_id"
    )
}
