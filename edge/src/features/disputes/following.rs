//! Keeps each dispute's row in step with billing's facts, the provider's events and its API.

use bursar_shared::api::{ErrorCode, Reference};
use bursar_shared::billing::{BillingUpdate, Books, Dispute, DisputeState, References};
use bursar_shared::disputes::{DisputeReport, ResponseStatus, next_check};
use bursar_shared::time::Span;

use super::cases::{AtProvider, StoredDispute};
use super::{cancelling, responses};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Statement, sql, update};
use crate::money::billing::{Source, StoredBooks};

const SLICE: u32 = 10;

/// How long until work that failed, or is unfinished, is taken up again.
const RETRY: Span = Span::minutes(10);

pub(super) fn on_billing_update(
    _: &Source,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    for standing in books.disputes_in(update) {
        commit.write(save_state(standing.word));
    }
}

/// The provider is asked at once if its word has come without the details. A check that is planned
/// is never put off here or by the details, since an answer may be waiting to be settled by it.
fn save_state(word: &Dispute) -> Statement {
    let now = platform::now();
    sql!(
        "INSERT INTO disputes (brand_id, reference, payment_reference, state, state_at, check_at, cancel_at)
         SELECT :brand, ?1, ?2, ?3, ?4, ?5,
           iif(?3 = 'lost' AND settings ->> '$.dispute_policy.cancel_when_lost', ?5, NULL)
         FROM brands WHERE id = :brand
         ON CONFLICT (brand_id, reference) DO UPDATE SET
           payment_reference = ?2, state = ?3, state_at = ?4,
           check_at = iif(details_at >= ?4, coalesce(check_at, ?6), ?5),
           cancel_at = iif(state = ?3, cancel_at, excluded.cancel_at)",
        word.dispute,
        word.payment,
        word.state,
        word.as_of,
        now,
        next_check(word.state, now),
    )
}

/// A new row is `open` until billing's word follows, in the same commit or when its payment arrives.
/// Of two descriptions with one time, the later to arrive wins, and keeps what it leaves out.
pub(super) fn on_report(report: &DisputeReport, commit: &mut Commit) {
    commit.write(sql!(
        "INSERT INTO disputes (brand_id, reference, payment_reference, state, state_at, details, details_at)
         VALUES (:brand, ?1, ?2 ->> '$.payment_references[0]', 'open', ?3, ?2, ?3)
         ON CONFLICT (brand_id, reference) DO UPDATE SET details_at = ?3, problem = NULL,
           details = iif(details_at < ?3 OR details IS NULL, ?2, json_patch(details, json_patch('{}', ?2)))
         WHERE coalesce(details_at, '') <= ?3",
        report.id,
        report.details,
        report.as_of,
    ));
}

pub(super) async fn follow_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let claims = [
        // The last release records disputes until this one's upload ends, which is after the migration.
        sql!(
            across(DUE_WORK),
            "INSERT OR IGNORE INTO disputes (brand_id, reference, payment_reference, state, state_at, check_at)
             SELECT brand_id, reference, payment_reference, 'open', state_at, ?1 FROM dispute_facts f
             WHERE payment_state = 'open' AND NOT EXISTS (
               SELECT 1 FROM disputes WHERE brand_id = f.brand_id AND payment_reference = f.payment_reference)",
            now,
        ),
        sql!(
            across(DUE_WORK),
            "UPDATE disputes SET check_at = ?2 WHERE seq IN (
               SELECT seq FROM disputes WHERE check_at <= ?1 ORDER BY state <> 'open', check_at LIMIT ?3)
             RETURNING brand_id, reference",
            now,
            now + RETRY,
            SLICE,
        ),
        sql!(
            across(DUE_WORK),
            "UPDATE disputes SET cancel_at = ?2 WHERE seq IN (
               SELECT seq FROM disputes WHERE cancel_at <= ?1 ORDER BY cancel_at LIMIT ?3)
             RETURNING brand_id, reference",
            now,
            now + RETRY,
            SLICE,
        ),
    ];
    let [_, to_check, to_cancel] = db.batch(claims).await?;
    let mut outcome = Ok(());
    for row in &to_check.0 {
        outcome = outcome.and(check(&db.in_brand_of(row)?, &row.get("reference")?).await);
    }
    for row in &to_cancel.0 {
        let (db, id) = (db.in_brand_of(row)?, row.get("reference")?);
        outcome = outcome.and(cancelling::after_loss(&db, &id).await);
    }
    outcome
}

async fn check(db: &BrandDb, id: &Reference) -> Result<()> {
    let stored = StoredDispute::load(db, id).await?;
    let Err(error) = catch_up(db, &stored).await else {
        return Ok(());
    };
    let now = platform::now();
    let check_at = match error.code {
        ErrorCode::ProviderUnavailable => Some(now + RETRY),
        // It is refused, or there is no connection. Nothing is lost by giving up one that is over.
        ErrorCode::ProviderRefused | ErrorCode::Conflict => next_check(stored.case.state, now),
        _ => return Err(error),
    };
    let problem = error.to_string();
    let note = update!("disputes" { check_at: check_at, problem: problem } where { reference: id });
    db.query(note).await.map(drop)
}

/// Records what the provider says now: of the case, and of an answer whose fate is not known.
pub(super) async fn catch_up(db: &BrandDb, stored: &StoredDispute) -> Result<()> {
    let AtProvider {
        connection, report, ..
    } = stored.ask_provider(db).await?;
    let (now, id) = (platform::now(), &report.id);
    let answers = responses::of(db, id, false).await?;
    for response in (answers.iter()).filter(|it| it.status == ResponseStatus::Requested) {
        match response.status_by(&report, now) {
            ResponseStatus::Requested => {}
            status @ ResponseStatus::Failed => {
                responses::settle(db, response, status, Some("It never reached the provider."))
                    .await?;
            }
            status => responses::settle(db, response, status, None).await?,
        }
    }
    db.transact(async || {
        let mut commit = Commit::default();
        if report.state != stored.case.state {
            let mut books = StoredBooks::load(db, References::of(&report.facts)).await?;
            let update = books.apply(db, &report.facts).await?;
            commit = Source::of(&connection).commit(&books, &update, "reading the dispute");
            // The facts may have been on record, and only the row behind them.
            if let Some(word) = books.books.word_on(&update, id, &stored.payment_reference) {
                commit.write(save_state(word));
            }
        }
        on_report(&report, &mut commit);
        commit.write(sql!(
            "UPDATE disputes SET problem = NULL, check_at = CASE
               WHEN EXISTS (SELECT 1 FROM dispute_responses
                            WHERE brand_id = :brand AND dispute = ?1 AND status = 'requested') THEN ?2
               WHEN state = 'open' THEN ?3 END
             WHERE brand_id = :brand AND reference = ?1",
            id,
            now + RETRY,
            next_check(DisputeState::Open, now),
        ));
        Ok((commit, ()))
    })
    .await
}
