//! Webhooks to the owner's app and chats. A message is written in the commit that causes it, and
//! sent after.
//!
//! Owns `endpoints`, `messages`, `message_deliveries`.

mod deliveries;
mod endpoints;
mod post;
mod routes;
mod send;
mod trying;
mod upkeep;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;
use bursar_shared::billing::{BillingUpdate, Books};
use bursar_shared::notifications::Notices;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::commit::Commit;
use crate::kernel::jobs::{Job, Sweep, job};
use crate::kernel::offers::EncryptedColumn;
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::money::billing::{OnUpdate, Source};

const SEND_MESSAGES: Job =
    job!("send_messages", Send, send::send_due).prompted_by(|saved| saved.has_queued_messages);

pub const ENDPOINT: TargetKind = TargetKind::new("endpoint");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(SEND_MESSAGES)
        .offer(OnUpdate(announce_notices))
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

fn announce_notices(source: &Source, books: &Books, update: &BillingUpdate, commit: &mut Commit) {
    if source.is_history {
        return;
    }
    let notices = Notices {
        brand: source.brand,
        books,
        update,
        now: platform::now(),
    };
    for notice in notices.all() {
        commit.announce(notice);
    }
}
