//! Subscriptions, payments and entitlements.

mod books;
mod payments;
mod subscriptions;

pub use books::{StoredBooks, subscription_id};
pub use payments::list_payments;
pub use subscriptions::{
    entitlement, entitlement_query, list_subscriptions, show_subscription, subscriptions_of,
};
