//! What operators do with the event log.

use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::id::EventId;
use bursar_shared::webhooks::{
    AttemptOutcome, Event, EventDetail, EventQuery, EventStatus, HeldCause, RawDelivery, Receipt,
    Trigger,
};
use serde_json::json;

use super::log::{self, StoredEvent};
use crate::Result;
use crate::commit::Commit;
use crate::http::{Change, Json, Path, Query, Reply, Tenant};
use crate::storage::{Row, sql, update};

pub async fn list(
    tenant: Tenant,
    Query(query): Query<EventQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Event>>> {
    let listing = log::listing(tenant.brand)
        .by("e.event_id = ?", &query.event_id)
        .by("e.subscription_id = ?", &query.subscription)
        .by("e.player = ?", &query.player)
        .by("e.status = 'held' AND e.reason = ?", &query.reason)
        .by("e.status = ?", &query.status)
        .by("e.event_type = ?", &query.event_type)
        .by("e.connection_id = ?", &query.connection)
        .by("e.provider = ?", &query.provider)
        .filter("e.received_at >= ?", &query.from)
        .filter("e.received_at < ?", &query.to)
        .within_hours("webhooks", query.from, query.to);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn held_causes(tenant: Tenant) -> Result<Reply<Page<HeldCause>>> {
    // A payment for an unknown plan waits for its subscription, and so does not name the plan. It
    // has the same detail as the events that do.
    let causes = sql!(
        "SELECT reason, provider, count(*) AS events, min(received_at) AS oldest_at,
                max(iif(waiting_for LIKE 'plan:%', substr(waiting_for, 6), NULL)) AS plan
         FROM webhook_events WHERE brand_id = ?1 AND status = 'held'
         GROUP BY reason, provider, iif(reason = 'unknown_plan', detail, NULL)
         ORDER BY events DESC, oldest_at LIMIT 100",
        tenant.brand,
    );
    let rows = tenant.app.db.query(causes).await?;
    let causes = rows.0.iter().map(Row::whole).collect::<Result<_>>()?;
    Ok(Reply::new(&Page::whole(causes)))
}

pub async fn show(tenant: Tenant, Path(id): Path<EventId>) -> Result<Reply<Detail<EventDetail>>> {
    let stored = StoredEvent::load(&tenant.app, tenant.brand, &id).await?;
    let is_kept = stored.sealed_delivery().map(drop);
    let checks = vec![
        (
            "canViewRaw",
            tenant.may("webhook.view_raw").and(is_kept.clone()),
        ),
        ("canReplay", tenant.may("webhook.replay").and(is_kept)),
        (
            "canAccept",
            tenant
                .may("webhook.accept")
                .and(stored.event.check_accept()),
        ),
        (
            "canDismiss",
            tenant
                .may("webhook.dismiss")
                .and(stored.event.check_dismiss()),
        ),
    ];
    let event = EventDetail {
        event: stored.event,
        attempts: stored.attempts,
        effects: stored.effects,
    };
    Ok(Reply::new(&Detail::new(event, checks)))
}

pub async fn show_raw(tenant: Tenant, Path(id): Path<EventId>) -> Result<Reply<RawDelivery>> {
    let stored = StoredEvent::load(&tenant.app, tenant.brand, &id).await?;
    let delivery = stored.delivery(&tenant.app)?;
    tenant.audit_read(Target::new("webhook", &id)).await?;
    Ok(Reply::new(&delivery.without_signature()))
}

pub async fn replay(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Receipt>> {
    examine_again(&tenant, &id, Trigger::Replay, body).await
}

pub async fn accept(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Receipt>> {
    examine_again(&tenant, &id, Trigger::Accept, body).await
}

async fn examine_again(
    tenant: &Tenant,
    id: &EventId,
    trigger: Trigger,
    body: WithReason,
) -> Result<Reply<Receipt>> {
    let app = &tenant.app;
    let decide = async || {
        let stored = StoredEvent::load(app, tenant.brand, id).await?;
        if trigger == Trigger::Accept {
            stored.event.check_accept()?;
        }
        let (mut commit, receipt) = stored.arrival(app, trigger)?.examine(app).await?;
        commit.require(stored.unchanged());
        Ok(audited(&stored.event, commit, &receipt).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn dismiss(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Receipt>> {
    let decide = async || {
        let stored = StoredEvent::load(&tenant.app, tenant.brand, &id).await?;
        stored.event.check_dismiss()?;
        let receipt = Receipt {
            id: id.clone(),
            outcome: AttemptOutcome::Ignored,
            reason: None,
            detail: Some("Dismissed by an operator.".into()),
        };
        let attempt = log::attempt(Trigger::Dismiss, receipt.outcome, body.reason.as_deref());
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        commit.write(update!("webhook_events" {
            status: EventStatus::Ignored,
            reason: (),
            dismissed_reason: stored.event.reason,
            detail: receipt.detail,
            waiting_for: (),
            retry_at: (),
            version: stored.version + 1,
        } where { brand_id: tenant.brand, id: id }));
        commit.write(log::add_attempt(tenant.brand, &id, &attempt));
        Ok(audited(&stored.event, commit, &receipt).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

fn audited(before: &Event, commit: Commit, receipt: &Receipt) -> Change<Receipt> {
    Change::new(Target::new("webhook", &before.id), commit, receipt).recording(
        &json!({ "status": before.status, "reason": before.reason }),
        &json!({ "status": receipt.outcome, "reason": receipt.reason }),
    )
}
