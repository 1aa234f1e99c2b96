//! Tries held events again: when what they waited for arrives, and on a schedule.

use bursar_shared::api::ErrorCode;
use bursar_shared::billing::Awaited;
use bursar_shared::id::{ConnectionId, EventId};
use bursar_shared::time::Span;
use bursar_shared::webhooks::Trigger;

use super::examine::take_in;
use super::log::StoredEvent;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Statement, joined, sql, update};

const SLICE: u32 = 25;
/// Claiming an event puts its retry off for this long. So two runs do not both take it, and one
/// that keeps failing does not block those behind it.
const LEASE: Span = Span::minutes(5);

/// Followed by the `seq` of the events to claim until `?1`.
const CLAIM: &str = "UPDATE webhook_events SET retry_at = ?1 WHERE status = 'held' AND seq IN";

/// Those that waited for the plan are made due in its commit, so that the job finishes what is not
/// got to before the answer.
pub(super) fn on_plan_named(db: &BrandDb, name: &str, commit: &mut Commit) {
    let (db, awaited) = (db.clone(), Awaited::plan(name));
    commit.write(
        update!("webhook_events" { retry_at: platform::now() } where { waiting_for: awaited }),
    );
    commit.then_await(async move {
        let claim = sql!(
            joined!(
                CLAIM,
                "(SELECT seq FROM webhook_events
                  WHERE brand_id = :brand AND waiting_for = ?2 LIMIT ?3)
                RETURNING id"
            ),
            platform::now() + LEASE,
            awaited,
            SLICE,
        );
        if let Err(cause) = retry_claimed(&db, claim).await {
            db.app.log.warn("Held events are left to the job.", &cause);
        }
    });
}

/// For when a connection has a new way to find its players.
pub fn retry_those_without_a_player(connection: &ConnectionId) -> Statement {
    sql!(
        "UPDATE webhook_events SET retry_at = ?2
         WHERE brand_id = :brand AND status = 'held' AND +reason = 'no_player' AND +connection_id = ?1",
        connection,
        platform::now(),
    )
}

pub(super) async fn retry_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        across(DUE_WORK),
        joined!(
            CLAIM,
            "(SELECT seq FROM webhook_events WHERE retry_at <= ?2 ORDER BY retry_at LIMIT ?3)
            RETURNING id, brand_id"
        ),
        now + LEASE,
        now,
        SLICE,
    );
    let mut outcome = Ok(());
    for row in &db.query(claim).await?.0 {
        outcome = retry(&db.in_brand_of(row)?, &row.get("id")?)
            .await
            .and(outcome);
    }
    outcome
}

/// Only once, so that sending a captured delivery over and over cannot flood the provider's API.
pub(super) async fn for_the_first_time(db: &BrandDb, id: &EventId) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        joined!(
            CLAIM,
            "(SELECT seq FROM webhook_events
            WHERE +brand_id = :brand AND id = ?2 AND retries = 0 AND retry_at < ?3)
            RETURNING id"
        ),
        now + LEASE,
        id,
        now + LEASE.half(),
    );
    retry_claimed(db, claim).await
}

/// Gives the last failure, after trying them all.
async fn retry_claimed(db: &BrandDb, claim: Statement) -> Result<()> {
    let mut outcome = Ok(());
    for row in &db.query(claim).await?.0 {
        outcome = retry(db, &row.get("id")?).await.and(outcome);
    }
    outcome
}

async fn retry(db: &BrandDb, id: &EventId) -> Result<()> {
    let attempt = async {
        let stored = StoredEvent::load(db, id).await?;
        take_in(db, &stored.arrival(&db.app, Trigger::Retry)?).await
    };
    match attempt.await {
        // Its connection has been disconnected, so it is left to an operator.
        Err(cause) if cause.code == ErrorCode::NotFound => {
            let stop = update!("webhook_events" { retry_at: () } where { id: id });
            db.query(stop).await.map(drop)
        }
        outcome => outcome.map(drop),
    }
}
