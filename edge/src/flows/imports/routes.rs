//! The routes, with who may call each.

use super::subscriptions;
use crate::kernel::http::routes;

routes! {
    /// Imports PayPal subscriptions by id, from CSV or JSON.
    POST "/api/v1/admin/subscription-imports" as "subscription.import"
        [SubscriptionsModify] => subscriptions::import;
}
