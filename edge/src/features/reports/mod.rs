//! Months, exports and subscription metrics.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
