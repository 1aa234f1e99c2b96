//! Plans that credit a wallet.

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
}
