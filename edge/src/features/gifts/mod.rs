//! Gift codes: making them, redeeming them, and taking them back.
//!
//! Owns `gift_batches`, `gift_codes`.

mod batches;
mod codes;
mod redeeming;
mod routes;

use bursar_shared::audit::TargetKind;
use bursar_shared::gifts::GiftCode;

use crate::kernel::offers::ExportPart;
use crate::kernel::registry::Module;

const GIFT_BATCH: TargetKind = TargetKind::new("gift_batch");
const GIFT_CODE: TargetKind = TargetKind::new("gift_code");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(ExportPart::of::<GiftCode>(45, "gift", |db, player| {
            codes::listing(db).with("c.player = ?", player)
        }))
}
