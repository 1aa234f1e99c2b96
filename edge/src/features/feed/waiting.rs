//! Counts what waits for a person.

use bursar_shared::access::Caller;
use bursar_shared::feed::Waiting;

use crate::Result;
use crate::kernel::http::{Reply, Tenant};
use crate::kernel::storage::{Statement, sql};

/// What concerns the whole install counts only for a caller who can reach all of it.
pub(super) fn waiting_query(sees_the_install: bool) -> Statement {
    sql!(
        "SELECT
           (SELECT count(*) FROM (SELECT 1 FROM deposits
             WHERE brand_id = :brand AND status = 'pending' LIMIT 1000)) AS deposits,
           (SELECT count(*) FROM (SELECT 1 FROM withdrawals WHERE brand_id = :brand
             AND status IN ('requested', 'approved') LIMIT 1000)) AS withdrawals,
           (SELECT count(*) FROM (SELECT 1 FROM webhook_events
             WHERE brand_id = :brand AND status = 'held' LIMIT 1000)) AS held_events,
           (SELECT count(*) FROM (
              SELECT 1 FROM review_items r CROSS JOIN audit_entries e ON e.seq = r.seq
              WHERE r.state = 'pending' AND +e.brand_id IN (0, :brand) AND (?1 OR e.brand_id <> 0)
              LIMIT 1000)) AS reviews,
           (SELECT count(*) FROM alerts WHERE brand_id = :brand OR brand_id IS NULL) AS alerts",
        sees_the_install,
    )
}

pub(super) fn sees_the_install(caller: &Caller) -> bool {
    caller.brands.is_none()
}

/// What the socket would say first, for a client that asks without upgrading.
pub async fn show(tenant: Tenant) -> Result<Reply<Waiting>> {
    let rows = tenant
        .db
        .query(waiting_query(sees_the_install(&tenant.caller)))
        .await?;
    Ok(Reply::new(
        &rows.only()?.whole::<Waiting>()?.seen_by(&tenant.caller),
    ))
}
