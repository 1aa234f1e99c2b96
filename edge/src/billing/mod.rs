//! Subscriptions, payments and entitlements.

mod books;
mod overview;
mod payments;
mod subscriptions;

pub use books::{StoredBooks, subscription_id};
pub use overview::overview;
pub use payments::{list_payments, show_payment};
pub use subscriptions::{
    entitlement, entitlement_query, list_subscriptions, show_subscription, subscriptions_of,
};
