//! BTCPay Server. Its events say only that something happened to an invoice, so what is granted
//! is decided from the invoice as its API shows it.

mod account;
pub mod authorize;
mod event;
mod invoice;
mod missed;
mod network;
mod payments;
mod price;
mod pull_payment;
mod reading;
mod record;
mod refund;

#[cfg(test)]
mod tests;

pub use account::{BtcPayAccount, BtcPayCredentials, ConnectBtcPay};
pub use event::{
    DELIVERY_FORMAT, SIGNATURE_HEADER, check_store, invoice_to_read, refund_to_read, settled_at,
    verify,
};
pub use invoice::Invoice;
pub use network::Network;
pub use payments::PaymentMethod;
pub use pull_payment::{Payout, PullPayment};
pub use reading::{Background, ReadContext};
pub use refund::is_refund_failure_final;

// Released paths.
#[doc(hidden)]
pub use reading::ReadContext as Occasion;
