//! Compares one subscription with its provider.

use bursar_shared::audit::Target;
use bursar_shared::billing::{Fact, SubscriptionKind, Topics};
use bursar_shared::id::SubscriptionId;
use bursar_shared::providers::Provider;
use bursar_shared::reconciliation::{Difference, Reconciled};
use bursar_shared::time::Span;
use bursar_shared::webhooks::{Effect, Trigger};
use serde_json::json;

use super::{compare_invoices, report};
use crate::app::App;
use crate::billing::{StoredBooks, StoredSubscription};
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Path, Reply, Tenant};
use crate::providers::StoredConnection;
use crate::storage::{FromRow, sql, update};
use crate::{Result, platform, webhooks};

/// Every minute, so 14,400 subscriptions can each be read once a day.
const SLICE: u32 = 10;

/// How long one that could not be read waits.
const BACK_OFF: Span = Span::hours(1);

const INVOICES_OF_ONE: u32 = 20;

/// Records what is new among facts that came from the provider's API.
pub async fn repair(
    app: &App,
    connection: &StoredConnection,
    facts: &[Fact],
    trigger: Trigger,
) -> Result<Vec<Effect>> {
    let source = connection.source();
    app.transact(async || {
        let stored = StoredBooks::load(app, source.brand, Topics::of(facts)).await?;
        let posting = stored.books.post(&stored.books.news(facts));
        if !posting.changes_anything() {
            return Ok((Commit::default(), Vec::new()));
        }
        let mut commit = source.commit(&stored, &posting, "reconciliation");
        if trigger == Trigger::Reconcile {
            let reference = posting.subscription.clone().unwrap_or_default();
            commit.write(report(
                source.brand,
                &Difference {
                    provider: source.provider,
                    subscription: posting
                        .knows_subscription(&reference)
                        .then(|| source.subscription_id(&reference)),
                    reference,
                    player: posting.player.clone(),
                    event: None,
                    effects: posting.effects(),
                    found_at: platform::now(),
                },
            ));
        }
        Ok((commit, posting.effects()))
    })
    .await
}

async fn compare_with_paypal(
    app: &App,
    connection: &StoredConnection,
    stored: &StoredSubscription,
) -> Result<Vec<Effect>> {
    let snapshot = (connection
        .paypal(app)?
        .snapshot(&stored.paypal_id(app)?)
        .await)
        .map_err(|cause| cause.into_api_error("read a subscription from PayPal"))?;
    let effects = repair(app, connection, &snapshot.facts, Trigger::Reconcile).await?;
    // A repair sets the next time by itself.
    if effects.is_empty() {
        let next = stored
            .record
            .state
            .next_reconciliation(platform::now())
            .filter(|_| !snapshot.is_unapproved());
        let put_off = update!("subscriptions" { reconcile_at: next } where { brand_id: stored.brand, id: stored.record.id });
        app.db.query(put_off).await?;
    }
    Ok(effects)
}

pub async fn reconcile_due(app: &App) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        "UPDATE subscriptions SET reconcile_at = ?2
         WHERE seq IN (SELECT seq FROM subscriptions WHERE reconcile_at <= ?1 ORDER BY reconcile_at LIMIT ?3)
         RETURNING id, brand_id",
        now,
        now + BACK_OFF,
        SLICE,
    );
    let mut result = Ok(());
    for row in &app.db.query(claim).await?.0 {
        let stored = StoredSubscription::load(app, Brand::from_row(row)?, &row.get("id")?).await?;
        // With PayPal disconnected there is nobody to ask, and that is no fault of the job's.
        if let Ok(connection) = stored.connection(app).await {
            let compared = compare_with_paypal(app, &connection, &stored)
                .await
                .map(drop);
            result = result.and(connection.note_health(app, compared).await);
        }
    }
    result
}

pub async fn reconcile_one(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
) -> Result<Reply<Reconciled>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let app = &tenant.app;
    let stored = StoredSubscription::load(app, tenant.brand, &id).await?;
    stored.record.state.check_reconcile()?;
    let target = Target::new("subscription", &id);
    tenant.audit_intent(target.clone()).await?;
    let effects = match stored.record.state.kind {
        SubscriptionKind::Recurring => {
            compare_with_paypal(app, &stored.connection(app).await?, &stored).await?
        }
        _ => compare_own_invoices(&tenant, &stored).await?,
    };
    let (recorded, answer) = (
        json!({ "differences": effects.len() }),
        Reconciled { effects },
    );
    tenant
        .mutate(async || {
            Ok(Change::new(target.clone(), Commit::default(), &answer).recording(&(), &recorded))
        })
        .await
}

/// The latest BTCPay invoices that paid for a prepaid subscription, or were made to.
async fn compare_own_invoices(tenant: &Tenant, stored: &StoredSubscription) -> Result<Vec<Effect>> {
    let app = &tenant.app;
    let state = &stored.record.state;
    let invoices = sql!(
        "SELECT reference, connection_id, paid_at AS at FROM payments
         WHERE brand_id = ?1 AND subscription_id = ?2 AND provider = 'btcpay'
         UNION
         SELECT reference, connection_id, created_at FROM checkouts
         WHERE brand_id = ?1 AND player = ?3 AND plan = ?4 AND provider = 'btcpay' AND check_at IS NOT NULL
         ORDER BY at DESC LIMIT ?5",
        tenant.brand,
        stored.record.id,
        state.player,
        state.plan,
        INVOICES_OF_ONE,
    );
    let mut effects = Vec::new();
    for row in &app.db.query(invoices).await?.0 {
        let preferred = row.get("connection_id")?;
        let connection =
            StoredConnection::serving(app, tenant.brand, Provider::BtcPay, Some(&preferred))
                .await?;
        let invoice = (connection
            .btcpay(app)?
            .invoice(&row.get("reference")?)
            .await)
            .map_err(|cause| cause.into_api_error("read an invoice from BTCPay"))?;
        for event in compare_invoices(app, &connection, &[invoice], Trigger::Reconcile).await? {
            effects.extend(webhooks::effects_of(app, tenant.brand, &event).await?);
        }
    }
    Ok(effects)
}
