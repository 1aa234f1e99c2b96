//! Disputes and their answers.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
