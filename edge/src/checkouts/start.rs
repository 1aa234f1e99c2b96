//! Starts a checkout. The provider is called before anything is saved: if saving then fails, the
//! page is never given out, and so can never be paid.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::Target;
use bursar_shared::catalogue::Period;
use bursar_shared::checkout::{Checkout, CheckoutStatus, NewCheckout, Order, PageUrl};
use bursar_shared::paypal::requests;
use bursar_shared::providers::Provider;
use serde_json::json;

use crate::app::App;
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
    // A checkout creates a player who is new, but takes no money from one who could not use it.
    let known = tenant
        .app
        .db
        .query(StoredPlayer::find(tenant.brand, &new.player))
        .await?;
    if !known.is_empty() {
        StoredPlayer::visible(&tenant, &known)?
            .player
            .check_may_act(platform::now())?;
    }
    let plan = catalogue::plan_by_code(&tenant, &new.plan).await?;
    let connection =
        StoredConnection::serving(&tenant.app, tenant.brand, new.provider, None).await?;
    let id = platform::new_id();
    let order = Order {
        id: &id,
        player: &new.player,
        plan: &plan,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    let recurring = new.provider == Provider::PayPal && plan.terms.period != Period::Once;
    let (reference, url) = place(&tenant.app, &connection, &order, recurring).await?;
    let checkout = Checkout {
        id,
        provider: new.provider,
        connection: connection.id,
        player: new.player,
        plan: plan.code,
        price: plan.terms.price,
        recurring,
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
            recurring: recurring,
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
    recurring: bool,
) -> Result<(Reference, PageUrl)> {
    let placed = match connection.provider() {
        Provider::PayPal if order.return_url.is_none() => {
            return Err(ApiError::field("return_url", "is required for PayPal"));
        }
        Provider::PayPal if recurring => {
            let body = requests::subscription(order, order.plan.paypal_plan()?);
            connection
                .paypal(app)?
                .create_subscription(&body, order.id)
                .await
        }
        Provider::PayPal => {
            connection
                .paypal(app)?
                .create_order(&requests::one_off(order)?, order.id)
                .await
        }
        Provider::BtcPay => connection.btcpay(app)?.create_invoice(order).await,
        Provider::Zaprite | Provider::Manual => connection.zaprite(app)?.create_order(order).await,
    };
    placed.map_err(|cause| cause.into_api_error("start the checkout at the provider"))
}
