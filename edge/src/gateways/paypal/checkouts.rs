//! Starts a subscription or an order at PayPal, and follows it until it is paid.

use bursar_shared::api::{ApiError, PageUrl, Reference};
use bursar_shared::checkouts::{Checkout, CheckoutStatus, Order};
use bursar_shared::id::RequestId;
use bursar_shared::paypal::{captures_of, is_decline, name_player, requests};

use serde_json::Value;

use super::client::Client;
use super::on_sale;
use crate::Result;
use crate::gateways::interface::{
    CheckoutNews, StartedCheckout, StartedSubscription, SubscriptionWish, doing,
};
use crate::kernel::platform::{self, CallError};
use crate::kernel::storage::BrandDb;

pub(super) async fn start(client: &Client, order: &Order<'_>) -> Result<StartedCheckout> {
    check_return_url(order)?;
    let mut body = requests::one_off(order)?;
    mark_as_ours(client, order, &mut body["purchase_units"][0]);
    started(client.create_order(&body, order.id).await)
}

pub(super) async fn start_subscription(
    db: &BrandDb,
    client: &Client,
    order: &Order<'_>,
    wish: &SubscriptionWish<'_>,
) -> Result<StartedSubscription> {
    check_return_url(order)?;
    let overridden = wish.overridden.as_ref();
    let sold = on_sale::plan_to_sell(db, client, wish.plan, wish.may_try, overridden).await?;
    let mut body = match wish.starts_at {
        Some(start) => requests::subscription_from(order, &sold.id, start),
        None => requests::subscription(order, &sold.id),
    };
    if let Some(terms) = overridden {
        body["plan"] = requests::overrides(terms)?;
    }
    mark_as_ours(client, order, &mut body);
    Ok(StartedSubscription {
        checkout: started(client.create_subscription(&body, order.id).await)?,
        sold,
    })
}

/// A pattern is for another shop's values, and could take a wrong player out of one of our ids.
fn mark_as_ours(client: &Client, order: &Order, body: &mut Value) {
    if !client.patterns.is_empty() {
        body["custom_id"] = requests::stand_in(order).into();
    }
}

fn check_return_url(order: &Order) -> Result<()> {
    (order.return_url.map(drop))
        .ok_or_else(|| ApiError::field("return_url", "is required for PayPal"))
}

fn started(answer: Result<(Reference, PageUrl), CallError>) -> Result<StartedCheckout> {
    let (reference, url) = answer.map_err(|cause| cause.into_api_error(doing::START_CHECKOUT))?;
    Ok(StartedCheckout {
        reference,
        url,
        payment: None,
    })
}

pub(super) async fn follow(client: &Client, checkout: &Checkout) -> Result<CheckoutNews> {
    if !checkout.recurring {
        return capture_if_approved(client, checkout).await;
    }
    match client.subscription(&checkout.reference).await {
        // PayPal forgets what nobody approves.
        Err(cause) if cause.refusal() == Some(404) => Ok(CheckoutNews::Nothing),
        Err(cause) => Err(cause.into_api_error(doing::FOLLOW_CHECKOUT)),
        Ok(report) if report.is_unapproved() => Ok(CheckoutNews::Nothing),
        Ok(mut report) => {
            name_player(&mut report.facts, &checkout.player);
            Ok(CheckoutNews::Subscription(report.facts))
        }
    }
}

/// The checkout's row is the recorded intent, and its id the request id. If this stops after the
/// capture, the next look finds the order completed and records it.
async fn capture_if_approved(client: &Client, checkout: &Checkout) -> Result<CheckoutNews> {
    let order = match client.order(&checkout.reference).await {
        Err(cause) if cause.refusal() == Some(404) => return Ok(CheckoutNews::Nothing),
        Ok(order) if order["status"] == "APPROVED" => {
            match client
                .capture(&checkout.reference, &request_id(checkout))
                .await
            {
                // The payer can pick another card on the same page.
                Err(CallError::Refused {
                    status,
                    issue: Some(issue),
                    ..
                }) if is_decline(status, &issue) => {
                    return Ok(CheckoutNews::Declined);
                }
                other => other,
            }
        }
        other => other,
    };
    let order = order.map_err(|cause| cause.into_api_error("capture the order at PayPal"))?;
    (captures_of(&order, checkout, platform::now()).map(CheckoutNews::Captured)).ok_or_else(|| {
        CallError::Unavailable("its capture was unreadable").into_api_error("read the order")
    })
}

/// The id of a declined try could be answered with that decline again. A new one cannot charge
/// twice, since PayPal captures an order only once.
fn request_id(checkout: &Checkout) -> String {
    match checkout.status {
        CheckoutStatus::Declined => platform::new_id::<RequestId>().to_string(),
        _ => format!("{}-capture", checkout.id),
    }
}
