//! Work that goes back and forth between Bursar's records and a provider, or the app.

pub mod checkouts;
pub mod coupons;
pub mod imports;
pub mod notifications;
pub mod reconciliation;
pub mod reconnecting;
pub mod refunds;
pub mod subscriptions;
pub mod upgrades;
pub mod webhooks;
