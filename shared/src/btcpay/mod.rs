//! BTCPay Server. Its events say only that something happened to an invoice, so what is granted
//! is decided from the invoice as its API shows it.

pub mod authorize;
mod event;
mod invoice;
mod network;

#[cfg(test)]
mod tests;

pub use event::{SIGNATURE_HEADER, check_store, invoice_to_read, verify};
pub use invoice::{Invoice, Occasion};
pub use network::Network;
