//! Erases and exports personal data. Each module offers its own part of both.

mod erasure;
mod export;
mod routes;

use crate::kernel::registry::Module;

pub use routes::PLAYER_ERASE;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
