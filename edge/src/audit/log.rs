//! Writes and lists entries.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::{AuditQuery, Entry, LoggedEntry};

use crate::Result;
use crate::brands::Brand;
use crate::http::{Call, Query, Reply};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};

impl FromRow for LoggedEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            seq: row.get("seq")?,
            entry: row.json("entry")?,
        })
    }
}

pub fn append(entry: &Entry) -> Vec<Statement> {
    vec![insert!("audit_entries" { entry: entry })]
}

/// Finds a row if this very entry was saved.
pub fn find(entry: &Entry) -> Statement {
    sql!(
        "SELECT 1 FROM audit_entries WHERE request_id = ?1 AND entry = ?2",
        entry.request_id,
        entry,
    )
}

pub async fn list(
    call: Call,
    brand: Option<Brand>,
    Query(query): Query<AuditQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LoggedEntry>>> {
    let listing = Listing::new("SELECT seq, entry FROM audit_entries", "seq")
        .filter("brand_id IN (0, ?)", &brand)
        .filter("actor_id = ?", &query.actor)
        .filter("action = ?", &query.action)
        .filter("target_type = ?", &query.target_type)
        .filter("target_id = ?", &query.target_id)
        .filter("result = ?", &query.result)
        .filter("request_id = ?", &query.request_id)
        .filter("time >= ?", &query.from)
        .filter("time < ?", &query.to);
    Ok(Reply::new(&listing.page(&call.app.db, &page).await?))
}
