//! What a delivery calls itself. It is read before the signature is checked, to find the rows to
//! read, and means nothing until then.

use serde_json::Value;

use super::Delivery;
use crate::crypto::Digest;
use crate::players::PlayerId;
use crate::providers::Provider;

const MAX_LABEL_LENGTH: usize = 200;

pub struct Envelope {
    /// Null when the body is not JSON.
    pub body: Value,
    /// The same in every delivery of one event.
    pub event_id: String,
    pub event_type: Option<String>,
}

impl Envelope {
    pub fn open(provider: Provider, delivery: &Delivery) -> Self {
        let body: Value = serde_json::from_slice(&delivery.body).unwrap_or_default();
        let label = |field: &str| {
            let text = body[field].as_str()?;
            let is_plain = text.bytes().all(|byte| byte.is_ascii_graphic());
            (is_plain && (1..=MAX_LABEL_LENGTH).contains(&text.len())).then(|| text.to_owned())
        };
        let (event_id, event_type) = match provider {
            Provider::PayPal => (label("id"), label("event_type")),
            Provider::BtcPay => (
                label("originalDeliveryId").or_else(|| label("deliveryId")),
                label("type"),
            ),
            // The body is the order, and each status that it reaches is an event.
            Provider::Zaprite | Provider::Manual => (
                label("id")
                    .zip(label("status"))
                    .map(|(id, status)| format!("{id}:{status}")),
                label("status").map(|status| format!("order.{}", status.to_lowercase())),
            ),
        };
        Self {
            event_id: event_id.unwrap_or_else(|| Digest::of(&delivery.body).to_string()),
            event_type,
            body,
        }
    }

    /// The player that the body mentions, whether or not it is believed or understood. Erasure
    /// goes by this.
    pub fn mentioned_player(&self) -> Option<PlayerId> {
        let places = [
            "/resource/custom_id",
            "/resource/custom",
            "/resource/purchase_units/0/custom_id",
            "/resource/disputed_transactions/0/custom",
            "/metadata/player",
        ];
        (places.iter()).find_map(|place| self.body.pointer(place)?.as_str()?.parse().ok())
    }

    /// PayPal's id for the account that pays. The other providers do not know who pays.
    pub fn payer(&self) -> Option<&str> {
        let places = ["/resource/subscriber/payer_id", "/resource/payer/payer_id"];
        places
            .iter()
            .find_map(|place| self.body.pointer(place)?.as_str())
    }
}
