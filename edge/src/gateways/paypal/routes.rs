//! The routes, with who may call each.

use super::{connect, plans};
use crate::kernel::http::routes;
use crate::money::connections;

routes! {
    /// Connects a PayPal account.
    POST "/api/v1/admin/providers/paypal" as "provider.connect_paypal"
        [Master] => connect::connect_paypal, noting connections::attempt;
    /// Maps a PayPal plan to this one, and retries the events that waited for it.
    POST "/api/v1/admin/plans/{plan}/paypal-plans" as PLAN_MAP_PAYPAL_PLAN = "plan.map_paypal_plan"
        [PoliciesWrite] => plans::map_paypal_plan;
    /// Creates this plan at PayPal, and maps it.
    POST "/api/v1/admin/plans/{plan}/create-at-paypal"
        as PLAN_CREATE_AT_PAYPAL = "plan.create_at_paypal"
        [PoliciesWrite] => plans::create_at_paypal;
    /// Removes a PayPal plan from this one.
    DELETE "/api/v1/admin/plans/{plan}/paypal-plans/{paypal_plan}" as "plan.unmap_paypal_plan"
        [PoliciesWrite] => plans::unmap_paypal_plan;
}
