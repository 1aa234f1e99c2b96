//! BTCPay Server: its deliveries and its API.

mod client;
mod examine;
mod network;

pub use client::{Client, INVOICES_A_PAGE, PullPayment, Server};
pub use examine::examine;
