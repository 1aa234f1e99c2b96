//! Providers' deliveries: taking each in exactly once, and the log of what became of them.
//!
//! A delivery, a replay, a retry and a reconciliation all run the same way. The gateway examines the
//! arrival, and the intake turns its verdict into one commit.
//!
//! Owns `webhook_events`, `processed_webhook_events`.

mod admin;
mod clues;
mod examine;
mod intake;
mod log;
mod receive;
mod retention;
mod retry;
mod routes;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;
use bursar_shared::webhooks::Event;

use crate::gateways::dispatch;
use crate::identity::players::Obligation;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::{Sweep, job};
use crate::kernel::offers::{EncryptedColumn, ExportPart, SearchSource};
use crate::kernel::registry::Module;
use crate::money::billing::OnFactsFromElsewhere;
use crate::money::catalogue::OnPlanNamed;

pub use examine::take_in;
pub use intake::{OnMissedEvent, OnPayer};
pub use log::effects_of;
pub use receive::OnHint;
pub use retry::retry_those_without_a_player;
pub use routes::WEBHOOK_LIST;

pub const WEBHOOK: TargetKind = TargetKind::new("webhook");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer_all(dispatch::all().map(receive::route_of))
        .offer(job!("retry_held_events", Providers, retry::retry_due))
        .offer(job!(
            "note_earlier_payers",
            Local,
            clues::note_earlier_payers
        ))
        .offer(Sweep(retention::drop_old_bodies))
        .offer(OnPlanNamed(retry::on_plan_named))
        .offer(OnFactsFromElsewhere(log::release))
        .offer(admin::can_view())
        .offer(AlertCondition(AlertKind::HeldEvents, admin::held_events))
        .offer(EncryptedColumn::by_id("webhook_events", "delivery"))
        .offer(Obligation {
            count: retention::count_held,
            adds_to: |it| &mut it.held_events,
        })
        .offer_all(retention::ERASURES)
        .offer(ExportPart::of::<Event>(
            50,
            "provider_event",
            |db, player| log::listing(db).with("e.player = ?", player),
        ))
        .offer(SearchSource {
            place: 50,
            listed_by: WEBHOOK_LIST,
            query: admin::search,
        })
}
