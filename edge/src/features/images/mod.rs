//! Uploaded images.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
