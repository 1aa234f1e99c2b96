//! Compares Bursar's records with the providers', for when webhooks are lost. What it finds goes
//! through the same code as a webhook, and each difference is reported.
//!
//! Owns `reconciliation_differences`, `payment_rechecks`.

mod differences;
mod events;
mod rechecks;
mod routes;
mod sales;
mod scan;
mod subscriptions;

use bursar_shared::alerts::AlertKind;

use crate::flows::webhooks::OnMissedEvent;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::jobs::job;
use crate::kernel::registry::Module;

pub use sales::compare_sales;
pub use subscriptions::repair;

/// For one connection in one run.
const MAX_REPAIRS: usize = 20;

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("scan_providers", Providers, scan::scan_due))
        .offer(job!(
            "reconcile_subscriptions",
            Providers,
            subscriptions::reconcile_due
        ))
        .offer(job!("recheck_payments", Providers, rechecks::recheck_due))
        .offer(AlertCondition(
            AlertKind::PaymentBookedTooHigh,
            rechecks::listed,
        ))
        .offer(OnMissedEvent(differences::report))
        .offer(subscriptions::can_reconcile())
        .offer(AlertCondition(
            AlertKind::DifferencesFound,
            differences::found_lately,
        ))
}
