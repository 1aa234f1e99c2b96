//! PayPal: its deliveries, its certificates and its API.

mod catch_up;
mod certificates;
mod client;
mod examine;

pub use client::Client;
pub use examine::examine;
