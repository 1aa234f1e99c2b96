//! Regions, their members and notice boards, takeovers, and commands to regenerate them.

pub mod admin;
pub mod board;
pub mod claims;
mod estate;
mod follow;
pub mod members;
pub mod regenerations;

pub use admin::listing;
pub use estate::StoredEstate;
pub use follow::{follow_due, note_plan, note_subscriptions, reschedule_all};
pub use members::{move_memberships, relations_query};
