//! Brands, their settings, and how a request names one.
//!
//! Owns `brands`, `brand_domains`, `install`.

mod catalogue;
mod named;
mod routes;
pub mod settings;

use bursar_shared::audit::TargetKind;

use crate::kernel::registry::Module;

pub use named::{Named, context_required};

pub const BRAND: TargetKind = TargetKind::new("brand");
pub const INSTALL: TargetKind = TargetKind::new("install");

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
