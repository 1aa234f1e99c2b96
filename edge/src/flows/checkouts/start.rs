//! Starts a checkout. The provider is called before anything is saved: if saving then fails, the
//! page is never given out, and so can never be paid.

use bursar_shared::api::ApiError;
use bursar_shared::billing::{AgreedTerms, Fact, OrderDetails, late_start};
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::{Period, Plan};
use bursar_shared::checkouts::{Checkout, CheckoutStatus, CheckoutTerms, NewCheckout, Order};
use bursar_shared::connections::Provider;
use bursar_shared::coupons::Discount;
use bursar_shared::crypto::Digest;
use bursar_shared::deposits::DepositCheckout;
use bursar_shared::id::PlayerId;
use bursar_shared::money::Money;
use bursar_shared::players::Contact;
use serde_json::json;

use super::{CHECKOUT, store};
use crate::Result;
use crate::flows::coupons::{self, Chosen};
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
    let details = OrderDetails::new(new.quantity, new.metadata.as_ref())?;
    let plan = details.sold_as(catalogue::plan_on_sale(&tenant, &new.plan, new.currency).await?)?;
    let request = Digest::of(
        json!([
            new.plan,
            new.provider,
            new.return_url,
            new.cancel_url,
            new.coupon,
            new.expected_price,
            plan.terms.price,
            details
        ])
        .to_string(),
    );
    if let Some(open) = reopened(&tenant, &new, &plan, request).await? {
        return Ok(open);
    }
    let chosen = coupons::choose(&tenant.db, &new.player, &plan, new.coupon.as_deref()).await?;
    let price = chosen
        .as_ref()
        .map_or(plan.terms.price, |it| it.discount.price);
    if new.expected_price.is_some_and(|it| it != price) {
        return Err(ApiError::conflict(format!("The price is now {price}.")));
    }
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: Some(&plan.code),
        name: &plan.name,
        price,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    let coupon = chosen.as_ref().map(|it| (it, request));
    open(&tenant, new.provider, &order, Some(&plan), coupon, details).await
}

/// A player who turns back and tries again gets the same page, since that holds their use of a coupon.
async fn reopened(
    tenant: &Tenant,
    new: &NewCheckout,
    plan: &Plan,
    request: Digest,
) -> Result<Option<Created<Checkout>>> {
    let Some(id) = coupons::open_checkout(&tenant.db, &new.player, new.provider, request).await?
    else {
        return Ok(None);
    };
    let checkout = store::load(&tenant.db, &id).await?;

    check(
        tenant,
        new.provider,
        &new.player,
        Some(plan),
        checkout.price,
    )
    .await?;
    let decide = async || Ok(Change::new(CHECKOUT.of(&id), Commit::default(), &checkout));
    tenant.mutate(decide).await.map(Some)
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
    open(
        &tenant,
        new.provider,
        &order,
        None,
        None,
        OrderDetails::default(),
    )
    .await
}

/// A checkout registers a player who is new, and takes no money from one who could not use it.
async fn check(
    tenant: &Tenant,
    provider: Provider,
    player: &PlayerId,
    plan: Option<&Plan>,
    price: Money,
) -> Result<()> {
    let reads = [
        StoredPlayer::find(player),
        settings::query(),
        subscriptions::renewing_plans(player),
    ];
    let [known, rules, renewing] = tenant.db.batch(reads).await?;
    let rules: Rules = rules.found("brand")?;
    match plan {
        Some(_) => rules.check(Activity::Checkout)?,
        None => rules.check_deposit(price)?,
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

/// A deposit has no plan. With a coupon comes a digest of the request.
async fn open(
    tenant: &Tenant,
    provider: Provider,
    order: &Order<'_>,
    plan: Option<&Plan>,
    coupon: Option<(&Chosen, Digest)>,
    details: OrderDetails,
) -> Result<Created<Checkout>> {
    let connection = StoredConnection::serving(&tenant.db, provider, None).await?;
    check(tenant, provider, order.player, plan, order.price).await?;
    let discount = coupon.map(|(it, _)| &it.discount);
    let renewing =
        plan.filter(|it| provider.capabilities().renews && it.terms.period != Period::Once);
    let (started, terms, agreed) = match renewing {
        Some(plan) => {
            let (started, terms, agreed) =
                subscribe(&tenant.db, &connection, order, plan, discount).await?;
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
        discount: discount.cloned(),
        details,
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
            discount: checkout.discount,
            details: checkout.details.unless_empty(),
            recurring: checkout.recurring,
            terms: checkout.terms,
            reference: checkout.reference,
            payment_reference: payment,
            url: checkout.url,
            check_at: checkout.next_check(checkout.created_at),
            created_at: checkout.created_at,
        }));
        if let Some(((chosen, request), plan)) = coupon.zip(plan) {
            chosen
                .hold(&tenant.db, &mut commit, plan, &checkout, request)
                .await?;
        }
        if let Some(agreed) = &agreed {
            billing::add_fact_for_later(provider, agreed, &mut commit);
        }
        let recorded = json!({
            "player": checkout.player,
            "plan": checkout.plan,
            "provider": checkout.provider,
            "reference": checkout.reference,
            "coupon": discount.map(|it| &it.coupon),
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
    discount: Option<&Discount>,
) -> Result<(StartedCheckout, CheckoutTerms, Option<Fact>)> {
    let reads = [
        billing::running_subscriptions(order.player),
        billing::tried_products(order.player),
    ];
    let [running, tried] = db.batch(reads).await?;
    let may_try = !(tried.0.iter()).any(|row| row.optional("product") == *plan.product);
    let usual = match may_try {
        true => plan.terms.schedule(),
        false => plan.terms.schedule().without_introduction(),
    };
    let wish = SubscriptionWish {
        plan,
        may_try,
        discounted: discount.map(|it| it.applied_to(&usual)),
        starts_at: late_start(
            plan,
            &running.all()?,
            &billing::separate_tiers(),
            platform::now(),
        ),
    };
    let StartedSubscription { checkout, sold } =
        (gateway(connection.provider())?.start_subscription(db, connection, order, &wish)).await?;
    let charged = wish.discounted.or(sold.terms);
    let terms = CheckoutTerms {
        schedule: charged.clone().unwrap_or(plan.terms.schedule()),
        starts_at: wish.starts_at,
    };
    let agreed = charged.map(|schedule| AgreedTerms {
        subscription: checkout.reference.clone(),
        provider_plan: sold.id,
        plan: plan.code.clone(),
        schedule,
        is_ordered: true,
        has_coupon: discount.is_some(),
    });
    Ok((checkout, terms, agreed.map(Fact::Terms)))
}
