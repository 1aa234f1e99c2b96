//! Receipts and credit notes.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
