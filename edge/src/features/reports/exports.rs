//! The movements of some dates, as a list and as a file.

use bursar_shared::api::{Cursor, Page, PageQuery};
use bursar_shared::books::{BookedMovement, Calendar};
use bursar_shared::reports::{MovementExport, MovementFormat, MovementQuery};
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::identity::brands::BRAND;
use crate::kernel::http::{Disclosed, Download, Query, Reply, Tenant};
use crate::kernel::storage::{BrandDb, Row};
use crate::money::books::{StoredCalendar, movements};

const EXPORT_PAGE: usize = 1000;

pub async fn list(
    tenant: Tenant,
    Query(query): Query<MovementQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<BookedMovement>>> {
    let calendar = StoredCalendar::load(&tenant.db).await?.calendar;
    let (from, to) = query.ends(&calendar)?;
    // SQLite seeks by one bound on each side, and the cursor is the closer.
    let to = page.cursor.is_none().then_some(to);
    let rows: Page<Row> = movements::between(&tenant.db, Some(from), to)
        .page(&page)
        .await?;
    Ok(Reply::new(
        &rows.try_map(|it| movements::read(&it, &calendar))?,
    ))
}

pub async fn export(
    tenant: Tenant,
    Query(query): Query<MovementQuery>,
    Query(MovementExport { format, cursor }): Query<MovementExport>,
) -> Result<Disclosed<Download>> {
    let calendar = StoredCalendar::load(&tenant.db).await?.calendar;
    let page = page_of(
        &tenant.db,
        &calendar,
        query.ends(&calendar)?,
        cursor.as_ref(),
    )
    .await?;
    let format = format.unwrap_or(MovementFormat::Csv);
    let (content_type, file_name) = match format {
        MovementFormat::Csv => ("text/csv; charset=utf-8", "movements.csv"),
        MovementFormat::Journal => ("text/plain; charset=utf-8", "movements.journal"),
    };
    let audited = tenant.audit_read(BRAND.of(&tenant.brand())).await?;
    Ok(audited.disclose(Download {
        content_type,
        file_name,
        body: format.page(&page.items, cursor.is_none()),
        next_cursor: page.next_cursor,
        last_seq: None,
    }))
}

pub(super) async fn page_of(
    db: &BrandDb,
    calendar: &Calendar,
    (from, to): (Timestamp, Timestamp),
    cursor: Option<&Cursor>,
) -> Result<Page<BookedMovement>> {
    let listing = movements::between(db, cursor.is_none().then_some(from), Some(to));
    let rows: Page<Row> = listing.oldest_first(cursor, EXPORT_PAGE).await?;
    rows.try_map(|it| movements::read(&it, calendar))
}
