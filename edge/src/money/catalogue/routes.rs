//! The routes, with who may call each.

use super::{plans, products};
use crate::kernel::http::routes;

routes! {
    /// Lists the products.
    GET "/api/v1/admin/products" as PRODUCT_LIST = "product.list"
        [CatalogueRead] => products::list_products;
    /// Creates a product.
    POST "/api/v1/admin/products" as "product.create"
        [ProductsWrite] => products::create_product;
    /// Renames a product.
    PATCH "/api/v1/admin/products/{product}" as "product.edit"
        [ProductsWrite] => products::edit_product;
    /// Lists the plans that are on sale, in their order.
    GET "/api/v1/public/plans" as "public.plans"
        [Public] => plans::list_on_sale;
    /// Lists the plans.
    GET "/api/v1/admin/plans" as PLAN_LIST = "plan.list"
        [CatalogueRead] => plans::list_plans;
    /// Shows a plan.
    GET "/api/v1/admin/plans/{plan}" as "plan.view"
        [CatalogueRead] => plans::show_plan;
    /// Creates a plan, and retries the events that waited for it.
    POST "/api/v1/admin/plans" as "plan.create"
        [PoliciesWrite] => plans::create_plan;
    /// Changes a plan's name, price, grace or benefits, or how it is offered.
    PATCH "/api/v1/admin/plans/{plan}" as PLAN_EDIT = "plan.edit"
        [PoliciesWrite] => plans::edit_plan;
}
