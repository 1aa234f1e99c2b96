//! Lists withdrawals, each with what stands against paying it.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::console::WithdrawalWithWarning;
use bursar_shared::withdrawals::WithdrawalQuery;

use super::desk;
use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Row, sql};

pub async fn list(
    tenant: Tenant,
    Query(query): Query<WithdrawalQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<WithdrawalWithWarning>>> {
    let rows: Page<Row> = desk::listing(&tenant.db, &query).page(&page).await?;
    let withdrawals = rows.try_map(|row| desk::open(&tenant.app, &row))?;
    let warnings = sql!(
        "SELECT w.id, CASE
           WHEN w.holder_kind = 'player' THEN (
             SELECT 'player_suspended' FROM players
             WHERE brand_id = :brand AND id = w.holder AND suspension IS NOT NULL
               AND (suspension_ends_at IS NULL OR suspension_ends_at > ?2))
           WHEN (SELECT locked FROM agents WHERE brand_id = :brand AND id = w.holder) THEN 'agent_locked'
           ELSE (
             SELECT 'agent_below_zero' FROM ledger_accounts
             WHERE brand_id = :brand AND kind = 'agent' AND holder = w.holder AND wallet = w.wallet
               AND currency = w.currency AND balance < 0)
         END AS warning
         FROM json_each(?1) n CROSS JOIN withdrawals w
         WHERE +w.brand_id = :brand AND w.id = n.value AND +w.status IN ('requested', 'approved')",
        withdrawals.items.iter().map(|it| &it.id).collect::<Vec<_>>(),
        platform::now(),
    );
    let warnings = tenant.db.query(warnings).await?;
    let listed: Result<_> = withdrawals.try_map(|withdrawal| {
        let row = warnings
            .0
            .iter()
            .find(|row| row.optional("id") == *withdrawal.id);
        Ok(WithdrawalWithWarning {
            warning: row.map_or(Ok(None), |row| row.get("warning"))?,
            withdrawal,
        })
    });
    Ok(Reply::new(&listed?))
}
