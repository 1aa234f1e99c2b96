//! Checkouts: starting one at a provider, and following it until it is paid.

mod follow;
mod start;
mod store;

pub use follow::{check, follow_due, prompt};
pub use start::{start, start_deposit};
pub use store::{StoredCheckout, list, listing, show};
