//! Lists entries.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::{AuditQuery, LoggedEntry};
use bursar_shared::id::BrandId;

use crate::Result;
use crate::kernel::http::{ChosenBrand, Install, Query, Reply};
use crate::kernel::offers::Search;
use crate::kernel::storage::{AllBrands, FromRow, Listing, Row, Statement, across, sql};

impl FromRow for LoggedEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            seq: row.get("seq")?,
            entry: row.json("entry")?,
        })
    }
}

/// The condition for a brand's entries, and for those about the whole install if the caller may see them.
pub(super) fn in_brand(install: &Install) -> &'static str {
    match install.caller.brands {
        Some(_) => "e.brand_id = ?",
        None => "e.brand_id IN (0, ?)",
    }
}

pub fn listing(
    install: &Install,
    brand: Option<BrandId>,
    query: &AuditQuery,
) -> Listing<AllBrands> {
    Listing::across(
        &install.db,
        across::AUDIT_LOG,
        "SELECT seq, entry FROM audit_entries e",
        "seq",
    )
    .by("request_id = ?", &query.request_id)
    .by("target_id = ?", &query.target_id)
    .by("action = ?", &query.action)
    .by("actor_id = ?", &query.actor)
    .by("target_type = ?", &query.target_type)
    .by("result = ?", &query.result)
    .by(in_brand(install), &brand)
    .filter("time >= ?", &query.from)
    .filter("time < ?", &query.to)
    .within_hours("audit", query.from, query.to)
}

pub async fn list(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
    Query(query): Query<AuditQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LoggedEntry>>> {
    let listing = listing(&install, brand, &query);
    Ok(Reply::new(&listing.page(&page).await?))
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT DISTINCT 'request' AS kind, request_id AS id, request_id AS title, action AS detail
         FROM audit_entries WHERE request_id = ?1 AND +brand_id IN (0, :brand) LIMIT ?2",
        search.text,
        search.limit,
    )
}
