//! The review queue.

use bursar_shared::alerts::AlertKind;
use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::{
    ALARM_AGE, Entry, EntryNumber, Flag, REVIEW_TIME, Review, ReviewItem, ReviewQuery, ReviewState,
    ReviewSummary,
};
use bursar_shared::id::BrandId;
use bursar_shared::scope::Scope;
use serde_json::json;

use super::{AUDIT_ENTRY, log, routes};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, ChosenBrand, Committed, Install, Json, Path, Query, Reply};
use crate::kernel::storage::{
    FromRow, InstallDb, InstallStatement, Listing, Row, across, joined, sql, update,
};
use crate::kernel::{alerts, platform};

const WITH_ENTRIES: &str = "SELECT r.*, e.entry, k.created_by AS key_maker
    FROM review_items r CROSS JOIN audit_entries e ON e.seq = r.seq
    LEFT JOIN api_keys k ON k.id = e.actor_id";

impl FromRow for ReviewItem {
    fn from_row(row: &Row) -> Result<Self> {
        let entry: Entry = row.json("entry")?;
        Ok(Self {
            seq: row.get("seq")?,
            due_at: entry.time + REVIEW_TIME,
            entry,
            key_maker: row.get("key_maker")?,
            state: row.get("state")?,
            review: row.json("review")?,
        })
    }
}

/// Finds a row if someone besides the caller can sign in and review.
fn other_reviewer(install: &Install) -> InstallStatement {
    sql!(
        across(STAFF),
        "SELECT 1 FROM grants g CROSS JOIN operators o ON o.id = g.user_id
         WHERE g.scope = ?1 AND o.id <> ?2 AND o.enabled AND o.allowlisted AND o.level <> 'user'
           AND o.last_sign_in_at IS NOT NULL AND o.brands IS NULL
         LIMIT 1",
        Scope::AuditView,
        install.caller.actor().id,
    )
}

pub async fn list(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
    Query(query): Query<ReviewQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<ReviewItem>>>> {
    let (db, state) = (&install.db, query.state.unwrap_or(ReviewState::Pending));
    let listing = Listing::across(db, across::AUDIT_LOG, WITH_ENTRIES, "r.seq")
        .with("r.state = ?", &state)
        .filter(log::in_brand(&install), &brand);
    let items: Page<ReviewItem> = match state {
        ReviewState::Pending => {
            listing
                .oldest_first(page.cursor.as_ref(), page.limit())
                .await?
        }
        _ => listing.page(&page).await?,
    };
    let has_others = !db.query(other_reviewer(&install)).await?.is_empty();
    let reviewer = install.caller.actor();
    Ok(Reply::new(&items.map(|item| {
        let check = |action, verdict| {
            install
                .may(action)
                .and(item.check_review(verdict, &reviewer, has_others))
        };
        let checks = vec![
            (
                "canAcknowledge",
                check(routes::REVIEW_ACKNOWLEDGE, ReviewState::Acknowledged),
            ),
            ("canFlag", check(routes::REVIEW_FLAG, ReviewState::Flagged)),
        ];
        Detail::new(item, checks)
    })))
}

async fn summarise(
    db: &InstallDb,
    only_in: Option<BrandId>,
    with_the_install: bool,
) -> Result<ReviewSummary> {
    let now = platform::now();
    let counts = sql!(
        across(AUDIT_LOG),
        "SELECT
           count(*) FILTER (WHERE state = 'pending') AS pending,
           count(*) FILTER (WHERE state = 'pending' AND created_at <= ?1) AS overdue,
           count(*) FILTER (WHERE state = 'pending' AND created_at <= ?2) AS stale,
           count(*) FILTER (WHERE state = 'flagged') AS flagged
         FROM review_items r CROSS JOIN audit_entries e ON e.seq = r.seq
         WHERE state IN ('pending', 'flagged')
           AND (?3 IS NULL OR e.brand_id = ?3 OR (?4 AND e.brand_id = 0))",
        now - REVIEW_TIME,
        now - ALARM_AGE,
        only_in,
        with_the_install
    );
    db.query(counts).await?.only()?.whole()
}

pub async fn summary(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
) -> Result<Reply<ReviewSummary>> {
    Ok(Reply::new(
        &summarise(&install.db, brand, install.caller.brands.is_none()).await?,
    ))
}

pub async fn acknowledge(
    install: Install,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<WithReason>,
) -> Result<Committed<ReviewItem>> {
    review(
        &install,
        &seq,
        ReviewState::Acknowledged,
        body.reason.as_deref(),
    )
    .await
}

pub async fn flag(
    install: Install,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<Flag>,
) -> Result<Committed<ReviewItem>> {
    review(&install, &seq, ReviewState::Flagged, Some(&body.reason)).await
}

async fn review(
    install: &Install,
    seq: &EntryNumber,
    verdict: ReviewState,
    note: Option<&str>,
) -> Result<Committed<ReviewItem>> {
    let decide = async || {
        let item = sql!(
            across(AUDIT_LOG),
            joined!(WITH_ENTRIES, "WHERE r.seq = ?1"),
            seq
        );
        let [item, others] = install.db.batch([item, other_reviewer(install)]).await?;
        let before: ReviewItem = item.found("item in the review queue")?;
        let reviewer = install.caller.actor();
        before.check_review(verdict, &reviewer, !others.is_empty())?;

        let self_review = before.is_own(&reviewer);
        let review = Review {
            by: reviewer,
            at: platform::now(),
            note: note.map(str::to_owned),
            self_review,
        };
        let mut commit = Commit::default();
        commit.require(sql!(
            install,
            "SELECT 1 FROM review_items WHERE seq = ?1 AND state = ?2",
            before.seq,
            before.state
        ));
        commit.write(update!(install, "review_items" {
                state: verdict,
                review: review,
            } where { seq: before.seq }));
        let after = ReviewItem {
            state: verdict,
            review: Some(review),
            ..before.clone()
        };
        Ok(Change::new(AUDIT_ENTRY.of(&before.seq), commit, &after)
            .recording(
                &json!({ "state": before.state }),
                &json!({ "state": verdict, "self_review": self_review }),
            )
            .because(note))
    };
    install.mutate(decide).await
}

pub async fn check_alarm(db: &InstallDb) -> Result<()> {
    let stale = summarise(db, None, true).await?.stale;
    let message = (stale > db.app.config.review_alarm_threshold)
        .then(|| format!("{stale} actions have waited 30 days or more for review."));
    alerts::set(db, AlertKind::ReviewOverdue, message).await
}
