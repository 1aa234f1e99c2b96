//! Players' own accounts.

pub mod claim;
pub mod own;
mod store;

pub use store::{erase, sign_in, unlink};
