//! The live feed: counts of what waits, pushed over a WebSocket.

mod connect;
mod hub;
mod routes;
mod waiting;

use bursar_shared::audit::Entry;

use crate::kernel::jobs::job;
use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes()).offer(
        job!("update_feed", Feed, hub::update).prompted_by(|saved| {
            saved.changes_what_waits || saved.entries.iter().any(Entry::concerns_feed)
        }),
    )
}
