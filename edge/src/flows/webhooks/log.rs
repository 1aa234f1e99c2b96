//! The event log's rows.

use bursar_shared::api::ApiError;
use bursar_shared::billing::Hold;
use bursar_shared::billing::{BillingUpdate, Effect};
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{ConnectionId, EventId};
use bursar_shared::webhooks::{
    Amounts, Attempt, AttemptOutcome, Delivery, Event, EventState, Trigger,
};

use crate::Result;
use crate::gateways::interface::Arrival;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, joined, sql};
use crate::money::billing::Source;

/// Rejected deliveries that are kept for each connection.
const MAX_REJECTED: u32 = 200;

/// What a list shows. The stored delivery is large, and is left out.
macro_rules! event_columns {
    () => {
        "e.seq, e.id, e.provider, e.connection_id AS connection, e.event_id, e.event_type,
         e.status, e.reason, e.detail, e.waiting_for, e.player, e.payment_reference,
         e.attempt_count, e.retry_at, e.received_at,
         (SELECT s.id FROM subscriptions s
           WHERE s.brand_id = e.brand_id AND s.id = e.subscription_id)
           AS subscription"
    };
}

/// Adds the attempt `?1`. The first attempt and the latest 19 are kept.
macro_rules! add_attempt {
    () => {
        "attempt_count = attempt_count + 1,
         attempts = json_insert(
           iif(json_array_length(attempts) < 20, attempts, json_remove(attempts, '$[1]')),
           '$[#]', json(?1))"
    };
}

const WHOLE_EVENTS: &str = concat!(
    "SELECT ",
    event_columns!(),
    ", e.version, e.retries, e.body_trusted, e.attempts, e.effects, e.amounts, e.delivery,
     EXISTS (SELECT 1 FROM processed_webhook_events p
             WHERE p.brand_id = e.brand_id AND p.connection_id = e.connection_id
              AND p.event_id = e.event_id) AS processed
     FROM webhook_events e"
);

impl FromRow for Event {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub fn listing(db: &BrandDb) -> Listing {
    let select = concat!("SELECT ", event_columns!(), " FROM webhook_events e");
    Listing::new(db, select, "e.seq")
}

pub struct StoredEvent {
    pub event: Event,

    pub version: u32,
    pub retries: u32,
    pub body_trusted: bool,
    pub processed: bool,
    pub attempts: Vec<Attempt>,
    pub effects: Vec<Effect>,
    pub amounts: Option<Amounts>,
    delivery: Option<Encrypted>,
}

impl FromRow for StoredEvent {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            event: row.whole()?,

            version: row.get("version")?,
            retries: row.get("retries")?,
            body_trusted: row.flag("body_trusted")?,
            processed: row.flag("processed")?,
            attempts: row.json("attempts")?,
            effects: row.json("effects")?,
            amounts: row.json("amounts")?,
            delivery: row.get("delivery")?,
        })
    }
}

impl StoredEvent {
    pub async fn load(db: &BrandDb, id: &EventId) -> Result<Self> {
        let query = sql!(
            joined!(WHOLE_EVENTS, "WHERE e.brand_id = :brand AND e.id = ?1"),
            id
        );
        db.query(query).await?.found("event")
    }

    pub fn find_genuine(connection: &ConnectionId, event_id: &str) -> Statement {
        sql!(
            joined!(
                WHOLE_EVENTS,
                "WHERE +e.brand_id = :brand AND e.connection_id = ?1 AND e.event_id = ?2
               AND e.status <> 'rejected'"
            ),
            connection,
            event_id
        )
    }

    pub fn state_of(logged: Option<&Self>) -> EventState {
        logged.map_or_else(EventState::default, |it| EventState {
            status: Some(it.event.status),
            reason: it.event.reason,
            is_processed: it.processed,
            is_body_trusted: it.body_trusted,
        })
    }

    pub fn unchanged(&self) -> Statement {
        sql!(
            "SELECT 1 FROM webhook_events WHERE brand_id = :brand AND id = ?1 AND version = ?2",
            self.event.id,
            self.version,
        )
    }

    pub fn encrypted_delivery(&self) -> Result<&Encrypted> {
        (self.delivery.as_ref()).ok_or_else(|| {
            ApiError::conflict(
                "The body of this delivery is gone: it was older than WEBHOOK_BODY_RETENTION_DAYS, \
                 its player was erased, or it was rejected and too large to keep.",
            )
        })
    }

    pub fn delivery(&self, app: &App) -> Result<Delivery> {
        Delivery::from_bytes(&app.decrypt(&self.event.id, self.encrypted_delivery()?)?)
            .ok_or_else(|| app.fault(format!("The delivery of {} is malformed.", self.event.id)))
    }

    pub fn arrival(&self, app: &App, trigger: Trigger) -> Result<Arrival> {
        let Event {
            provider,
            connection,
            ..
        } = &self.event;
        Ok(Arrival {
            received_at: self.event.received_at,
            stored_as: Some(self.event.id.clone()),
            ..Arrival::new(*provider, connection.clone(), self.delivery(app)?, trigger)
        })
    }
}

pub fn attempt(trigger: Trigger, outcome: AttemptOutcome, detail: Option<&str>) -> Attempt {
    Attempt {
        at: platform::now(),
        trigger,
        outcome,
        detail: detail.map(str::to_owned),
    }
}

pub fn add_attempt(id: &EventId, attempt: &Attempt) -> Statement {
    sql!(
        concat!(
            "UPDATE webhook_events SET ",
            add_attempt!(),
            " WHERE brand_id = :brand AND id = ?2"
        ),
        attempt,
        id
    )
}

/// Marks as applied the events that waited for what has now arrived. Their facts were recorded
/// when they came, so they take effect in this same commit.
pub fn release(source: &Source, update: &BillingUpdate, cause: &str, commit: &mut Commit) {
    if update.arrived.is_empty() {
        return;
    }
    // A sale that waited for its subscription must go on waiting if that does not explain it.
    for payment in (update.payments.iter().map(|it| &it.after)).filter(|it| it.is_unexplained()) {
        let hold = Hold::unexplained(payment);
        commit.write(sql!(
            "UPDATE webhook_events INDEXED BY webhook_events_waiting
             SET reason = ?1, detail = ?2, waiting_for = ?3, retry_at = ?4, version = version + 1
             WHERE brand_id = :brand AND waiting_for IS NOT NULL AND +payment_reference = ?5
               AND waiting_for IN (SELECT value FROM json_each(?6))",
            hold.reason,
            hold.detail,
            hold.awaited,
            platform::now(),
            payment.reference,
            update.arrived,
        ));
    }
    let detail = format!("Settled by {cause}.");
    const RELEASE: &str = concat!(
        "UPDATE webhook_events INDEXED BY webhook_events_waiting SET ",
        add_attempt!(),
        ", status = 'applied', reason = NULL, waiting_for = NULL, retry_at = NULL, detail = ?2,
           player = coalesce(player, ?3), subscription_id = coalesce(subscription_id, ?4),
           version = version + 1
         WHERE brand_id = :brand AND waiting_for IS NOT NULL
           AND waiting_for IN (SELECT value FROM json_each(?5))
         RETURNING 1"
    );
    commit.write(sql!(
        RELEASE,
        attempt(Trigger::Release, AttemptOutcome::Applied, Some(&detail)),
        detail,
        update.player,
        update
            .subscription
            .as_ref()
            .map(|it| source.subscription_id(it)),
        update.arrived,
    ));
}

pub async fn effects_of(db: &BrandDb, id: &EventId) -> Result<Vec<Effect>> {
    Ok(StoredEvent::load(db, id).await?.effects)
}

pub fn trim_rejected(connection: &ConnectionId) -> Statement {
    sql!(
        "DELETE FROM webhook_events WHERE brand_id = :brand AND seq IN (
           SELECT seq FROM webhook_events
           WHERE +brand_id = :brand AND connection_id = ?1 AND status = 'rejected'
           ORDER BY seq DESC LIMIT -1 OFFSET ?2
         )",
        connection,
        MAX_REJECTED,
    )
}
