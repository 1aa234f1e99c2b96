//! Zaprite: its API, and its orders as events.

mod client;
mod connect;
mod gateway;
mod routes;

use crate::kernel::registry::Module;

pub use gateway::Zaprite;

fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
