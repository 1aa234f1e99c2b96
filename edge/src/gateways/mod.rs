//! The payment providers, behind one interface.

pub mod btcpay;
pub mod dispatch;
pub mod interface;
pub mod paypal;
pub mod zaprite;
