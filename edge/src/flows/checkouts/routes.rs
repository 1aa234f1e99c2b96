//! The routes, with who may call each.

use super::{follow, start, store, terms};
use crate::kernel::http::routes;

routes! {
    /// Says what a checkout would ask of a player now, with a coupon or any sale.
    POST reading "/api/v1/quotes" as "checkout.quote"
        [CheckoutsWrite] => terms::quote;
    /// Starts a checkout, and gives the page to send the player to.
    POST "/api/v1/checkouts" as "checkout.start"
        [CheckoutsWrite] => start::start;
    /// Lists the checkouts.
    GET "/api/v1/checkouts" as "checkout.list"
        [CheckoutsWrite | SubscriptionsView] => store::list;
    /// Shows a checkout.
    GET "/api/v1/checkouts/{checkout}" as "checkout.view"
        [CheckoutsWrite | SubscriptionsView] => store::show;
    /// Asks the provider how a checkout stands, without waiting for its webhook.
    POST "/api/v1/checkouts/{checkout}/check" as "checkout.check"
        [CheckoutsWrite | SubscriptionsModify] => follow::check;
}
