//! Money that players pay into their wallets, once an operator has approved it.
//!
//! Owns `deposits`.

mod desk;
mod paid;
mod routes;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;
use bursar_shared::deposits::Deposit;

use crate::flows::refunds::InAWallet;
use crate::identity::players::Obligation;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::offers::{Erasure, ExportPart};
use crate::kernel::registry::Module;

pub const DEPOSIT: TargetKind = TargetKind::new("deposit");
pub const BULK: TargetKind = TargetKind::new("bulk");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(paid::FOLLOWER)
        .offer(InAWallet(desk::approved_of))
        .offer(AlertCondition(AlertKind::DepositRefunded, paid::taken_back))
        .offer(Obligation {
            count: desk::count_pending,
            adds_to: |it| &mut it.open_requests,
        })
        .offer(Erasure(desk::erase))
        .offer(ExportPart::of::<Deposit>(100, "deposit", desk::of_player))
}
