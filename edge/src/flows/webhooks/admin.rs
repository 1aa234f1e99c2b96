//! What operators do with the event log.

use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::billing::SubscriptionState;
use bursar_shared::connections::without_signature;
use bursar_shared::console::{PaymentEventsQuery, WithClues};
use bursar_shared::id::EventId;
use bursar_shared::scope::Scope;
use bursar_shared::time::{Span, Timestamp};
use bursar_shared::webhooks::{
    Acceptance, Assignment, AttemptOutcome, Event, EventDetail, EventQuery, EventStatus, HeldCause,
    RawDelivery, Receipt, Trigger,
};
use serde_json::{Value, json};

use super::examine::examine;
use super::log::{self, StoredEvent};
use super::{WEBHOOK, clues, routes};
use crate::Result;
use crate::gateways::interface::Arrival;
use crate::kernel::commit::Commit;
use crate::kernel::error::internal_error;
use crate::kernel::http::{
    Ability, Change, Committed, Disclosed, Json, Path, Query, Reply, Tenant,
};
use crate::kernel::offers::Search;
use crate::kernel::storage::{InstallStatement, Row, Statement, sql, update};
use crate::money::billing::Source;
use crate::money::catalogue;

pub async fn list(
    tenant: Tenant,
    Query(query): Query<EventQuery>,
    Query(of): Query<PaymentEventsQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<WithClues<Event>>>> {
    let listing = log::listing(&tenant.db)
        .by("e.event_id = ?", &query.event_id)
        .by("e.payment_reference = ?", &of.payment_reference)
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
    let Page::<Event> { items, next_cursor } = listing.page(&page).await?;
    let items = clues::add_to(&tenant.db, items, |it| &it.id).await?;
    Ok(Reply::new(&Page { items, next_cursor }))
}

pub async fn held_causes(tenant: Tenant) -> Result<Reply<Page<HeldCause>>> {
    // A payment for an unknown plan waits for its subscription, and so does not name the plan. It
    // has the same detail as the events that do.
    let causes = sql!(
        "SELECT reason, provider, count(*) AS events, min(received_at) AS oldest_at,
                max(iif(waiting_for LIKE 'plan:%', substr(waiting_for, 6), NULL)) AS plan
         FROM webhook_events WHERE brand_id = :brand AND status = 'held'
         GROUP BY reason, provider, iif(reason = 'unknown_plan', detail, NULL)
         ORDER BY events DESC, oldest_at LIMIT 100",
    );
    let rows = tenant.db.query(causes).await?;
    let causes = rows.0.iter().map(Row::whole).collect::<Result<_>>()?;
    Ok(Reply::new(&Page::whole(causes)))
}

pub async fn show(
    tenant: Tenant,
    Path(id): Path<EventId>,
) -> Result<Reply<Detail<WithClues<EventDetail>>>> {
    let stored = StoredEvent::load(&tenant.db, &id).await?;
    let is_kept = stored.encrypted_delivery().map(drop);
    let checks = vec![
        (
            "canViewRaw",
            tenant.may(routes::WEBHOOK_VIEW_RAW).and(is_kept.clone()),
        ),
        ("canReplay", tenant.may(routes::WEBHOOK_REPLAY).and(is_kept)),
        (
            "canAccept",
            tenant
                .may(routes::WEBHOOK_ACCEPT)
                .and(stored.event.check_accept()),
        ),
        (
            "canAssign",
            tenant
                .may(routes::WEBHOOK_ASSIGN)
                .and(stored.event.check_assign()),
        ),
        (
            "canDismiss",
            tenant
                .may(routes::WEBHOOK_DISMISS)
                .and(stored.event.check_dismiss()),
        ),
    ];
    let event = EventDetail {
        event: stored.event,
        amounts: stored.amounts,
        attempts: stored.attempts,
        effects: stored.effects,
    };
    let shown = clues::add_to(&tenant.db, vec![event], |it| &it.event.id)
        .await?
        .pop();
    Ok(Reply::new(&Detail::new(
        shown.ok_or_else(internal_error)?,
        checks,
    )))
}

pub async fn show_raw(
    tenant: Tenant,
    Path(id): Path<EventId>,
) -> Result<Disclosed<Reply<RawDelivery>>> {
    let stored = StoredEvent::load(&tenant.db, &id).await?;
    let mut raw = without_signature(stored.delivery(&tenant.app)?);
    if !tenant.caller.has(Scope::SubscriptionsRefund) {
        raw = raw.without_claim_links();
    }
    let audited = tenant.audit_read(WEBHOOK.of(&id)).await?;
    Ok(audited.disclose(Reply::new(&raw)))
}

pub async fn replay(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(WithReason { reason }): Json<WithReason>,
) -> Result<Committed<Receipt>> {
    let body = Acceptance {
        reason,
        amount: None,
    };
    examine_again(&tenant, &id, Trigger::Replay, body).await
}

pub async fn accept(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<Acceptance>,
) -> Result<Committed<Receipt>> {
    examine_again(&tenant, &id, Trigger::Accept, body).await
}

async fn examine_again(
    tenant: &Tenant,
    id: &EventId,
    trigger: Trigger,
    body: Acceptance,
) -> Result<Committed<Receipt>> {
    let decide = async || {
        let stored = StoredEvent::load(&tenant.db, id).await?;
        if trigger == Trigger::Accept {
            stored.event.check_accept()?;
        }
        let arrival = Arrival {
            stated_amount: body.amount,
            ..stored.arrival(&tenant.app, trigger)?
        };
        let (mut commit, receipt) = examine(&tenant.db, &arrival).await?;
        commit.require(stored.unchanged());
        let stated = [("amount", json!(body.amount))];
        Ok(audited(&stored.event, commit, &receipt, &stated).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn assign(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<Assignment>,
) -> Result<Committed<Receipt>> {
    let decide = async || {
        let stored = StoredEvent::load(&tenant.db, &id).await?;
        stored.event.check_assign()?;
        if let Some(code) = &body.plan {
            catalogue::plan_by_code(&tenant, code).await?;
        }
        let arrival = Arrival {
            assignment: Some(body.clone()),
            ..stored.arrival(&tenant.app, Trigger::Assign)?
        };
        let (mut commit, receipt) = examine(&tenant.db, &arrival).await?;
        receipt.check_assigned()?;
        commit.require(stored.unchanged());
        let stated = [
            ("player", json!(body.player)),
            ("plan", json!(body.plan)),
            ("accept", json!(body.accept)),
        ];
        Ok(audited(&stored.event, commit, &receipt, &stated).because(Some(&body.reason)))
    };
    tenant.mutate(decide).await
}

pub async fn dismiss(
    tenant: Tenant,
    Path(id): Path<EventId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Receipt>> {
    let decide = async || {
        let stored = StoredEvent::load(&tenant.db, &id).await?;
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
        } where { id: id }));
        commit.write(log::add_attempt(&id, &attempt));
        Ok(audited(&stored.event, commit, &receipt, &[]).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// `stated` is what the operator said of the payment.
fn audited(
    before: &Event,
    commit: Commit,
    receipt: &Receipt,
    stated: &[(&str, Value)],
) -> Change<Receipt> {
    let mut after = json!({ "status": receipt.outcome, "reason": receipt.reason });
    for (name, value) in stated.iter().filter(|(_, value)| !value.is_null()) {
        after[name] = value.clone();
    }
    Change::new(WEBHOOK.of(&before.id), commit, receipt).recording(
        &json!({ "status": before.status, "reason": before.reason }),
        &after,
    )
}

pub(super) fn can_view() -> Ability<SubscriptionState> {
    Ability {
        name: "canViewEvents",
        check: |call, _| call.may(routes::WEBHOOK_LIST),
    }
}

/// Any event by its own ids. One that is held also by its payment, its subscription or its payer,
/// since nothing else may be on record for those.
pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'webhook' AS kind, id, event_id AS title,
           iif(status = 'held', 'Held: ' || detail, event_type) AS detail
         FROM webhook_events WHERE +brand_id = :brand AND (id = ?1 OR seq IN (
           SELECT seq FROM webhook_events WHERE brand_id = :brand AND event_id = ?1
           UNION SELECT seq FROM webhook_events
           WHERE brand_id = :brand AND payment_reference = ?1 AND +status = 'held'
           UNION SELECT seq FROM webhook_events
           WHERE brand_id = :brand AND subscription_id = ?3 AND +status = 'held'
           UNION SELECT seq FROM webhook_events
           WHERE brand_id = :brand AND payer_digest = ?4 AND payer_digest <> '' AND +status = 'held'))
         LIMIT ?2",
        search.text,
        search.limit,
        Source::operator(search.brand).subscription_id(search.text),
        search.email_digest(),
    )
}

pub(super) fn held_events(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT b.id AS brand_id, '' AS subject,
           'Events that are held: ' || count(*) || '.' AS message
         FROM brands b CROSS JOIN webhook_events e
         WHERE e.brand_id = b.id AND e.status = 'held' AND e.received_at <= ?1 GROUP BY b.id",
        now - Span::minutes(5),
    )
}
