//! BTCPay Server: its deliveries and its API.

mod client;
mod examine;

pub use client::Client;
pub use examine::examine;
