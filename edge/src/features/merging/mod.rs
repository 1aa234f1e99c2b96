//! Moving what one player has to another.

mod assets;
mod closing;
mod routes;

use crate::kernel::registry::Module;

pub use routes::PLAYER_MERGE;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
