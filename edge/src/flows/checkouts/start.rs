//! Starts a checkout. The provider is called before anything is saved: if saving then fails, the
//! page is never given out, and so can never be paid.

use bursar_shared::billing::{AgreedTerms, Fact, late_start};
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::{Period, Plan};
use bursar_shared::checkouts::{Checkout, CheckoutStatus, CheckoutTerms, NewCheckout, Order};
use bursar_shared::connections::Provider;
use bursar_shared::deposits::DepositCheckout;
use bursar_shared::players::Contact;
use serde_json::json;

use super::CHECKOUT;
use crate::Result;
use crate::flows::subscriptions;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::{StartedCheckout, StartedSubscription, SubscriptionWish};
use crate::identity::brands::settings;
use crate::identity::players::{self, StoredPlayer};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, Json, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, insert};
use crate::money::connections::StoredConnection;
use crate::money::{billing, catalogue};

pub async fn start(tenant: Tenant, Json(new): Json<NewCheckout>) -> Result<Created<Checkout>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let plan = catalogue::plan_on_sale(&tenant, &new.plan).await?;
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: Some(&plan.code),
        name: &plan.name,
        price: plan.terms.price,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    open(&tenant, new.provider, &order, Some(&plan)).await
}

pub async fn start_deposit(
    tenant: Tenant,
    Json(new): Json<DepositCheckout>,
) -> Result<Created<Checkout>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: None,
        name: "Deposit",
        price: new.amount,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    open(&tenant, new.provider, &order, None).await
}

/// A checkout registers a player who is new, and takes no money from one who could not use it.
async fn check(
    tenant: &Tenant,
    provider: Provider,
    order: &Order<'_>,
    plan: Option<&Plan>,
) -> Result<()> {
    let reads = [
        StoredPlayer::find(order.player),
        settings::query(),
        subscriptions::renewing_plans(order.player),
    ];
    let [known, rules, renewing] = tenant.db.batch(reads).await?;
    let rules: Rules = rules.found("brand")?;
    match order.plan {
        Some(_) => rules.check(Activity::Checkout)?,
        None => rules.check_deposit(order.price)?,
    }
    rules.check_provider(provider)?;
    if known.is_empty() {
        return rules.check_registration(&Contact::default());
    }
    StoredPlayer::visible(tenant, &known)?
        .player
        .check_may_act(platform::now())?;
    plan.map_or(Ok(()), |plan| {
        subscriptions::check_not_doubled(plan, &renewing)
    })
}

/// A deposit has no plan.
async fn open(
    tenant: &Tenant,
    provider: Provider,
    order: &Order<'_>,
    plan: Option<&Plan>,
) -> Result<Created<Checkout>> {
    let connection = StoredConnection::serving(&tenant.db, provider, None).await?;
    check(tenant, provider, order, plan).await?;
    let renewing =
        plan.filter(|it| provider.capabilities().renews && it.terms.period != Period::Once);
    let (started, terms, agreed) = match renewing {
        Some(plan) => {
            let (started, terms, agreed) = subscribe(&tenant.db, &connection, order, plan).await?;
            (started, Some(terms), agreed)
        }
        None => {
            let started = gateway(provider)?.start_checkout(&tenant.app, &connection, order);
            (started.await?, None, None)
        }
    };
    let StartedCheckout {
        reference,
        url,
        payment,
    } = started;
    let checkout = Checkout {
        id: order.id.clone(),
        provider,
        connection: connection.id,
        player: order.player.clone(),
        plan: order.plan.cloned(),
        price: order.price,
        recurring: renewing.is_some(),
        terms,
        reference,
        url,
        status: CheckoutStatus::Open,
        created_at: platform::now(),
    };
    let decide = async || {
        let mut commit = Commit::default();
        commit.write(players::ensure(&checkout.player, checkout.created_at));
        commit.write(insert!("checkouts" {
            id: checkout.id,
            connection_id: checkout.connection,
            provider: checkout.provider,
            player: checkout.player,
            plan: checkout.plan,
            price: checkout.price.minor_units(),
            currency: checkout.price.currency().code(),
            recurring: checkout.recurring,
            terms: checkout.terms,
            reference: checkout.reference,
            payment_reference: payment,
            url: checkout.url,
            check_at: checkout.next_check(checkout.created_at),
            created_at: checkout.created_at,
        }));
        if let Some(agreed) = &agreed {
            billing::add_fact_for_later(provider, agreed, &mut commit);
        }
        let recorded = json!({
            "player": checkout.player,
            "plan": checkout.plan,
            "provider": checkout.provider,
            "reference": checkout.reference,
        });
        Ok(Change::new(CHECKOUT.of(&checkout.id), commit, &checkout).recording(&(), &recorded))
    };
    tenant.mutate(decide).await
}

/// Also gives the fact that freezes the terms, if the provider has shown them.
async fn subscribe(
    db: &BrandDb,
    connection: &StoredConnection,
    order: &Order<'_>,
    plan: &Plan,
) -> Result<(StartedCheckout, CheckoutTerms, Option<Fact>)> {
    let reads = [
        billing::running_subscriptions(order.player),
        billing::tried_products(order.player),
    ];
    let [running, tried] = db.batch(reads).await?;
    let wish = SubscriptionWish {
        plan,
        may_try: !(tried.0.iter()).any(|row| row.optional("product") == *plan.product),
        starts_at: late_start(
            plan,
            &running.all()?,
            &billing::separate_tiers(),
            platform::now(),
        ),
    };
    let StartedSubscription { checkout, sold } =
        (gateway(connection.provider())?.start_subscription(db, connection, order, &wish)).await?;
    let terms = CheckoutTerms {
        schedule: sold.terms.clone().unwrap_or(plan.terms.schedule()),
        starts_at: wish.starts_at,
    };
    let agreed = sold.terms.map(|schedule| AgreedTerms {
        subscription: checkout.reference.clone(),
        provider_plan: sold.id,
        plan: plan.code.clone(),
        schedule,
        is_ordered: true,
    });
    Ok((checkout, terms, agreed.map(Fact::Terms)))
}
