//! Players.

pub mod assets;
pub mod erasure;
pub mod export;
pub mod grading;
pub mod logins;
pub mod profiles;
pub mod standing;
mod store;
pub mod views;

pub use store::{StoredPlayer, ensure};
