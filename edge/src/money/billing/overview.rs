//! Revenue and subscribers, for the console's first page.

use bursar_shared::billing::{DayOfRevenue, Overview, OverviewQuery, TierCount};
use bursar_shared::catalogue::FREE_TIER;
use bursar_shared::time::Span;

use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Row, sql};

impl FromRow for DayOfRevenue {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            day: row.get("day")?,
            // A day is below zero if all that it has is the correction of a closed month's sale.
            payments: row.get::<i64>("payments")?.try_into().unwrap_or_default(),
            paid: row.money("paid")?,
            net: row.money("net")?,
            fees: row.money("fees")?,
        })
    }
}

impl FromRow for TierCount {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn overview(
    tenant: Tenant,
    Query(query): Query<OverviewQuery>,
) -> Result<Reply<Overview>> {
    let now = platform::now();
    let from = now.floor(Span::days(1)) - Span::days(query.days() - 1);
    let reads = [
        sql!(
            "SELECT day, currency, payments, paid, kept AS net, fees FROM movement_days
             WHERE brand_id = :brand AND day >= substr(?1, 1, 10)
               AND (payments <> 0 OR paid <> 0 OR kept <> 0 OR fees <> 0)
             ORDER BY day, currency",
            from,
        ),
        sql!(
            "SELECT p.tier, count(*) AS active,
                    count(*) FILTER (WHERE coalesce(s.paid_through,
                      s.trial_ends_at) <= ?1) AS in_grace
             FROM subscriptions s JOIN plans p ON p.brand_id = s.brand_id AND p.code = s.plan
             WHERE s.brand_id = :brand AND s.access_until > ?1 AND p.tier <> ?2
             GROUP BY p.tier ORDER BY active DESC, p.tier",
            now,
            FREE_TIER,
        ),
        sql!(
            "SELECT EXISTS (SELECT 1 FROM payments WHERE brand_id = :brand AND +player IS NOT NULL
                      AND +status NOT IN ('pending', 'failed')) AS has_payments,
                    (SELECT count(*) FROM payments
                      WHERE brand_id = :brand AND dispute = 'open') AS disputes",
        ),
    ];
    let [revenue, tiers, rest] = tenant.db.batch(reads).await?;
    Ok(Reply::new(&Overview {
        from,
        revenue: revenue.all()?,
        tiers: tiers.all()?,
        open_disputes: rest.only()?.get("disputes")?,
        has_payments: rest.only()?.flag("has_payments")?,
    }))
}
