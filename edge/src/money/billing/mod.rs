//! Subscriptions, payments and entitlements, worked out from facts whichever provider told of them.
//!
//! Owns `billing_facts`, `billing_carries`, `subscriptions`, `payments`.

mod alerts;
mod books;
mod clock;
mod decisions;
mod entitlement;
mod entitlements;
mod follow_up;
mod overview;
pub mod payments;
mod record;
mod routes;
mod shelf;
mod stale;
mod stamp;
mod subscriptions;
mod timeline;

use bursar_shared::alerts::AlertKind;
use bursar_shared::audit::TargetKind;
use bursar_shared::billing::Payment;

use crate::identity::players::Obligation;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::job;
use crate::kernel::offers::{ExportPart, SearchSource};
use crate::kernel::registry::Module;
use crate::money::catalogue::OnPlanEdit;

pub use books::{SeparateTier, StoredBooks, separate_tiers};
pub use decisions::{Subject, new_grant_reference};
pub use entitlement::{entitlement_from, entitlement_rows};
pub use follow_up::{
    PaymentFollower, flag_subscriptions, flag_subscriptions_on, follow_again, note_followed,
};
pub use payments::PAYMENT_STATE;
pub use record::{OnFactsFromElsewhere, OnUpdate, Source};
pub use routes::{GRANT_REVOKE, PAYMENT_LIST};
pub use stale::{LAY_OUT_STALE, add_fact_for_later};
pub use subscriptions::{
    StoredSubscription, running_subscriptions, subscriptions_of, tried_products,
};

pub const SUBSCRIPTION: TargetKind = TargetKind::new("subscription");
pub const PAYMENT: TargetKind = TargetKind::new("payment");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(follow_up::FOLLOW_PAYMENTS)
        .offer(job!("announce_endings", Follow, clock::announce_due))
        .offer(stale::LAY_OUT_STALE)
        .offer(OnPlanEdit(clock::on_plan_edit))
        .offer(OnPlanEdit(stale::on_plan_edit))
        .offer(AlertCondition(
            AlertKind::PaymentUnexplained,
            alerts::unexplained_payments,
        ))
        .offer(AlertCondition(
            AlertKind::TooMuchTimeGiven,
            alerts::too_much_time,
        ))
        .offer(AlertCondition(
            AlertKind::DisputeOpen,
            alerts::open_disputes,
        ))
        .offer(AlertCondition(
            AlertKind::PaymentPending,
            alerts::payments_awaiting_the_owner,
        ))
        .offer(AlertCondition(
            AlertKind::DeletedPlayerPaid,
            alerts::deleted_players_who_paid,
        ))
        .offer(AlertCondition(
            AlertKind::ProviderShared,
            alerts::payments_in_two_brands,
        ))
        .offer(Obligation {
            count: subscriptions::count_renewing,
            adds_to: |it| &mut it.renewing_subscriptions,
        })
        .offer(subscriptions::export())
        .offer(ExportPart::of::<Payment>(
            30,
            "payment",
            payments::of_player,
        ))
        .offer(SearchSource {
            place: 35,
            listed_by: routes::SUBSCRIPTION_LIST,
            query: subscriptions::search,
        })
        .offer(SearchSource {
            place: 40,
            listed_by: PAYMENT_LIST,
            query: payments::search,
        })
}
