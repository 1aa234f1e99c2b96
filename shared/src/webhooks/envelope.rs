//! What a delivery calls itself. It is read before the signature is checked, to find the rows to
//! read, and means nothing until then.

use serde_json::Value;

use crate::api::is_cheap_to_parse;

pub struct Envelope {
    /// Null when the body is not JSON, or has far more values than any event.
    pub body: Value,
    /// The same in every delivery of one event.
    pub event_id: String,
    pub event_type: Option<String>,
}

impl Envelope {
    /// For a body that anyone could have sent.
    pub fn parse(body: &[u8]) -> Value {
        match is_cheap_to_parse(body) {
            true => serde_json::from_slice(body).unwrap_or_default(),
            false => Value::Null,
        }
    }
}
