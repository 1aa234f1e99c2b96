//! Writes and lists entries.

use bursar_shared::access::Actor;
use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::{AuditQuery, Changes, Entry, LoggedEntry, Outcome};

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Call, Query, Reply};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};
use crate::{Result, platform};

impl FromRow for LoggedEntry {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            seq: row.get("seq")?,
            entry: row.json("entry")?,
        })
    }
}

impl App {
    /// The entry for something that Bursar did by itself.
    pub fn own_entry(&self, action: &str) -> Entry {
        Entry {
            time: platform::now(),
            actor: Actor::system(),
            scope: None,
            action: action.to_owned(),
            target: None,
            brand_id: None,
            changes: Changes::new(),
            reason: None,
            result: Outcome::Success,
            request_id: self.request_id.clone(),
            route: None,
            method: None,
        }
    }

    /// Commits an audit entry by itself.
    pub async fn record(&self, entry: Entry) -> Result<()> {
        self.transact(async || {
            let mut commit = Commit::default();
            commit.audit(entry.clone());
            Ok((commit, ()))
        })
        .await
    }
}

/// Adds the entry, and puts it in the review queue if it belongs there.
pub fn append(entry: &Entry) -> Vec<Statement> {
    let mut statements = vec![insert!("audit_entries" { entry: entry })];
    if entry.needs_review() {
        let item = "INSERT INTO review_items (seq, created_at) VALUES (last_insert_rowid(), ?1)";
        statements.push(sql!(item, entry.time));
    }
    statements
}

/// Finds a row if this very entry was saved.
pub fn find(entry: &Entry) -> Statement {
    sql!(
        "SELECT 1 FROM audit_entries WHERE request_id = ?1 AND entry = ?2",
        entry.request_id,
        entry
    )
}

/// The condition for a brand's entries, and for those about the whole install if the caller may see them.
pub(super) fn in_brand(call: &Call) -> &'static str {
    match call.caller.brands {
        Some(_) => "e.brand_id = ?",
        None => "e.brand_id IN (0, ?)",
    }
}

pub fn listing(call: &Call, brand: Option<Brand>, query: &AuditQuery) -> Listing {
    Listing::new("SELECT seq, entry FROM audit_entries e", "seq")
        .by("request_id = ?", &query.request_id)
        .by("target_id = ?", &query.target_id)
        .by("action = ?", &query.action)
        .by("actor_id = ?", &query.actor)
        .by("target_type = ?", &query.target_type)
        .by("result = ?", &query.result)
        .by(in_brand(call), &brand)
        .filter("time >= ?", &query.from)
        .filter("time < ?", &query.to)
        .within_hours("audit", query.from, query.to)
}

pub async fn list(
    call: Call,
    brand: Option<Brand>,
    Query(query): Query<AuditQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LoggedEntry>>> {
    let listing = listing(&call, brand, &query);
    Ok(Reply::new(&listing.page(&call.app.db, &page).await?))
}
