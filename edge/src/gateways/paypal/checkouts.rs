//! Starts a subscription or an order at PayPal, and follows it until it is paid.

use bursar_shared::api::ApiError;
use bursar_shared::catalogue::Plan;
use bursar_shared::checkouts::{Checkout, CheckoutStatus, Order};
use bursar_shared::id::RequestId;
use bursar_shared::paypal::{captures_of, is_decline, name_player, requests};

use super::client::Client;
use crate::Result;
use crate::gateways::interface::{CheckoutNews, StartedCheckout, doing};
use crate::kernel::platform::{self, CallError};

pub(super) async fn start(
    client: &Client,
    order: &Order<'_>,
    renewing: Option<&Plan>,
) -> Result<StartedCheckout> {
    if order.return_url.is_none() {
        return Err(ApiError::field("return_url", "is required for PayPal"));
    }
    let started = match renewing {
        Some(plan) => {
            let body = requests::subscription(order, plan.paypal_plan()?);
            client.create_subscription(&body, order.id).await
        }
        None => {
            client
                .create_order(&requests::one_off(order)?, order.id)
                .await
        }
    };
    let (reference, url) = started.map_err(|cause| cause.into_api_error(doing::START_CHECKOUT))?;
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
