//! Checks balances against the ledger, a slice at a time, round and round. If each entry carries on
//! from the one before, and each balance is its last entry's, then each balance is its entries' sum.

use crate::Result;
use crate::app::App;
use crate::storage::sql;

const SLICE: u32 = 1000;

/// A table, what its faults say, and when a row `x` of it is at fault.
const CHECKS: [(&str, &str, &str); 2] = [
    (
        "ledger_entries",
        "'The ledger entry ' || x.seq || ' does not add up.'",
        "x.balance <> x.amount + coalesce((
           SELECT balance FROM ledger_entries WHERE account = x.account AND seq < x.seq ORDER BY seq DESC LIMIT 1), 0)
         OR (SELECT sum(amount) FROM ledger_entries WHERE posting = x.posting) <> 0
         OR abs(x.amount) IS NOT (SELECT amount FROM ledger_postings WHERE seq = x.posting)
         OR NOT EXISTS (SELECT 1 FROM ledger_accounts WHERE seq = x.account)",
    ),
    (
        "ledger_accounts",
        "'The ' || x.currency || ' balance of ' || trim(x.kind || ' ' || x.holder) || ' (' || x.wallet || ') differs from the records.'",
        "x.balance <> coalesce((SELECT balance FROM ledger_entries WHERE account = x.seq ORDER BY seq DESC LIMIT 1), 0)
         OR (x.kind = 'escrow' AND x.balance <> coalesce(
           (SELECT offer FROM claims WHERE id = x.holder AND status = 'won'),
           (SELECT amount FROM withdrawals WHERE id = x.holder AND status IN ('requested', 'approved')), 0))",
    ),
];

/// What it finds goes in `ledger_faults`, which an alert watches.
pub async fn check_ledger(app: &App) -> Result<()> {
    let start = "coalesce((SELECT position FROM job_cursors WHERE name = ?1), 0)";
    let in_slice = format!("seq > {start} AND seq <= {start} + ?2");
    let statements = CHECKS.map(|(table, message, is_at_fault)| {
        [
            format!("DELETE FROM ledger_faults WHERE subject = ?1 AND {in_slice}"),
            format!(
                "INSERT INTO ledger_faults (subject, seq, brand_id, message)
                 SELECT ?1, x.seq, x.brand_id, {message} FROM {table} x WHERE {in_slice} AND ({is_at_fault})"
            ),
            format!(
                "REPLACE INTO job_cursors (name, position)
                 VALUES (?1, iif({start} + ?2 < (SELECT max(seq) FROM {table}), {start} + ?2, 0))"
            ),
        ]
        .map(|text| sql!(text, table, SLICE))
    });
    Ok(app.db.batch(statements.as_flattened()).await.map(drop)?)
}
