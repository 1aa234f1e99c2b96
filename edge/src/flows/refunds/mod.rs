//! Refunds. The intent is committed first, then the provider is asked, then the outcome is
//! committed. A job settles whatever was left between the two.
//!
//! Owns `refunds`.

mod at_provider;
mod request;
mod routes;
mod settle;
mod store;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::job;
use crate::kernel::registry::Module;

pub use store::InAWallet;

pub const REFUND: TargetKind = TargetKind::new("refund");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("settle_refunds", Providers, settle::settle_due))
        .offer(AlertCondition(AlertKind::RefundUnclear, settle::unclear))
}
