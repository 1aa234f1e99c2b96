//! Sends what is due. Each endpoint has its own queue and its own connection, so a dead one delays
//! no other.

use bursar_shared::notifications::{ChatRefusal, Message};
use bursar_shared::time::{Span, Timestamp};
use futures_util::future::join_all;

use super::deliveries::WITH_MESSAGES;
use super::endpoints::StoredEndpoint;
use super::post::{Posted, Poster};
use crate::Result;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, InstallDb, Row, Statement, joined, sql, update};
use crate::money::billing;

const MAX_ENDPOINTS: u32 = 50;
const SLICE: usize = 20;
const MAX_SLICES: u32 = 10;

/// Longer than a slice of time-outs. If the worker stops meanwhile, the slice is sent again.
const LEASE: Span = Span::minutes(4);

pub async fn send_due(db: &InstallDb) -> Result<()> {
    // A worker has six connections, so those that have been answering get them first.
    let waiting = sql!(
        across(DUE_WORK),
        "SELECT * FROM endpoints e
         WHERE enabled AND coalesce(paused_until, '') <= ?1 AND EXISTS (
           SELECT 1 FROM message_deliveries d
           WHERE d.endpoint_id = e.id AND d.is_bulk IN (0, 1) AND d.next_attempt_at <= ?1
         )
         ORDER BY failing_since IS NOT NULL, random() LIMIT ?2",
        platform::now(),
        MAX_ENDPOINTS,
    );
    let endpoints: Vec<StoredEndpoint> = db.query(waiting).await?.all()?;
    join_all(
        endpoints
            .iter()
            .map(async |to| serve(&db.in_brand(to.brand), to).await),
    )
    .await
    .into_iter()
    .collect()
}

struct Queued {
    message: Message,
    brand_name: String,
    failures: u32,
    give_up_at: Timestamp,
}

impl FromRow for Queued {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            message: Message::from_row(row)?,
            brand_name: row.get("brand_name")?,
            failures: row.get("failures")?,
            give_up_at: row.get("give_up_at")?,
        })
    }
}

async fn serve(db: &BrandDb, to: &StoredEndpoint) -> Result<()> {
    let poster = Poster::new(&db.app, to)?;
    for _ in 0..MAX_SLICES {
        let queue = claim(db, to).await?;
        if queue.is_empty() {
            break;
        }
        let mut notes = Vec::new();
        let mut last: Option<Posted> = None;
        let mut any_delivered = false;
        for queued in &queue {
            let posted = match last.take() {
                Some(it) if it.holds_up_the_rest() => {
                    notes.push(release(to, queued));
                    last = Some(it);
                    continue;
                }
                // It did not answer the one before, and each of the rest would wait as long.
                Some(it) if it.attempt.http_status.is_none() && it.refusal.is_none() => it,
                _ => poster.post(&queued.message, &queued.brand_name).await,
            };
            notes.push(note(to, queued, &posted));
            any_delivered |= posted.attempt.error.is_none();
            last = Some(posted);
        }
        notes.push(sql!(
            "UPDATE endpoints SET failing_since = iif(?2, NULL, coalesce(failing_since, ?3))
             WHERE brand_id = :brand AND id = ?1 AND (failing_since IS NULL) <> ?2",
            to.endpoint.id,
            any_delivered,
            platform::now(),
        ));
        let stop = last.filter(Posted::holds_up_the_rest);
        let refusal = stop.as_ref().and_then(|it| it.refusal);
        if let Some(ChatRefusal::Pause(pause)) = refusal {
            let until = platform::now() + pause;
            notes.push(update!("endpoints" { paused_until: until } where { id: to.endpoint.id }));
        }
        db.batch_all(notes).await?;
        if refusal == Some(ChatRefusal::Gone) {
            let why = stop.and_then(|it| it.attempt.error);
            to.give_up(db, why.as_deref()).await?;
        }
        if queue.len() < SLICE || !any_delivered || refusal.is_some() {
            break;
        }
    }
    Ok(())
}

async fn claim(db: &BrandDb, to: &StoredEndpoint) -> Result<Vec<Queued>> {
    const DUE: &str = "AND message_seq IN (
        SELECT message_seq FROM message_deliveries
        WHERE +brand_id = :brand AND endpoint_id = ?1 AND is_bulk IN (0, 1) AND next_attempt_at <= ?2
        ORDER BY is_bulk, next_attempt_at, message_seq LIMIT ?3
      )";
    let (now, id) = (platform::now(), &to.endpoint.id);
    // One batch is one transaction, so nobody else can read these between the two statements.
    let reads = [
        sql!(
            joined!(
                WITH_MESSAGES,
                "WHERE d.brand_id = :brand AND d.endpoint_id = ?1",
                DUE,
                "ORDER BY d.is_bulk, m.seq"
            ),
            id,
            now,
            SLICE,
        ),
        sql!(
            joined!(
                "UPDATE message_deliveries SET next_attempt_at = ?4
                 WHERE brand_id = :brand AND endpoint_id = ?1",
                DUE,
            ),
            id,
            now,
            SLICE,
            now + LEASE,
        ),
    ];
    let [queue, _] = db.batch(reads).await?;
    let mut queue: Vec<Queued> = queue.all()?;
    fill_in_entitlements(db, &mut queue).await?;
    Ok(queue)
}

/// Stored the first time, so that every endpoint and every attempt gets the same body.
async fn fill_in_entitlements(db: &BrandDb, queue: &mut [Queued]) -> Result<()> {
    let mut empty: Vec<_> = (queue.iter_mut())
        .filter_map(|it| Some((it.message.awaits_entitlement_of()?, &mut it.message)))
        .collect();
    let reads: Vec<_> = empty
        .iter()
        .map(|(player, _)| billing::entitlement_rows(player))
        .collect();
    let mut writes = Vec::new();
    for ((player, message), rows) in empty.iter().zip(db.batch_all(reads).await?) {
        writes.push(sql!(
            "UPDATE messages SET data = coalesce(data, ?2) WHERE brand_id = :brand AND id = ?1
             RETURNING data",
            message.id,
            billing::entitlement_from(player.clone(), &rows)?,
        ));
    }
    for ((_, message), stored) in empty.iter_mut().zip(db.batch_all(writes).await?) {
        message.data = stored.only()?.json("data")?;
    }
    Ok(())
}

/// For one that was claimed and not tried.
fn release(to: &StoredEndpoint, queued: &Queued) -> Statement {
    update!("message_deliveries" { next_attempt_at: platform::now() }
        where { endpoint_id: to.endpoint.id, message_seq: queued.message.version })
}

fn note(to: &StoredEndpoint, queued: &Queued, Posted { attempt, refusal }: &Posted) -> Statement {
    let give_up_at = match refusal {
        Some(ChatRefusal::BadMessage) => attempt.at,
        _ => queued.give_up_at,
    };
    let progress = attempt.progress(queued.failures, give_up_at);
    sql!(
        "UPDATE message_deliveries SET status = ?3, next_attempt_at = ?4, failures = ?5,
           attempts = json_insert(
             iif(json_array_length(attempts) < 50, attempts, json_remove(attempts, '$[0]')),
             '$[#]', json(?6))
         WHERE brand_id = :brand AND endpoint_id = ?1 AND message_seq = ?2",
        to.endpoint.id,
        queued.message.version,
        progress.status,
        progress.next_attempt_at,
        progress.failures,
        attempt,
    )
}
