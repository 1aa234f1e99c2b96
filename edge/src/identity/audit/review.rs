//! The review queue.

use bursar_shared::alerts::AlertKind;
use bursar_shared::api::{Detail, Page, PageQuery};
use bursar_shared::audit::{
    ALARM_AGE, Acknowledgement, BrandsQuery, DiscussedItem, Entry, EntryNumber, Flag, ItemQuery,
    REVIEW_TIME, Review, ReviewItem, ReviewQuery, ReviewState, ReviewSummary,
};
use bursar_shared::id::BrandId;
use bursar_shared::scope::Scope;
use serde_json::json;

use super::filters::brands_shown;
use super::{AUDIT_ENTRY, log, remarks, routes};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, ChosenBrand, Committed, Install, Json, Path, Query, Reply};
use crate::kernel::storage::{
    FromRow, InstallDb, InstallStatement, Listing, Row, across, joined, sql, update,
};
use crate::kernel::{alerts, platform};

pub(super) const ITEM: &str = "item in the review queue";

pub(super) const WITH_ENTRIES: &str = "SELECT r.*, e.entry, k.created_by AS key_maker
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

pub(super) fn find(seq: &EntryNumber) -> InstallStatement {
    sql!(
        across(AUDIT_LOG),
        joined!(WITH_ENTRIES, "WHERE r.seq = ?1"),
        seq
    )
}

pub(super) fn in_its_state(item: &ReviewItem) -> InstallStatement {
    sql!(
        install,
        "SELECT 1 FROM review_items WHERE seq = ?1 AND state = ?2",
        item.seq,
        item.state
    )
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
    (Query(query), Query(only)): (Query<ReviewQuery>, Query<ItemQuery>),
    Query(reach): Query<BrandsQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<DiscussedItem>>>> {
    let (db, state) = (&install.db, query.state.unwrap_or(ReviewState::Pending));
    let listing = Listing::across(db, across::AUDIT_LOG, WITH_ENTRIES, "r.seq")
        .filter("r.seq = ?", &only.entry)
        .filter("r.state = ?", &only.entry.is_none().then_some(state))
        .filter(log::IN_BRANDS, &brands_shown(&install, brand, &reach));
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
    let items = remarks::discussed(db, items).await?;
    Ok(Reply::new(&items.map(|discussed| {
        let item = &discussed.item;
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
        Detail::new(discussed, checks)
    })))
}

async fn summarise(db: &InstallDb, brands: Option<Vec<BrandId>>) -> Result<ReviewSummary> {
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
           AND (?3 IS NULL OR e.brand_id IN (SELECT value FROM json_each(?3)))",
        now - REVIEW_TIME,
        now - ALARM_AGE,
        brands
    );
    db.query(counts).await?.only()?.whole()
}

pub async fn summary(
    install: Install,
    ChosenBrand(brand): ChosenBrand,
    Query(reach): Query<BrandsQuery>,
) -> Result<Reply<ReviewSummary>> {
    Ok(Reply::new(
        &summarise(&install.db, brands_shown(&install, brand, &reach)).await?,
    ))
}

pub async fn acknowledge(
    install: Install,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<Acknowledgement>,
) -> Result<Committed<ReviewItem>> {
    review(&install, &seq, ReviewState::Acknowledged, &body).await
}

pub async fn flag(
    install: Install,
    Path(seq): Path<EntryNumber>,
    Json(body): Json<Flag>,
) -> Result<Committed<ReviewItem>> {
    let body = Acknowledgement {
        reason: Some(body.reason),
        remarks_seen: None,
    };
    review(&install, &seq, ReviewState::Flagged, &body).await
}

async fn review(
    install: &Install,
    seq: &EntryNumber,
    verdict: ReviewState,
    body: &Acknowledgement,
) -> Result<Committed<ReviewItem>> {
    let note = body.reason.as_deref();
    let decide = async || {
        let [item, others] = install
            .db
            .batch([find(seq), other_reviewer(install)])
            .await?;
        let before: ReviewItem = item.found(ITEM)?;
        let reviewer = install.caller.actor();
        before.check_review(verdict, &reviewer, !others.is_empty())?;

        let said = install.db.query(remarks::query(&[before.seq])).await?;
        let said = remarks::about(before.seq, &said)?;
        body.check_seen(&said)?;

        let self_review = before.is_own(&reviewer);
        let review = Review {
            by: reviewer,
            at: platform::now(),
            note: note.map(str::to_owned),
            self_review,
        };
        let mut commit = Commit::default();
        commit.require(in_its_state(&before));
        commit.forbid(remarks::more_than(before.seq, said.len()));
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
    let stale = summarise(db, None).await?.stale;
    let message = (stale > db.app.config.review_alarm_threshold)
        .then(|| format!("{stale} actions have waited 30 days or more for review."));
    alerts::set(db, AlertKind::ReviewOverdue, message).await
}
