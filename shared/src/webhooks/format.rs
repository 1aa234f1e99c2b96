//! How a provider lays out its deliveries. Each provider's module has one of these.

use serde_json::Value;

use super::{Delivery, Envelope};
use crate::crypto::Digest;
use crate::id::PlayerId;

const MAX_LABEL_LENGTH: usize = 200;

pub struct DeliveryFormat {
    /// Those that verification needs. No others are kept.
    pub(crate) headers: &'static [&'static str],
    pub(crate) signature_header: Option<&'static str>,
    pub(crate) event_id: fn(&Value) -> Option<String>,
    pub(crate) event_type: fn(&Value) -> Option<String>,
    /// JSON pointers to where a body can name a player, and the account that pays.
    pub(crate) player_pointers: &'static [&'static str],
    pub(crate) payer_pointers: &'static [&'static str],
}

impl DeliveryFormat {
    pub fn delivery(&self, header: impl Fn(&str) -> Option<String>, body: Vec<u8>) -> Delivery {
        Delivery::keeping(self.headers, header, body)
    }

    pub fn envelope(&self, delivery: &Delivery) -> Envelope {
        let body = Envelope::parse(&delivery.body);
        Envelope {
            event_id: (self.event_id)(&body)
                .unwrap_or_else(|| Digest::of(&delivery.body).to_string()),
            event_type: (self.event_type)(&body),
            body,
        }
    }

    pub(crate) fn player(&self, body: &Value) -> Option<PlayerId> {
        (self.player_pointers.iter()).find_map(|it| body.pointer(it)?.as_str()?.parse().ok())
    }

    pub(crate) fn payer<'a>(&self, body: &'a Value) -> Option<&'a str> {
        (self.payer_pointers.iter()).find_map(|it| body.pointer(it)?.as_str())
    }
}

/// A field of a body that is not believed yet, if it is short and plain enough to log.
pub fn label(body: &Value, field: &str) -> Option<String> {
    let text = body[field].as_str()?;
    let is_plain = text.bytes().all(|byte| byte.is_ascii_graphic());
    (is_plain && (1..=MAX_LABEL_LENGTH).contains(&text.len())).then(|| text.to_owned())
}
