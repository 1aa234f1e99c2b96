//! Files that people bring: CSV as spreadsheets save it, or JSON.

mod encoding;
mod subscriptions;
mod table;

#[cfg(test)]
mod tests;

pub use subscriptions::{
    ImportQuery, RowOutcome, RowResult, SubscriptionImport, SubscriptionRow, read_subscriptions,
};
