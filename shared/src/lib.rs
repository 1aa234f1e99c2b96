//! Bursar's rules and API types. This crate does no I/O and reads no clock: the time and any
//! randomness come in as arguments, so every rule can be tested natively.

pub mod access;
pub mod accounts;
pub mod address;
pub mod agents;
pub mod alerts;
pub mod api;
pub mod aria;
pub mod audit;
pub mod billing;
pub mod books;
pub mod brands;
pub mod btcpay;
pub mod catalogue;
pub mod checkouts;
pub mod clusters;
mod compat;
pub mod config;
pub mod connections;
pub mod console;
pub mod content;
pub mod coupons;
pub mod credits;
pub mod crypto;
pub mod deposits;
pub mod description;
pub mod disputes;
pub mod email;
pub mod entitlements;
pub mod environment;
pub mod feed;
pub mod figure;
pub mod fingerprint;
pub mod gifts;
pub mod grading;
pub mod id;
pub mod images;
pub mod imports;
pub mod leaving;
pub mod logins;
mod macros;
pub mod mail;
pub mod merging;
pub mod metrics;
pub mod money;
pub mod notifications;
pub mod paypal;
pub mod players;
pub mod portal;
pub mod privacy;
mod prose;
pub mod providers;
pub mod receipts;
pub mod recheck;
pub mod reconciliation;
pub mod refunds;
pub mod regions;
pub mod reports;
pub mod scope;
pub mod search;
pub mod sentences;
pub mod sign_in;
pub mod spreadsheet;
pub mod statistics;
pub mod status;
pub mod time;
pub mod upgrades;
pub mod wallets;
pub mod webhooks;
pub mod withdrawals;
pub mod zaprite;

#[cfg(test)]
mod testing;

// Released paths.
#[doc(hidden)]
pub use checkouts as checkout;
#[doc(hidden)]
pub use compat::finance;
#[doc(hidden)]
pub use imports as import;
