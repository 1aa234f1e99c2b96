//! Compares one subscription with its provider.

use bursar_shared::billing::{
    AgreementState, Effect, Fact, References, SubscriptionKind, SubscriptionState,
};
use bursar_shared::id::SubscriptionId;
use bursar_shared::reconciliation::{Difference, Reconciled};
use bursar_shared::time::Span;
use bursar_shared::webhooks::Trigger;
use serde_json::json;

use super::differences::report;
use super::{compare_sales, routes};
use crate::Result;
use crate::flows::webhooks;
use crate::gateways::dispatch::{self, gateway};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Ability, Change, Committed, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, sql};
use crate::money::billing::{SUBSCRIPTION, Source, StoredBooks, StoredSubscription};
use crate::money::connections::StoredConnection;

/// Every minute, so 14,400 subscriptions can each be read once a day.
const SLICE: u32 = 10;

/// How long one that could not be read waits.
const BACK_OFF: Span = Span::hours(1);

const SALES_OF_ONE: u32 = 20;

/// Records what is new among facts that came from the provider's API.
pub async fn repair(
    db: &BrandDb,
    connection: &StoredConnection,
    facts: &[Fact],
    trigger: Trigger,
) -> Result<Vec<Effect>> {
    let source = Source::of(connection);
    db.transact(async || {
        let mut stored = StoredBooks::load(db, References::of(facts)).await?;
        let mut news = stored.books.news(facts);
        stored.doubt_strangers(connection, &mut news);
        let update = stored.apply(db, &news).await?;
        if !update.is_worth_writing() {
            return Ok((Commit::default(), Vec::new()));
        }
        let mut commit = source.commit(&stored, &update, "reconciliation");
        if trigger == Trigger::Reconcile && update.changes_anything() {
            let reference = update.subscription.clone().unwrap_or_default();
            let difference = Difference {
                provider: source.provider,
                subscription: update
                    .knows_subscription(&reference)
                    .then(|| source.subscription_id(&reference)),
                reference,
                player: update.player.clone(),
                event: None,
                effects: update.effects(),
                found_at: platform::now(),
            };
            report(&difference, &mut commit);
        }
        Ok((commit, update.effects()))
    })
    .await
}

async fn compare_with_provider(
    db: &BrandDb,
    connection: &StoredConnection,
    stored: &StoredSubscription,
) -> Result<Vec<Effect>> {
    let reference = stored.provider_reference(&db.app)?;
    let (gateway, state) = (gateway(connection.provider())?, &stored.record.state);
    let what = "a subscription";
    let read = if state.agreement == Some(AgreementState::Pending) && state.access_until.is_none() {
        gateway.read_unapproved_subscription(&db.app, connection, &reference, what)
    } else {
        gateway.read_subscription(&db.app, connection, &reference, what)
    };
    let read = read.await?;
    let effects = repair(db, connection, &read.facts, Trigger::Reconcile).await?;
    // A repair sets the next time by itself.
    if effects.is_empty() {
        let next = state
            .next_reconciliation(platform::now())
            .filter(|_| !read.is_unapproved);
        db.query(stored.reconcile_at(next)).await?;
    }
    Ok(effects)
}

pub async fn reconcile_due(db: &InstallDb) -> Result<()> {
    let claim = StoredSubscription::claim_for_reconciliation(platform::now() + BACK_OFF, SLICE);
    let mut result = Ok(());
    for row in &db.query(claim).await?.0 {
        let db = &db.in_brand_of(row)?;
        let stored = StoredSubscription::load(db, &row.get("id")?).await?;
        // With its provider disconnected there is nobody to ask, and that is no fault of the job's.
        if let Ok(connection) = stored.connection(db).await {
            let compared = compare_with_provider(db, &connection, &stored)
                .await
                .map(drop);
            result = result.and(connection.note_health(db, compared).await);
        }
    }
    result
}

pub async fn reconcile_one(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
) -> Result<Committed<Reconciled>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let db = &tenant.db;
    let stored = StoredSubscription::load(db, &id).await?;
    stored.record.state.check_reconcile()?;
    let target = SUBSCRIPTION.of(&id);
    tenant.audit_intent(target.clone()).await?;
    let effects = match stored.record.state.kind {
        SubscriptionKind::Recurring => {
            compare_with_provider(db, &stored.connection(db).await?, &stored).await?
        }
        _ => compare_own_sales(&tenant, &stored).await?,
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

/// The latest sales that paid for a prepaid subscription, or were started to.
async fn compare_own_sales(tenant: &Tenant, stored: &StoredSubscription) -> Result<Vec<Effect>> {
    let (db, state) = (&tenant.db, &stored.record.state);
    let sales = sql!(
        "SELECT reference, provider, connection_id, +paid_at AS at FROM payments
         WHERE brand_id = :brand AND subscription_id = ?1
           AND +provider IN (SELECT value FROM json_each(?4))
         UNION
         SELECT reference, provider, connection_id, created_at FROM checkouts
         WHERE brand_id = :brand AND player = ?2 AND plan = ?3 AND check_at IS NOT NULL
           AND +provider IN (SELECT value FROM json_each(?4))
         ORDER BY at DESC LIMIT ?5",
        stored.record.id,
        state.player,
        state.plan,
        dispatch::providers_that(|can| can.lists_sales),
        SALES_OF_ONE,
    );
    let mut effects = Vec::new();
    for row in &db.query(sales).await?.0 {
        let (provider, preferred) = (row.get("provider")?, row.get("connection_id")?);
        let connection = StoredConnection::serving(db, provider, Some(&preferred)).await?;
        let sale = gateway(provider)?
            .read_sale(&db.app, &connection, &row.get("reference")?)
            .await?;
        for event in compare_sales(db, &connection, &[sale], Trigger::Reconcile).await? {
            effects.extend(webhooks::effects_of(db, &event).await?);
        }
    }
    Ok(effects)
}

pub(super) fn can_reconcile() -> Ability<SubscriptionState> {
    Ability {
        name: "canReconcile",
        check: |call, state| {
            call.may(routes::SUBSCRIPTION_RECONCILE)
                .and(state.check_reconcile())
        },
    }
}
