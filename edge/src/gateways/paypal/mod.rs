//! PayPal: its deliveries, its certificates, its plans and its API.
//!
//! Owns `paypal_plans`, `paypal_transmissions`.

mod catch_up;
mod certificates;
mod checkouts;
mod client;
mod connect;
mod examine;
mod gateway;
mod operations;
mod origins;
mod plans;
mod refunds;
mod reversals;
mod routes;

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
}
