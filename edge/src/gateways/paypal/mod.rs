//! PayPal: its deliveries, its certificates, its plans and its API.
//!
//! Owns `paypal_plans`, `paypal_transmissions`.

mod catch_up;
mod certificates;
mod checkouts;
mod client;
mod connect;
mod disputes;
mod examine;
mod gateway;
mod mappings;
mod on_sale;
mod operations;
mod origins;
mod particulars;
mod plans;
mod refunds;
mod reversals;
mod routes;
mod search;

use crate::kernel::jobs::job;
use crate::kernel::registry::Module;
use crate::money::catalogue::OnNewPlan;

pub use gateway::PayPal;

fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(OnNewPlan(|db, plan, commit| {
            Box::pin(plans::on_new_plan(db, plan, commit))
        }))
        .offer_all(plans::abilities())
        .offer(job!("check_paypal_plans", Providers, mappings::check_due))
}
