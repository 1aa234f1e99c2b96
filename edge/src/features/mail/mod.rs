//! E-mail to payers and operators. Jobs write it from the messages and alerts that commits have
//! saved, so it costs a payment's own commit nothing. Without the binding they do nothing at all.
//!
//! Owns `emails`.

mod log;
mod queue;
mod scheduled;
mod send;
mod senders;

use bursar_shared::alerts::AlertKind;
use bursar_shared::mail::QueuedMail;
use bursar_shared::time::Span;

use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::{Sweep, job};
use crate::kernel::offers::{Erasure, ExportPart};
use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default()
        .offer_all(log::routes())
        .offer(job!("schedule_emails", Follow, scheduled::queue_due).once_in(Span::hours(1)))
        .offer(job!("send_emails", Send, send::queue_and_send))
        .offer(AlertCondition(AlertKind::MailFailing, log::failing))
        .offer(Sweep(log::sweep))
        .offer(Erasure(log::erase))
        .offer(ExportPart::of::<QueuedMail>(95, "email", |db, player| {
            log::listing(db).with("player = ?", player)
        }))
}
