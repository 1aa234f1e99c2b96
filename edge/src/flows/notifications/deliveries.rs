//! What has been sent to an endpoint, and sending it again.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::id::{EndpointId, MessageId};
use bursar_shared::notifications::{
    DeliveryQuery, Message, MessageBrand, OutgoingDelivery, RETRY_TIME, ResendSince, Resent,
};
use serde_json::{Value, json};

use super::endpoints::StoredEndpoint;
use super::{ENDPOINT, SEND_MESSAGES};
use crate::Result;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Listing, Row, Statement, sql};

pub const WITH_MESSAGES: &str = "SELECT m.*, b.code AS brand_code, b.name AS brand_name, d.status,
      d.next_attempt_at, d.give_up_at, d.failures, d.attempts
    FROM message_deliveries d
    CROSS JOIN messages m ON m.seq = d.message_seq AND +m.brand_id = d.brand_id
    CROSS JOIN brands b ON b.id = m.brand_id";

/// The same rows, found by way of the messages' index.
const FROM_MESSAGES: &str = "SELECT m.*, b.code AS brand_code, d.status, d.next_attempt_at,
      d.give_up_at, d.failures, d.attempts
    FROM messages m
    CROSS JOIN message_deliveries d ON d.message_seq = m.seq AND d.brand_id = m.brand_id
    CROSS JOIN brands b ON b.id = m.brand_id";

const MAX_RESENT: usize = 5000;

impl FromRow for Message {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            kind: row.get("type")?,
            timestamp: row.get("created_at")?,
            brand: MessageBrand {
                id: row.get("brand_id")?,
                code: row.get("brand_code")?,
            },
            subject: row.get("subject")?,
            version: row.get("seq")?,
            data: row.json("data")?,
        })
    }
}

impl FromRow for OutgoingDelivery {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            message: Message::from_row(row)?,
            status: row.get("status")?,
            next_attempt_at: row.get("next_attempt_at")?,
            attempts: row.json("attempts")?,
        })
    }
}

pub async fn list(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Query(query): Query<DeliveryQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<OutgoingDelivery>>> {
    StoredEndpoint::load(&tenant, &id).await?;
    let listing = match &query.kind {
        None => Listing::new(&tenant.db, WITH_MESSAGES, "d.message_seq"),
        Some(kind) => Listing::new(&tenant.db, FROM_MESSAGES, "m.seq").with("m.type = ?", kind),
    };
    let listing = listing
        .with("d.endpoint_id = ?", &id)
        // Without the hint, SQLite goes by the primary key.
        .filter("unlikely(d.status = ?)", &query.status)
        .filter(
            "unlikely(d.status IN ('pending', 'failed')) AND d.failures >= ?",
            &(query.failing == Some(true)).then_some(1),
        )
        .filter(
            "d.status = 'delivered' OR d.failures = ?",
            &(query.failing == Some(false)).then_some(0),
        );
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn resend(
    tenant: Tenant,
    Path((id, message)): Path<(EndpointId, MessageId)>,
) -> Result<Committed<Resent>> {
    let select = |to: &StoredEndpoint| {
        sql!(
            "SELECT seq, created_at FROM messages
             WHERE brand_id = :brand AND id = ?1 AND (?2 = 'standard' OR is_for_people)",
            message,
            to.endpoint.format,
        )
    };
    queue_again(&tenant, &id, &select, json!({ "message": message })).await
}

pub async fn resend_since(
    tenant: Tenant,
    Path(id): Path<EndpointId>,
    Json(body): Json<ResendSince>,
) -> Result<Committed<Resent>> {
    let select = |to: &StoredEndpoint| {
        sql!(
            "SELECT seq, created_at FROM messages
             WHERE brand_id = :brand AND created_at >= ?1
               AND (?2 = '[]' OR type IN (SELECT value FROM json_each(?2)))
               AND (?4 = 'standard' OR is_for_people)
             ORDER BY seq LIMIT ?3",
            body.since,
            to.endpoint.types,
            MAX_RESENT,
            to.endpoint.format,
        )
    };
    queue_again(&tenant, &id, &select, json!({ "since": body.since })).await
}

async fn queue_again(
    tenant: &Tenant,
    id: &EndpointId,
    select: &dyn Fn(&StoredEndpoint) -> Statement,
    asked: Value,
) -> Result<Committed<Resent>> {
    let decide = async || {
        let to = StoredEndpoint::load(tenant, id).await?;
        to.endpoint.check_resend()?;
        let messages = tenant.db.query(select(&to)).await?.0;
        if messages.is_empty() && asked.get("message").is_some() {
            return Err(ApiError::not_found("message"));
        }
        let seqs = messages
            .iter()
            .map(|row| row.get("seq"))
            .collect::<Result<Vec<u64>>>()?;
        let now = platform::now();
        let mut commit = to.commit();
        commit.write(sql!(
            "INSERT INTO message_deliveries (endpoint_id, message_seq, brand_id, next_attempt_at,
               give_up_at)
             SELECT ?1, seq, brand_id, ?3, ?4 FROM messages
             WHERE brand_id = :brand AND seq IN (SELECT value FROM json_each(?2))
             ON CONFLICT DO UPDATE
             SET status = 'pending', failures = 0, next_attempt_at = ?3, give_up_at = ?4",
            id,
            seqs,
            now,
            now + RETRY_TIME,
        ));
        commit.then_run(SEND_MESSAGES);
        let resent = Resent {
            queued: seqs.len(),
            continue_from: messages
                .get(MAX_RESENT - 1)
                .map(|row| row.get("created_at"))
                .transpose()?,
        };
        Ok(Change::new(ENDPOINT.of(id), commit, &resent).recording(&(), &asked))
    };
    tenant.mutate(decide).await
}
