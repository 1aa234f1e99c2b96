//! What a delivery calls itself. It is read before the signature is checked, to find the rows to
//! read, and means nothing until then.

use serde_json::Value;

pub struct Envelope {
    /// Null when the body is not JSON.
    pub body: Value,
    /// The same in every delivery of one event.
    pub event_id: String,
    pub event_type: Option<String>,
}
