//! Connections to payment providers. Whoever makes one decides where the money goes.

pub mod authorize;
mod connect;
mod connection;
mod maintain;

use bursar_shared::crypto::Digest;
use serde_json::{Value, json};

use crate::http::{Incoming, Route};
pub use connect::{connect_btcpay, connect_paypal, connect_zaprite};
pub use connection::{StoredConnection, list};
pub use maintain::{disconnect, reconnect, rotate_secret};

/// What the audit log records of every attempt to connect, whatever comes of it.
pub fn attempt(route: &Route, request: &Incoming) -> Value {
    let provider = route
        .path
        .split('/')
        .skip_while(|&it| it != "providers")
        .nth(1);
    json!({ "provider": provider, "key_hash": key_hash(request) })
}

/// The start of the bearer token's SHA-256: enough to tell which key it was.
fn key_hash(request: &Incoming) -> Option<String> {
    let header = request.header("authorization")?;
    let (_, token) = header.split_once(' ')?;
    Some(hex::encode(&Digest::of(token.trim()).bytes()[..8]))
}
