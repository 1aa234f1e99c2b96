//! Subscriptions, payments and entitlements.

mod books;
mod clock;
pub mod decisions;
pub mod import;
mod overview;
pub mod payments;
mod posting;
mod subscriptions;

pub use books::StoredBooks;
pub use clock::{announce_all_on_plan, announce_due};
pub use overview::overview;
pub use posting::Source;
pub use subscriptions::{
    StoredSubscription, entitlement, entitlement_query, list_subscriptions, show_subscription,
    subscriptions_of,
};
