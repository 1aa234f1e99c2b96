//! Players' logins to the app.
//!
//! Owns `logins`.

mod reports;
mod routes;

use bursar_shared::audit::TargetKind;
use bursar_shared::logins::Login;

use crate::kernel::offers::{Erasure, ExportPart};
use crate::kernel::registry::Module;

pub const LOGINS: TargetKind = TargetKind::new("logins");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(Erasure(reports::erase))
        .offer(ExportPart::of::<Login>(120, "login", reports::listing))
}
