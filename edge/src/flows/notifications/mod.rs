//! Webhooks to the owner's app. A message is written in the commit that causes it, and sent after.
//!
//! Owns `endpoints`, `messages`, `message_deliveries`.

mod deliveries;
mod endpoints;
mod routes;
mod send;
mod upkeep;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::{Job, Sweep, job};
use crate::kernel::offers::EncryptedColumn;
use crate::kernel::registry::Module;

const SEND_MESSAGES: Job =
    job!("send_messages", Send, send::send_due).prompted_by(|saved| saved.has_queued_messages);

pub const ENDPOINT: TargetKind = TargetKind::new("endpoint");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(SEND_MESSAGES)
        .offer(job!(
            "announce_checkpoint",
            Seal,
            upkeep::announce_checkpoint
        ))
        .offer(Sweep(upkeep::sweep))
        .offer(AlertCondition(
            AlertKind::EndpointFailing,
            endpoints::failing,
        ))
        .offer(EncryptedColumn::by_id("endpoints", "secrets"))
}
