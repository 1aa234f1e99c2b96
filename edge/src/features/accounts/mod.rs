//! Players' own accounts, with which they sign in.

use crate::kernel::registry::Module;

mod claim;
mod own;
mod routes;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
