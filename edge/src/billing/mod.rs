//! Subscriptions, payments and entitlements.

mod books;
mod clock;
pub mod decisions;
mod entitlement;
pub mod import;
mod overview;
pub mod payments;
mod posting;
mod subscriptions;

pub use books::StoredBooks;
pub use clock::{announce_all_on_plan, announce_due};
pub use decisions::new_grant_reference;
pub use entitlement::{entitlement, entitlement_from, entitlement_query, entitlement_rows};
pub use overview::overview;
pub use posting::Source;
pub use subscriptions::{
    StoredSubscription, list_subscriptions, listing as subscription_listing, show_subscription,
    subscriptions_of,
};
