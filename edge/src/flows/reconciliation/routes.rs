//! The routes, with who may call each.

use super::{differences, subscriptions};
use crate::kernel::http::routes;

routes! {
    /// Compares a subscription with its provider now, and repairs what differs.
    POST "/api/v1/admin/subscriptions/{subscription}/reconcile"
        as SUBSCRIPTION_RECONCILE = "subscription.reconcile"
        [SubscriptionsModify] => subscriptions::reconcile_one;
    /// Lists what reconciliation has found.
    GET "/api/v1/admin/differences" as "difference.list"
        [SubscriptionsView] => differences::list_differences;
}
