//! Ending all that a person can reach.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
