//! Revenue and subscribers, for the console's first page.

use bursar_shared::billing::{
    DayOfRevenue, Overview, OverviewQuery, PaymentState, PaymentStatus, TierCount,
};
use bursar_shared::catalogue::FREE_TIER;
use bursar_shared::time::Span;

use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Row, joined, sql};

impl FromRow for DayOfRevenue {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            day: row.get("day")?,
            payments: row.get("payments")?,
            paid: row.money("paid")?,
            net: row.money("net")?,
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
            joined!(
                "SELECT substr(paid_at, 1, 10) AS day, currency, count(*) AS payments,
                   sum(amount) AS paid, sum(",
                PaymentState::KEPT_SQL,
                ") AS net
                 FROM payments p WHERE brand_id = :brand AND paid_at >= ?1 AND +status IN",
                PaymentStatus::RECEIVED_SQL,
                "GROUP BY day, currency ORDER BY day, currency",
            ),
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
