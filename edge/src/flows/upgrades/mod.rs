//! Changes of plan that a player asks for.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
