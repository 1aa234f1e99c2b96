//! Each brand's figures for each day that has ended.

use std::collections::BTreeMap;

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::finance::DayStatistics;
use bursar_shared::time::{Span, Timestamp};

use crate::app::App;
use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Rows, sql};
use crate::{Result, platform};

const DAY_SECONDS: i64 = Span::days(1).as_seconds();

/// Logins and refunds come late, so this many days are worked out afresh each day.
const DAYS_REDONE: u32 = 7;

/// Days, of any brands, in one run.
const SLICE: u32 = 20;

pub async fn count_days(app: &App) -> Result<()> {
    let count = sql!(
        "WITH RECURSIVE back (days) AS (SELECT 1 UNION ALL SELECT days + 1 FROM back WHERE days < ?2),
         due AS (
           SELECT b.id AS brand, ?1 - days AS day,
                  date((?1 - days) * 86400, 'unixepoch') AS first, date((?1 - days + 1) * 86400, 'unixepoch') AS next
           FROM brands b CROSS JOIN back
           WHERE NOT EXISTS (SELECT 1 FROM daily_statistics WHERE brand_id = b.id AND day = ?1 - days AND counted_on = ?1)
           LIMIT ?3
         )
         REPLACE INTO daily_statistics (brand_id, day, counted_on, new_players, active_players, totals)
         SELECT brand, day, ?1,
           (SELECT count(*) FROM players WHERE brand_id = brand AND created_at >= first AND created_at < next),
           (SELECT count(DISTINCT player) FROM logins INDEXED BY logins_by_time WHERE brand_id = brand AND at >= first AND at < next),
           (SELECT json_group_array(json_object('kind', kind, 'currency', currency, 'total', total)) FROM (
              SELECT 'payments' AS kind, currency, sum(amount - refunded) AS total FROM payments
              WHERE brand_id = brand AND paid_at >= first AND paid_at < next
                AND +status IN ('completed', 'partially_refunded') GROUP BY currency
              UNION ALL
              SELECT 'deposits', currency, sum(amount) FROM deposits
              WHERE brand_id = brand AND decided_at >= first AND decided_at < next AND +status = 'approved' GROUP BY currency
              UNION ALL
              SELECT 'withdrawals', currency, sum(amount) FROM withdrawals
              WHERE brand_id = brand AND settled_at >= first AND settled_at < next AND +status = 'paid' GROUP BY currency))
         FROM due",
        platform::now().seconds() / DAY_SECONDS,
        DAYS_REDONE,
        SLICE,
    );
    app.db.query(count).await.map(drop)
}

impl FromRow for DayStatistics {
    fn from_row(row: &Row) -> Result<Self> {
        let mut totals = BTreeMap::<_, Vec<_>>::new();
        for total in row.json::<Rows>("totals")?.0 {
            totals
                .entry(total.get("kind")?)
                .or_default()
                .push(total.money("total")?);
        }
        Ok(Self {
            day: Timestamp::from_seconds(row.get::<i64>("day")? * DAY_SECONDS),
            counts: row.whole()?,
            totals,
        })
    }
}

pub async fn list(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<DayStatistics>>> {
    let listing = Listing::new("SELECT *, day AS seq FROM daily_statistics", "day")
        .with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}
