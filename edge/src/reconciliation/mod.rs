//! Compares Bursar's records with the providers', for when webhooks are lost. What it finds goes
//! through the same code as a webhook, and each difference is reported.

mod differences;
mod events;
mod invoices;
mod scan;
mod subscriptions;

pub use differences::{list_differences, report};
pub use invoices::compare_invoices;
pub use scan::{SCAN_INTERVAL, scan_due};
pub use subscriptions::{reconcile_due, reconcile_one, repair};
