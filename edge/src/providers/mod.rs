//! Connections to payment providers. Whoever makes one decides where the money goes.

mod connect;
mod connection;

pub use connect::{connect_btcpay, connect_paypal};
pub use connection::{StoredConnection, list};
