//! Disputes: their details and deadlines, answering them, and what follows a loss. Billing's facts
//! decide who has won, and what that does to the payment.
//!
//! Owns `disputes`, `dispute_responses`.

mod alerts;
mod cancelling;
mod cases;
mod evidence;
mod following;
mod responding;
mod responses;
mod routes;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;

use crate::gateways::interface::OnDisputeReport;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::job;
use crate::kernel::offers::{EncryptedColumn, Erasure};
use crate::kernel::registry::Module;
use crate::money::billing::OnUpdate;

const DISPUTE: TargetKind = TargetKind::new("dispute");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(OnUpdate(following::on_billing_update))
        .offer(OnDisputeReport(following::on_report))
        .offer(job!("follow_disputes", Providers, following::follow_due))
        .offer(AlertCondition(AlertKind::DisputeDue, alerts::due))
        .offer(AlertCondition(
            AlertKind::CancellationStuck,
            alerts::not_cancelled,
        ))
        .offer(EncryptedColumn::by_id("dispute_responses", "notes"))
        .offer(Erasure(responses::erase))
        .offer(responses::export())
}
