//! The routes, with who may call each.

use super::{request, store};
use crate::kernel::http::routes;

routes! {
    /// Shows a payment, with its refunds.
    GET "/api/v1/admin/payments/{payment}" as "payment.view"
        [SubscriptionsView | CheckoutsWrite] => store::show_payment;
    /// Refunds a payment, in full or in part.
    POST "/api/v1/admin/payments/{payment}/refunds" as REFUND_REQUEST = "refund.request"
        [SubscriptionsRefund] => request::request;
    /// Lists the refunds that were made through Bursar.
    GET "/api/v1/admin/refunds" as "refund.list"
        [SubscriptionsView | SubscriptionsRefund] => store::list;
    /// Records whether a refund whose status is unknown was made.
    POST "/api/v1/admin/refunds/{refund}/resolve" as REFUND_RESOLVE = "refund.resolve"
        [SubscriptionsRefund] => request::resolve;
}
