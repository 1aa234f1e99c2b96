//! Products and plans.
//!
//! Owns `products`, `plans`.

mod plans;
mod products;
mod routes;

use bursar_shared::audit::TargetKind;

use crate::kernel::offers::SearchSource;
use crate::kernel::registry::Module;

pub use plans::{
    OnNewPlan, OnPlanEdit, OnPlanNamed, StoredPlan, listed, note_name, plan_by_code,
    plan_from_document, plan_on_sale,
};
pub use products::find_by_code as product_by_code;

pub const PLAN: TargetKind = TargetKind::new("plan");
pub const PRODUCT: TargetKind = TargetKind::new("product");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(SearchSource {
            place: 60,
            listed_by: routes::PLAN_LIST,
            query: plans::search,
        })
        .offer(SearchSource {
            place: 70,
            listed_by: routes::PRODUCT_LIST,
            query: products::search,
        })
}
