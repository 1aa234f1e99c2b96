//! Bursar's rules and API types. This crate does no I/O and reads no clock: the time and any
//! randomness come in as arguments, so every rule can be tested natively.

pub mod access;
pub mod accounts;
pub mod address;
pub mod agents;
pub mod api;
pub mod aria;
pub mod audit;
pub mod billing;
pub mod brands;
pub mod btcpay;
pub mod catalogue;
pub mod checkout;
pub mod clusters;
pub mod config;
pub mod content;
pub mod crypto;
pub mod feed;
pub mod finance;
pub mod id;
pub mod import;
pub mod metrics;
pub mod money;
pub mod notifications;
pub mod paypal;
pub mod players;
pub mod providers;
pub mod reconciliation;
pub mod refunds;
pub mod regions;
pub mod search;
pub mod sign_in;
mod spreadsheet;
pub mod status;
pub mod time;
pub mod wallets;
pub mod webhooks;
pub mod zaprite;

#[cfg(test)]
mod testing;
