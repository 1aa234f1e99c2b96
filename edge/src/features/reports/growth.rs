//! Reads what the charts of growth are worked out from. It reads only the payments whose periods reach
//! into the months that are asked for.

use bursar_shared::reports::{Growth, GrowthQuery, Payers};
use bursar_shared::time::{Span, Timestamp};

use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Row, sql};
use crate::money::books::StoredCalendar;

const LONGEST_GRACE: Span = Span::days(365);

impl FromRow for Payers {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            count: row.get("count")?,
            first_moment: row.get("first_moment")?,
            holdings: row.json("holdings")?,
        })
    }
}

pub async fn show(tenant: Tenant, Query(query): Query<GrowthQuery>) -> Result<Reply<Growth>> {
    let calendar = StoredCalendar::load(&tenant.db).await?.calendar;
    let now = platform::now();
    let back = std::iter::successors(Some(calendar.month_at(now)), |it| Some(it.previous()));
    let mut months: Vec<_> = back.take(query.months()).collect();
    months.reverse();
    // A month ends where the next starts, and this one just after now.
    let starts = months.iter().map(|it| calendar.span_of(it).starts_at);
    let moments: Vec<_> = starts
        .chain([Timestamp::from_millis(now.millis() + 1)])
        .collect();
    let reads = [
        sql!(
            include_str!("payers.sql"),
            moments,
            moments[0] - LONGEST_GRACE
        ),
        sql!(
            "SELECT m.key AS moment, count(*) AS ended, sum(EXISTS (
               SELECT 1 FROM payments WHERE brand_id = :brand AND subscription_id = s.id
                 AND bought IN ('cycle', 'introductory', 'arrears') AND period_ends_at IS NOT NULL
             )) AS converted
             FROM json_each(?1) m CROSS JOIN subscriptions s INDEXED BY subscriptions_by_trial_end
             WHERE m.key > 0 AND s.brand_id = :brand
               AND s.trial_ends_at >= ?1 ->> max(m.key - 1, 0) AND s.trial_ends_at < m.value
             GROUP BY m.key",
            moments,
        ),
    ];
    let [payers, trials] = tenant.db.batch(reads).await?;
    let trials: Vec<_> = trials.0.iter().map(Row::whole).collect::<Result<_>>()?;
    Ok(Reply::new(&Growth::of(&months, &payers.all()?, &trials)?))
}
