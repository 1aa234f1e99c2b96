//! The report of what reconciliation found.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::reconciliation::Difference;
use bursar_shared::time::{Span, Timestamp};

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::storage::{FromRow, InstallStatement, Listing, Row, insert, sql};

impl FromRow for Difference {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("difference")
    }
}

/// Goes in the commit that repairs it.
pub(super) fn report(difference: &Difference, commit: &mut Commit) {
    commit.write(insert!("reconciliation_differences" {
        difference: difference,
        found_at: difference.found_at,
    }));
}

pub(super) fn found_lately(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, '' AS subject,
           'Differences that reconciliation found in the last day: ' || count(*) ||
           '. Webhooks may not be arriving.' AS message
         FROM reconciliation_differences INDEXED BY reconciliation_differences_by_time
         WHERE found_at > ?1 GROUP BY brand_id",
        now - Span::days(1),
    )
}

pub async fn list_differences(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Difference>>> {
    let listing = Listing::new(
        &tenant.db,
        "SELECT * FROM reconciliation_differences",
        "seq",
    );
    Ok(Reply::new(&listing.page(&page).await?))
}
