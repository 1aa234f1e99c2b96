//! The routes, with who may call each.

use super::{admin, redemptions};
use crate::kernel::http::routes;

routes! {
    /// Creates a coupon or, without a code, a sale.
    POST "/api/v1/admin/coupons" as "coupon.create"
        [SubscriptionsModify] => admin::create;
    /// Lists the coupons and sales.
    GET "/api/v1/admin/coupons" as "coupon.list"
        [SubscriptionsView] => admin::list;
    /// Shows a coupon, with what it has earned.
    GET "/api/v1/admin/coupons/{coupon}" as "coupon.view"
        [SubscriptionsView] => admin::show;
    /// Closes a coupon to new redemptions.
    POST "/api/v1/admin/coupons/{coupon}/revoke" as "coupon.revoke"
        [SubscriptionsModify] => admin::revoke;
    /// Lists the checkouts that were given a discount.
    GET "/api/v1/admin/coupon-redemptions" as "coupon.list_redemptions"
        [SubscriptionsView] => redemptions::list;
    /// Ends the discount on a player's later payments, and gives its use back to the coupon.
    POST "/api/v1/admin/coupon-redemptions/{coupon_redemption}/take-back" as "coupon.take_back"
        [SubscriptionsModify] => redemptions::take_back;
}
