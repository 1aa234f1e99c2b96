//! Money that players and agents take out of their wallets.
//!
//! Owns `withdrawals`.

use bursar_shared::audit::TargetKind;

use crate::identity::players::Obligation;
use crate::kernel::offers::{EncryptedColumn, Erasure};
use crate::kernel::registry::Module;

mod desk;
mod list;
mod routes;

pub const WITHDRAWAL: TargetKind = TargetKind::new("withdrawal");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(desk::ESCROW)
        .offer(Obligation {
            count: desk::count_open,
            adds_to: |it| &mut it.open_requests,
        })
        .offer(EncryptedColumn::by_id("withdrawals", "note"))
        .offer(Erasure(desk::erase))
        .offer(desk::export())
}
