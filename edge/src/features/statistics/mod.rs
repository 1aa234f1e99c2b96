//! Each brand's figures for each day that has ended.
//!
//! Owns `daily_statistics`.

use std::collections::BTreeMap;

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::statistics::DayStatistics;
use bursar_shared::time::{Span, Timestamp};

use crate::Result;
use crate::kernel::http::{Query, Reply, Tenant, routes};
use crate::kernel::jobs::job;
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::kernel::storage::{FromRow, InstallDb, Listing, Row, Rows, joined, sql};

routes! {
    /// Lists the brand's figures for each day.
    GET "/api/v1/admin/statistics" as "statistics.list"
        [FinanceView] => list;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer(job!("count_days", Local, count_days))
}

const DAY_SECONDS: i64 = Span::days(1).as_seconds();

/// Logins come late, so this many days are worked out afresh each day.
const DAYS_REDONE: u32 = 7;

/// Days, of any brands, in one run.
const SLICE: u32 = 20;

/// Of the day from `first` until `next` in `brand`.
const TOTALS: &str = "SELECT 'deposits' AS kind, currency, sum(amount) AS total FROM deposits
     WHERE brand_id = brand AND decided_at >= first AND decided_at < next AND +status = 'approved'
     GROUP BY currency
     UNION ALL
     SELECT 'withdrawals', currency, sum(amount) FROM withdrawals
     WHERE brand_id = brand AND settled_at >= first AND settled_at < next AND +status = 'paid'
     GROUP BY currency";

/// Payments are read from the books, so that the two cannot disagree. Those that an earlier release
/// stored are left out.
const DAYS: &str = "SELECT day, day AS seq, new_players, active_players, (
      SELECT json_group_array(json(total)) FROM (
        SELECT value AS total FROM json_each(d.totals) WHERE value ->> 'kind' <> 'payments'
        UNION ALL
        SELECT json_object('kind', 'payments', 'currency', m.currency, 'total', m.kept)
        FROM movement_days m WHERE m.brand_id = :brand AND m.day = date(d.day * 86400, 'unixepoch')
          AND (m.payments <> 0 OR m.kept <> 0))
    ) AS totals FROM daily_statistics d";

async fn count_days(db: &InstallDb) -> Result<()> {
    let count = sql!(
        across(DUE_WORK),
        joined!(
            "WITH RECURSIVE
               back (days) AS (SELECT 1 UNION ALL SELECT days + 1 FROM back WHERE days < ?2),
               due AS (
                 SELECT b.id AS brand, ?1 - days AS day,
                   date((?1 - days) * 86400, 'unixepoch') AS first,
                   date((?1 - days + 1) * 86400, 'unixepoch') AS next
                 FROM brands b CROSS JOIN back
                 WHERE NOT EXISTS (
                   SELECT 1 FROM daily_statistics
                   WHERE brand_id = b.id AND day = ?1 - days AND counted_on = ?1)
                 LIMIT ?3
               )
             REPLACE INTO daily_statistics
               (brand_id, day, counted_on, new_players, active_players, totals)
             SELECT brand, day, ?1,
               (SELECT count(*) FROM players
                WHERE brand_id = brand AND created_at >= first AND created_at < next),
               (SELECT count(DISTINCT player) FROM logins INDEXED BY logins_by_time
                WHERE brand_id = brand AND at >= first AND at < next),
               (SELECT json_group_array(
                  json_object('kind', kind, 'currency', currency, 'total', total))
                FROM (",
            TOTALS,
            ")) FROM due"
        ),
        platform::now().seconds() / DAY_SECONDS,
        DAYS_REDONE,
        SLICE,
    );
    db.query(count).await.map(drop)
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
    let listing = Listing::new(&tenant.db, DAYS, "d.day");
    Ok(Reply::new(&listing.page(&page).await?))
}
