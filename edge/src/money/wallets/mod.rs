//! Wallets and their ledger.
//!
//! Owns `ledger_postings`, `ledger_accounts`, `ledger_entries`, `ledger_faults`.

mod check;
mod ledger;
mod postings;
mod routes;
mod views;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;
use bursar_shared::time::Span;
use bursar_shared::wallets::LedgerEntry;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::job;
use crate::kernel::offers::ExportPart;
use crate::kernel::registry::Module;

pub use check::Escrow;
pub use ledger::{balance, post};
pub use postings::{answer, change};
pub use views::{log, of_player, snapshot_query};

pub const POSTING: TargetKind = TargetKind::new("posting");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("check_ledger", Local, check::check_ledger).once_in(Span::minutes(10)))
        .offer(AlertCondition(AlertKind::LedgerMismatch, check::faults))
        .offer(ExportPart::of::<LedgerEntry>(
            60,
            "ledger_entry",
            views::log_of,
        ))
}
