//! The review queue.

use bursar_shared::access::Scope;
use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::{
    ALARM_AGE, Entry, EntryNumber, Flag, REVIEW_TIME, Review, ReviewItem, ReviewQuery, ReviewState,
    ReviewSummary, Target,
};
use bursar_shared::status::AlertKind;
use serde_json::json;

use super::log;
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Call, Change, Json, Path, Query, Reply};
use crate::storage::{FromRow, Listing, Row, Statement, sql, update};
use crate::{Result, alerts, platform};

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
fn other_reviewer(call: &Call) -> Statement {
    sql!(
        "SELECT 1 FROM grants g CROSS JOIN operators o ON o.id = g.user_id
         WHERE g.scope = ?1 AND o.id <> ?2 AND o.enabled AND o.allowlisted AND o.level <> 'user'
           AND o.last_sign_in_at IS NOT NULL AND o.brands IS NULL
         LIMIT 1",
        Scope::AuditView,
        call.caller.actor().id,
    )
}

pub async fn list(
    call: Call,
    brand: Option<Brand>,
    Query(query): Query<ReviewQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<ReviewItem>>>> {
    let (db, state) = (&call.app.db, query.state.unwrap_or(ReviewState::Pending));
    let listing = Listing::new(WITH_ENTRIES, "r.seq")
        .with("r.state = ?", &state)
        .filter(log::in_brand(&call), &brand);
    let items: Page<ReviewItem> = match state {
        ReviewState::Pending => {
            listing
                .oldest_first(db, page.cursor.as_ref(), page.limit())
                .await?
        }
        _ => listing.page(db, &page).await?,
    };
    let has_others = !db.query(other_reviewer(&call)).await?.is_empty();
    let reviewer = call.caller.actor();
    Ok(Reply::new(&items.map(|item| {
        let check = |action, verdict| {
            call.may(action)
                .and(item.check_review(verdict, &reviewer, has_others))
        };
        let checks = vec![
            (
                "canAcknowledge",
                check("review.acknowledge", ReviewState::Acknowledged),
            ),
            ("canFlag", check("review.flag", ReviewState::Flagged)),
        ];
        Detail::new(item, checks)
    })))
}

async fn summarise(
    app: &App,
    brand: Option<Brand>,
    with_the_install: bool,
) -> Result<ReviewSummary> {
    let now = platform::now();
    let counts = sql!(
        "SELECT
           count(*) FILTER (WHERE state = 'pending') AS pending,
           count(*) FILTER (WHERE state = 'pending' AND created_at <= ?1) AS overdue,
           count(*) FILTER (WHERE state = 'pending' AND created_at <= ?2) AS stale,
           count(*) FILTER (WHERE state = 'flagged') AS flagged
         FROM review_items r CROSS JOIN audit_entries e ON e.seq = r.seq
         WHERE state IN ('pending', 'flagged') AND (?3 IS NULL OR e.brand_id = ?3 OR (?4 AND e.brand_id = 0))",
        now - REVIEW_TIME,
        now - ALARM_AGE,
        brand,
        with_the_install,
    );
    app.db.query(counts).await?.only()?.whole()
}

pub async fn summary(call: Call, brand: Option<Brand>) -> Result<Reply<ReviewSummary>> {
    Ok(Reply::new(
        &summarise(&call.app, brand, call.caller.brands.is_none()).await?,
    ))
}

pub async fn acknowledge(
    call: Call,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<WithReason>,
) -> Result<Reply<ReviewItem>> {
    review(
        &call,
        &seq,
        ReviewState::Acknowledged,
        body.reason.as_deref(),
    )
    .await
}

pub async fn flag(
    call: Call,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<Flag>,
) -> Result<Reply<ReviewItem>> {
    review(&call, &seq, ReviewState::Flagged, Some(&body.reason)).await
}

async fn review(
    call: &Call,
    seq: &EntryNumber,
    verdict: ReviewState,
    note: Option<&str>,
) -> Result<Reply<ReviewItem>> {
    let decide = async || {
        let item = sql!(WITH_ENTRIES, seq).followed_by("WHERE r.seq = ?1");
        let [item, others] = call.app.db.read([item, other_reviewer(call)]).await?;
        let before: ReviewItem = item.found("item in the review queue")?;
        let reviewer = call.caller.actor();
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
            "SELECT 1 FROM review_items WHERE seq = ?1 AND state = ?2",
            before.seq,
            before.state
        ));
        commit.write(
            update!("review_items" { state: verdict, review: review } where { seq: before.seq }),
        );
        let after = ReviewItem {
            state: verdict,
            review: Some(review),
            ..before.clone()
        };
        Ok(
            Change::new(Target::new("audit_entry", &before.seq), commit, &after)
                .recording(
                    &json!({ "state": before.state }),
                    &json!({ "state": verdict, "self_review": self_review }),
                )
                .because(note),
        )
    };
    call.mutate(decide).await
}

pub async fn check_alarm(app: &App) -> Result<()> {
    let stale = summarise(app, None, true).await?.stale;
    let message = (stale > app.config.review_alarm_threshold)
        .then(|| format!("{stale} actions have waited 30 days or more for review."));
    alerts::set(app, AlertKind::ReviewOverdue, message).await
}
