//! Sends what is due. Each endpoint has its own queue and its own connection, so a dead one delays
//! no other.

use bursar_shared::address;
use bursar_shared::notifications::{DeliveryAttempt, Message, SigningSecrets};
use bursar_shared::time::{Span, Timestamp};
use futures_util::future::join_all;
use url::Url;
use worker::Method;

use super::deliveries::WITH_MESSAGES;
use super::endpoints::StoredEndpoint;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{self, Outbound};
use crate::kernel::storage::{BrandDb, FromRow, InstallDb, Row, Statement, joined, parameter, sql};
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
         WHERE enabled AND EXISTS (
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
    failures: u32,
    give_up_at: Timestamp,
}

impl FromRow for Queued {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            message: Message::from_row(row)?,
            failures: row.get("failures")?,
            give_up_at: row.get("give_up_at")?,
        })
    }
}

async fn serve(db: &BrandDb, to: &StoredEndpoint) -> Result<()> {
    let secrets = to.secrets(&db.app)?;
    for _ in 0..MAX_SLICES {
        let queue = claim(db, to).await?;
        let mut notes = Vec::new();
        let mut last: Option<DeliveryAttempt> = None;
        let mut any_delivered = false;
        for queued in &queue {
            let attempt = match last.filter(|it| it.http_status.is_none()) {
                // It did not answer the one before, and each of the rest would wait as long.
                Some(silence) => silence,
                None => post(&db.app, to, &secrets, &queued.message).await,
            };
            notes.push(note(to, queued, &attempt));
            any_delivered |= attempt.error.is_none();
            last = Some(attempt);
        }
        if queue.is_empty() {
            break;
        }
        notes.push(sql!(
            "UPDATE endpoints SET failing_since = iif(?2, NULL, coalesce(failing_since, ?3))
             WHERE brand_id = :brand AND id = ?1 AND (failing_since IS NULL) <> ?2",
            to.endpoint.id,
            any_delivered,
            platform::now(),
        ));
        db.batch_all(notes).await?;
        if queue.len() < SLICE || !any_delivered {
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

async fn post(
    app: &App,
    to: &StoredEndpoint,
    secrets: &SigningSecrets,
    message: &Message,
) -> DeliveryAttempt {
    let (at, url) = (platform::now(), &to.endpoint.url);
    // Checked again, for a database that was filled in development and moved.
    if !Url::parse(url)
        .is_ok_and(|url| address::check_outbound(&url, app.config.environment).is_ok())
    {
        return DeliveryAttempt {
            at,
            http_status: None,
            error: Some("The address is not allowed in production.".into()),
        };
    }
    let body = parameter(message).to_string();
    let headers = secrets.headers(&message.id, &body, at);
    let request = Outbound::new(Method::Post, url).body("application/json", body);
    let status = headers
        .into_iter()
        .fold(request, |it, (name, value)| it.header(name, value))
        .status()
        .await;
    DeliveryAttempt::answered(at, status.ok())
}

fn note(to: &StoredEndpoint, queued: &Queued, attempt: &DeliveryAttempt) -> Statement {
    let progress = attempt.progress(queued.failures, queued.give_up_at);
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
