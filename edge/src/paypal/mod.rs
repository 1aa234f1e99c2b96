//! PayPal: its deliveries, its certificates and its API.

mod catch_up;
mod certificates;
mod client;
mod examine;
mod operations;

pub use client::Client;
pub use examine::examine;
pub use operations::id_of;
