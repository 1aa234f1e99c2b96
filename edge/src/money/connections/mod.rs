//! Connections to payment providers. Whoever makes one decides where the money goes.
//!
//! Owns `provider_connections`.

mod changes;
mod connection;
mod routes;
mod scans;

use bursar_shared::alerts::AlertKind;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::offers::{EncryptedColumn, SearchSource};
use crate::kernel::registry::Module;

pub use changes::{attempt, changing, connected, key_hash, save};
pub use connection::{StoredConnection, none_to, webhook_url};
pub use scans::Scan;

/// The remedy for two brands that record each other's payments.
pub const KEEP_BRANDS_APART: &str = "Give each brand its own PayPal app or BTCPay store.";

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(AlertCondition(
            AlertKind::ProviderFailing,
            connection::failing,
        ))
        .offer(EncryptedColumn::by_id(
            "provider_connections",
            "credentials",
        ))
        .offer(SearchSource {
            place: 80,
            listed_by: routes::PROVIDER_LIST,
            query: connection::search,
        })
}
