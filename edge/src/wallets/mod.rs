//! Wallets and their ledger.

mod check;
mod ledger;
pub mod postings;
mod views;

pub use check::check_ledger;
pub use ledger::post;
pub use views::{list, list_entries, log, of_player, snapshot_query};
