//! Checkouts: starting one at a provider, and following it until it is paid.
//!
//! Owns `checkouts`.

mod follow;
mod opening;
mod payers;
mod routes;
mod start;
mod store;
mod terms;

use bursar_shared::audit::TargetKind;
use bursar_shared::checkouts::Checkout;

use crate::flows::webhooks::OnHint;
use crate::gateways::interface::{CheckoutFinder, OnCheckoutPayment};
use crate::kernel::jobs::job;
use crate::kernel::offers::{Erasure, ExportPart};
use crate::kernel::registry::Module;

pub use opening::{check as check_may_buy, check_may_change, open};
pub use payers::{payers_page, plan_for, throttle_payer};
pub use start::{start, start_deposit};
pub use store::count_open;
pub use terms::{Sale, quote};

pub const CHECKOUT: TargetKind = TargetKind::new("checkout");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("follow_checkouts", Providers, follow::follow_due))
        .offer(OnHint(|db, connection, reference| {
            Box::pin(follow::prompt(db, connection, reference))
        }))
        .offer(CheckoutFinder(|db, connection, reference| {
            Box::pin(store::find(db, connection, reference))
        }))
        .offer(Erasure(store::erase))
        .offer(OnCheckoutPayment(follow::note_payment))
        .offer(ExportPart::of::<Checkout>(40, "checkout", |db, player| {
            store::listing(db).with("c.player = ?", player)
        }))
}
