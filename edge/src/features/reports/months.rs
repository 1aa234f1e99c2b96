//! A month's figures, and closing it.

use bursar_shared::api::{Page, WithReason};
use bursar_shared::audit::TargetKind;
use bursar_shared::books::{Calendar, ClosedMonth, Month, MonthSpan};
use bursar_shared::reports::{
    ExportDigest, MonthEntry, MonthReport, MovementFormat, check_closing,
};
use bursar_shared::time::Timestamp;

use super::exports;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Row, Snapshot, sql};
use crate::money::books::StoredCalendar;

const MONTH: TargetKind = TargetKind::new("month");

pub async fn list(tenant: Tenant) -> Result<Reply<Page<MonthEntry>>> {
    let calendar = StoredCalendar::load(&tenant.db).await?.calendar;
    let earliest = sql!("SELECT min(booked_at) AS at FROM movements WHERE brand_id = :brand");
    let earliest: Option<Timestamp> = tenant.db.query(earliest).await?.only()?.get("at")?;
    let now = platform::now();
    let first = calendar.month_at(earliest.unwrap_or(now).min(now));
    let months = std::iter::successors(Some(calendar.month_at(now)), |it| {
        (*it > first).then(|| it.previous())
    });
    let entries = months.map(|it| MonthEntry::of(&calendar, &it));
    Ok(Reply::new(&Page::whole(entries.collect())))
}

pub async fn show(tenant: Tenant, Path(month): Path<Month>) -> Result<Reply<MonthReport>> {
    let calendar = StoredCalendar::load(&tenant.db).await?.calendar;
    Ok(Reply::new(
        &report(&tenant.db, MonthEntry::of(&calendar, &month)).await?,
    ))
}

/// A fee that was learnt after the month was closed is in a later one, and stays unknown in this.
async fn report(db: &BrandDb, entry: MonthEntry) -> Result<MonthReport> {
    let sums = sql!(
        "SELECT currency, is_deposit, provider, plan, country, concerns, sum(payments) AS payments,
           sum(iif(kind = 'sale', gross, 0)) AS gross, -sum(iif(kind = 'refund', gross, 0)) AS refunds,
           -sum(iif(kind IN ('chargeback', 'reinstatement'), gross, 0)) AS chargebacks,
           sum(coalesce(fee, 0)) AS fees, sum(coalesce(tax, 0)) AS tax,
           sum(CASE WHEN payments = 1 AND fee IS NULL THEN NOT EXISTS (
             SELECT 1 FROM movements later INDEXED BY movements_by_payment
             WHERE later.brand_id = :brand AND later.payment_id = m.payment_id AND later.key = m.key
               AND later.seq > m.seq AND (later.fee IS NOT NULL OR later.payments < 0)
               AND later.booked_at >= ?1 AND later.booked_at < ?2
           ) ELSE 0 END) AS unknown_fees
         FROM movements m INDEXED BY movements_by_time
         WHERE brand_id = :brand AND booked_at >= ?1 AND booked_at < ?2
         GROUP BY currency, is_deposit, provider, plan, country, concerns",
        entry.span.starts_at,
        entry.span.ends_at,
    );
    let rows = db.query(sums).await?;
    let sums: Vec<_> = rows.0.iter().map(Row::whole).collect::<Result<_>>()?;
    MonthReport::of(entry, &sums)
}

pub async fn close(
    tenant: Tenant,
    Path(month): Path<Month>,
    Json(body): Json<WithReason>,
) -> Result<Committed<MonthReport>> {
    let db = &tenant.db;
    let decide = async || {
        let mut stored = StoredCalendar::load(db).await?;
        let entry = MonthEntry::of(&stored.calendar, &month);
        // Taken first, so that the commit fails if a row is added or changed while they are read.
        let rows = sql!(
            "SELECT json_object('count', count(*), 'versions', total(version), 'has_unbooked',
               EXISTS (SELECT 1 FROM unbooked_payments WHERE brand_id = :brand)) AS state
             FROM movements WHERE brand_id = :brand AND booked_at >= ?1 AND booked_at < ?2",
            entry.span.starts_at,
            entry.span.ends_at,
        );
        let rows = Snapshot::take(db, rows).await?;
        check_closing(&entry, rows.row.flag("has_unbooked")?, platform::now())?;
        let closing = ClosedMonth {
            movements: rows.row.get("count")?,
            digest: digest(db, &stored.calendar, &entry.span).await?.finish(),
            closed_at: platform::now(),
            span: entry.span,
        };
        let mut commit = Commit::default();
        commit.require(rows.unchanged());
        stored.close(&closing, &mut commit);
        stored.calendar.closed.push(closing.clone());
        let answer = report(db, MonthEntry::of(&stored.calendar, &month)).await?;
        Ok(Change::new(MONTH.of(&month), commit, &answer)
            .recording(&(), &closing)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

async fn digest(db: &BrandDb, calendar: &Calendar, span: &MonthSpan) -> Result<ExportDigest> {
    let (mut digest, mut cursor) = (ExportDigest::default(), None);
    loop {
        let ends = (span.starts_at, span.ends_at);
        let page = exports::page_of(db, calendar, ends, cursor.as_ref()).await?;
        digest.add(&MovementFormat::Csv.page(&page.items, cursor.is_none()));
        cursor = page.next_cursor;
        if cursor.is_none() {
            return Ok(digest);
        }
    }
}
