//! E-mail to operators and payers.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
