//! Revenue and subscribers, for the console's first page.

use bursar_shared::billing::{DayOfRevenue, Overview, OverviewQuery, TierCount};
use bursar_shared::time::Span;

use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Row, sql};
use crate::{Result, platform};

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
    let (brand, now) = (tenant.brand, platform::now());
    let from = now.floor(Span::days(1)) - Span::days(query.days() - 1);
    let reads = [
        sql!(
            "SELECT substr(paid_at, 1, 10) AS day, currency, count(*) AS payments,
                    sum(amount) AS paid, sum(amount - refunded) AS net
             FROM payments
             WHERE brand_id = ?1 AND paid_at >= ?2 AND status NOT IN ('pending', 'failed')
             GROUP BY day, currency ORDER BY day, currency",
            brand,
            from,
        ),
        sql!(
            "SELECT p.tier, count(*) AS active,
                    count(*) FILTER (WHERE coalesce(s.paid_through, s.trial_ends_at) <= ?2) AS in_grace
             FROM subscriptions s JOIN plans p ON p.brand_id = s.brand_id AND p.code = s.plan
             WHERE s.brand_id = ?1 AND s.access_until > ?2
             GROUP BY p.tier ORDER BY active DESC, p.tier",
            brand,
            now,
        ),
        sql!(
            "SELECT EXISTS (SELECT 1 FROM payments WHERE brand_id = ?1) AS has_payments,
                    (SELECT count(*) FROM payments WHERE brand_id = ?1 AND dispute = 'open') AS disputes",
            brand,
        ),
    ];
    let [revenue, tiers, rest] = tenant.app.db.read(reads).await?;
    Ok(Reply::new(&Overview {
        from,
        revenue: revenue.all()?,
        tiers: tiers.all()?,
        open_disputes: rest.only()?.get("disputes")?,
        has_payments: rest.only()?.flag("has_payments")?,
    }))
}
