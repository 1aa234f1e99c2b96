//! Checks a BTCPay delivery. There is no time window: a redelivery keeps its first timestamp.

use crate::time::Timestamp;
use serde_json::Value;

use super::BtcPayAccount;
use crate::api::Reference;
use crate::billing::{Hold, HoldReason};
use crate::crypto::{Digest, Secret};
use crate::webhooks::{Delivery, DeliveryFormat, Reading, Rejection, label};

pub const SIGNATURE_HEADER: &str = "btcpay-sig";

pub const DELIVERY_FORMAT: DeliveryFormat = DeliveryFormat {
    headers: &[SIGNATURE_HEADER],
    signature_header: Some(SIGNATURE_HEADER),
    event_id: |body| label(body, "originalDeliveryId").or_else(|| label(body, "deliveryId")),
    event_type: |body| label(body, "type"),
    player_pointers: &["/metadata/player"],
    payer_pointers: &[],
};

pub fn verify<'a>(
    delivery: &Delivery,
    mut secrets: impl Iterator<Item = &'a Secret>,
) -> Result<(), Rejection> {
    let signature = (delivery.header(SIGNATURE_HEADER)?.strip_prefix("sha256="))
        .and_then(Digest::from_hex)
        .ok_or("The signature must be sha256= and 64 hex digits.")?;
    if !secrets.any(|secret| signature == Digest::hmac(secret.expose().as_bytes(), &delivery.body))
    {
        return Err("The signature does not match.".into());
    }
    Ok(())
}

pub fn check_store(event: &Value, account: &BtcPayAccount) -> Result<(), Rejection> {
    match &event["storeId"] {
        // Not an event at all, which `invoice_to_read` reports.
        Value::Null => Ok(()),
        store if *store == *account.store_id => Ok(()),
        _ => Err("The event is from another store.".into()),
    }
}

/// The invoice that the event is about or, when there is none to read, what becomes of the event.
pub fn invoice_to_read(event: &Value) -> Result<Reference, Reading> {
    let field = |name: &str| {
        event[name].as_str().ok_or_else(|| {
            let detail = format!("The event has no usable {name}.");
            Reading::Hold(Hold::new(HoldReason::Unreadable, detail))
        })
    };
    field("storeId")?;
    let event_type = field("type")?;
    if !event_type.starts_with("Invoice") || event_type == "InvoiceCreated" {
        return Err(Reading::Ignore(
            "Bursar has no use for this type of event.".into(),
        ));
    }
    // The test button of versions before 2.3 sends `__test__…`, which no invoice is called.
    let invoice = (field("invoiceId")?.parse())
        .map_err(|_| Reading::Ignore("The event names no real invoice.".into()))?;
    if event_type == "InvoiceRefund" && refund_to_read(event).is_none() {
        let detail = "The event has no usable pullPaymentId.";
        return Err(Reading::Hold(Hold::new(HoldReason::Unreadable, detail)));
    }
    Ok(invoice)
}

/// For an invoice that is found settled: when it settled, as nearly as this event tells. One that
/// was `held` for want of a name could not be used before `now`.
pub fn settled_at(event: &Value, held: Option<HoldReason>, now: Timestamp) -> Option<Timestamp> {
    use HoldReason::{NoPlan, NoPlayer, UnknownPlan};
    if matches!(held, Some(NoPlan | NoPlayer | UnknownPlan)) {
        return Some(now);
    }
    let is_on_the_way = matches!(
        event["type"].as_str()?,
        "InvoiceSettled" | "InvoicePaymentSettled" | "InvoiceProcessing" | "InvoiceReceivedPayment"
    );
    (event["timestamp"].as_i64().filter(|_| is_on_the_way)).map(Timestamp::from_seconds)
}

/// The pull payment by which the event says that its invoice is refunded.
pub fn refund_to_read(event: &Value) -> Option<Reference> {
    let id = event["pullPaymentId"].as_str()?.parse().ok();
    id.filter(|_| event["type"] == "InvoiceRefund")
}
