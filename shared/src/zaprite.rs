//! Zaprite. It publishes no specification that we could read, so all of this is second-hand, from
//! its demo app and from other clients. Its webhooks are unsigned, and are only a hint to look.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::api::{ApiError, Reference};
use crate::billing::{Asked, Charge, ChargeState, Fact, Hold, HoldReason};
use crate::checkouts::Checkout;
use crate::crypto::Secret;
use crate::money::Money;
use crate::time::Timestamp;
use crate::webhooks::{Amounts, DeliveryFormat, Reading, label};

pub const API_URL: &str = "https://api.zaprite.com";

/// Also what is stored for a Zaprite connection.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ZapriteCredentials {
    pub api_key: Secret,
}

/// What is logged is the order as the API gave it, and each status that it reaches is an event.
pub const DELIVERY_FORMAT: DeliveryFormat = DeliveryFormat {
    headers: &[],
    signature_header: None,
    event_id: |body| Some(format!("{}:{}", label(body, "id")?, label(body, "status")?)),
    event_type: |body| Some(format!("order.{}", label(body, "status")?.to_lowercase())),
    player_pointers: &["/metadata/player"],
    payer_pointers: &[],
};

/// The order that a webhook mentions. Other clients disagree on where it stands.
pub fn mentioned_order(webhook: &Value) -> Option<Reference> {
    ["/orderId", "/order/id", "/data/orderId", "/data/id", "/id"]
        .into_iter()
        .find_map(|place| webhook.pointer(place)?.as_str()?.parse().ok())
}

/// Whole cents or sats, and the currency as Zaprite spells it.
pub fn order_amount(price: Money) -> (i64, &'static str) {
    let code = price.currency().code();
    (
        price.minor_units(),
        if code == "SATS" { "BTC" } else { code },
    )
}

/// Zaprite takes only strings as metadata.
pub fn order_metadata(mut metadata: Value) -> Value {
    for value in metadata
        .as_object_mut()
        .into_iter()
        .flat_map(|it| it.values_mut())
    {
        if !value.is_string() {
            *value = value.to_string().into();
        }
    }
    metadata
}

/// Whether anything has been paid that counts, or that the owner must decide on.
pub fn has_news(order: &Value) -> bool {
    is_paid(order) || order["status"] == "UNDERPAID"
}

fn is_paid(order: &Value) -> bool {
    matches!(
        order["status"].as_str(),
        Some("PAID" | "OVERPAID" | "COMPLETE")
    )
}

/// No field of an order is known to say what arrived. Its status says whether the price did, and
/// short of that there is only what an operator has `stated`.
pub fn order_amounts(order: &Value, checkout: &Checkout, stated: Option<Money>) -> Amounts {
    Amounts {
        received: is_paid(order).then_some(checkout.price).or(stated),
        asked: checkout.price,
    }
}

/// A deposit is nothing but its amount, so accepting it without one would lose the player's money.
pub fn check_accept(checkout: &Checkout, amounts: Amounts) -> Result<(), ApiError> {
    if checkout.plan.is_none() && amounts.received.is_none() {
        let problem = "is required for a deposit, as Zaprite does not tell what arrived";
        return Err(ApiError::field("amount", problem));
    }
    Ok(())
}

/// What the order buys, and its price, come from our own checkout and not from Zaprite's answer.
pub fn read_order(order: &Value, checkout: &Checkout, accepted: bool, now: Timestamp) -> Reading {
    read_stated_order(order, checkout, accepted, None, now)
}

/// An order that is accepted with no amount `stated` buys its period, and books nothing.
pub fn read_stated_order(
    order: &Value,
    checkout: &Checkout,
    accepted: bool,
    stated: Option<Money>,
    now: Timestamp,
) -> Reading {
    let payment = checkout.reference.clone();
    let amounts = order_amounts(order, checkout, stated);
    if !is_paid(order) && !accepted {
        let detail = format!("Order {payment}: only part of it was paid. {amounts}");
        return Reading::Hold(Hold::on_payment(
            HoldReason::PaidPartially,
            &payment,
            detail,
        ));
    }
    let amount = (amounts.received).unwrap_or(Money::zero(checkout.price.currency()));
    let asked = accepted.then(|| Asked {
        payment: payment.clone(),
        amount: checkout.price,
        accepted,
    });
    let paid_at = order["paidAt"].as_str().and_then(Timestamp::parse);
    let mut facts = vec![Fact::Charge(Charge {
        as_of: now,
        payment,
        state: ChargeState::Completed,
        amount,
        paid_at: paid_at.filter(|_| !accepted).unwrap_or(now),
        player: Some(checkout.player.clone()),
        agreement: None,
        prepaid: checkout.purchase(),
    })];
    facts.extend(asked.map(Fact::Asked));
    Reading::Facts(facts)
}
