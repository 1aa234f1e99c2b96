//! The movements of money.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
