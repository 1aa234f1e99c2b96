//! Starts a subscription or an order at PayPal, and follows it until it is paid.

use bursar_shared::api::ApiError;
use bursar_shared::catalogue::Plan;
use bursar_shared::checkouts::{Checkout, Order};
use bursar_shared::paypal::{captures_of, requests};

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
        Ok(report) => Ok(CheckoutNews::Subscription(report.facts)),
    }
}

/// The checkout's row is the recorded intent, and its id the request id. If this stops after the
/// capture, the next look finds the order completed and records it.
async fn capture_if_approved(client: &Client, checkout: &Checkout) -> Result<CheckoutNews> {
    let order = match client.order(&checkout.reference).await {
        Err(cause) if cause.refusal() == Some(404) => return Ok(CheckoutNews::Nothing),
        Ok(order) if order["status"] == "APPROVED" => {
            client
                .capture(&checkout.reference, &format!("{}-capture", checkout.id))
                .await
        }
        other => other,
    };
    let order = match order {
        // The payer can pick another card on the same page.
        Err(cause) if cause.is_issue("INSTRUMENT_DECLINED") => return Ok(CheckoutNews::Nothing),
        other => other.map_err(|cause| cause.into_api_error("capture the order at PayPal"))?,
    };
    (captures_of(&order, checkout, platform::now()).map(CheckoutNews::Captured)).ok_or_else(|| {
        CallError::Unavailable("its capture was unreadable").into_api_error("read the order")
    })
}
