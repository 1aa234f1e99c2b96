//! The report of what reconciliation found.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::reconciliation::Difference;

use crate::Result;
use crate::brands::Brand;
use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert};

impl FromRow for Difference {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("difference")
    }
}

/// Goes in the commit that repairs it.
pub fn report(brand: Brand, difference: &Difference) -> Statement {
    insert!("reconciliation_differences" { brand_id: brand, difference: difference, found_at: difference.found_at })
}

pub async fn list_differences(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Difference>>> {
    let listing = Listing::new("SELECT * FROM reconciliation_differences", "seq")
        .with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}
