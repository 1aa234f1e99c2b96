//! Starts a checkout. The provider is called before anything is saved: if saving then fails, the
//! page is never given out, and so can never be paid.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::Target;
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::{Period, Plan};
use bursar_shared::checkout::{Checkout, CheckoutStatus, NewCheckout, Order, PageUrl};
use bursar_shared::finance::DepositCheckout;
use bursar_shared::paypal::requests;
use bursar_shared::players::Contact;
use bursar_shared::providers::Provider;
use serde_json::json;

use crate::app::App;
use crate::brands::settings;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Tenant};
use crate::players::StoredPlayer;
use crate::providers::StoredConnection;
use crate::storage::insert;
use crate::{Result, catalogue, platform, players};

pub async fn start(tenant: Tenant, Json(new): Json<NewCheckout>) -> Result<Created<Checkout>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let plan = catalogue::plan_by_code(&tenant, &new.plan).await?;
    let recurring = new.provider == Provider::PayPal && plan.terms.period != Period::Once;
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: Some(&plan.code),
        name: &plan.name,
        price: plan.terms.price,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    open(&tenant, new.provider, &order, recurring.then_some(&plan)).await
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
async fn check(tenant: &Tenant, provider: Provider, order: &Order<'_>) -> Result<()> {
    let reads = [
        StoredPlayer::find(tenant.brand, order.player),
        settings::query(tenant.brand),
    ];
    let [known, rules] = tenant.app.db.read(reads).await?;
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
        .check_may_act(platform::now())
}

/// `renewing` is the plan, if PayPal is to renew it.
async fn open(
    tenant: &Tenant,
    provider: Provider,
    order: &Order<'_>,
    renewing: Option<&Plan>,
) -> Result<Created<Checkout>> {
    let connection = StoredConnection::serving(&tenant.app, tenant.brand, provider, None).await?;
    check(tenant, provider, order).await?;
    let (reference, url) = place(&tenant.app, &connection, order, renewing).await?;
    let checkout = Checkout {
        id: order.id.clone(),
        provider,
        connection: connection.id,
        player: order.player.clone(),
        plan: order.plan.cloned(),
        price: order.price,
        recurring: renewing.is_some(),
        reference,
        url,
        status: CheckoutStatus::Open,
        created_at: platform::now(),
    };
    let decide = async || {
        let mut commit = Commit::default();
        commit.write(players::ensure(
            tenant.brand,
            &checkout.player,
            checkout.created_at,
        ));
        commit.write(insert!("checkouts" {
            id: checkout.id,
            brand_id: tenant.brand,
            connection_id: checkout.connection,
            provider: checkout.provider,
            player: checkout.player,
            plan: checkout.plan,
            price: checkout.price.minor_units(),
            currency: checkout.price.currency().code(),
            recurring: checkout.recurring,
            reference: checkout.reference,
            payment_reference: (checkout.provider != Provider::PayPal).then_some(&checkout.reference),
            url: checkout.url,
            check_at: checkout.next_check(checkout.created_at),
            created_at: checkout.created_at,
        }));
        let recorded = json!({ "player": checkout.player, "plan": checkout.plan, "provider": checkout.provider, "reference": checkout.reference });
        Ok(
            Change::new(Target::new("checkout", &checkout.id), commit, &checkout)
                .recording(&(), &recorded),
        )
    };
    tenant.mutate(decide).await
}

async fn place(
    app: &App,
    connection: &StoredConnection,
    order: &Order<'_>,
    renewing: Option<&Plan>,
) -> Result<(Reference, PageUrl)> {
    let placed = match (connection.provider(), renewing) {
        (Provider::PayPal, _) if order.return_url.is_none() => {
            return Err(ApiError::field("return_url", "is required for PayPal"));
        }
        (Provider::PayPal, Some(plan)) => {
            let body = requests::subscription(order, plan.paypal_plan()?);
            connection
                .paypal(app)?
                .create_subscription(&body, order.id)
                .await
        }
        (Provider::PayPal, None) => {
            connection
                .paypal(app)?
                .create_order(&requests::one_off(order)?, order.id)
                .await
        }
        (Provider::BtcPay, _) => connection.btcpay(app)?.create_invoice(order).await,
        (Provider::Zaprite | Provider::Manual, _) => {
            connection.zaprite(app)?.create_order(order).await
        }
    };
    placed.map_err(|cause| cause.into_api_error("start the checkout at the provider"))
}
