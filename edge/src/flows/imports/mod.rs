//! Brings in what was sold before Bursar.

use crate::kernel::registry::Module;

mod routes;
mod subscriptions;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
