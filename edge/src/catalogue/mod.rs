//! Products and plans.

mod paypal_plans;
mod plans;
mod products;

pub use paypal_plans::{create_at_paypal, map_paypal_plan, unmap_paypal_plan};
pub use plans::{create_plan, edit_plan, list_plans, plan_by_code, plan_from_document, show_plan};
pub use products::{create_product, edit_product, list_products};
