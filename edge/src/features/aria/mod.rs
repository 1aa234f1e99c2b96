//! ARIA's exchanges and security logs.
//!
//! Owns `aria_exchanges`, `aria_security_logs`, `aria_security_counts`.

use bursar_shared::audit::TargetKind;

use crate::kernel::jobs::Sweep;
use crate::kernel::offers::{EncryptedColumn, Erasure};
use crate::kernel::registry::Module;

mod exchanges;
mod routes;
mod security;

const SWEEP_SLICE: u32 = 2000;

pub const EXCHANGE: TargetKind = TargetKind::new("exchange");
pub const SECURITY_LOGS: TargetKind = TargetKind::new("security_logs");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(Sweep(exchanges::sweep))
        .offer(Sweep(security::sweep))
        .offer(EncryptedColumn::by_id("aria_exchanges", "transcript"))
        .offer(EncryptedColumn::by_id("aria_security_logs", "detail"))
        .offer(Erasure(exchanges::erase))
        .offer(Erasure(security::erase))
        .offer(exchanges::export())
        .offer(security::export())
}
