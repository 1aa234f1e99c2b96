//! What is built on the layers below. None of those knows of any of these.

pub mod accounts;
pub mod agents;
pub mod aria;
pub mod clusters;
pub mod console;
pub mod content;
pub mod deposits;
pub mod encryption;
pub mod feed;
pub mod gifts;
pub mod grading;
pub mod logins;
pub mod merging;
pub mod metrics;
pub mod player_detail;
pub mod privacy;
pub mod regions;
pub mod search;
pub mod statistics;
pub mod status;
pub mod withdrawals;
