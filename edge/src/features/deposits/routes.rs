//! The routes, with who may call each.

use super::desk;
use crate::flows::checkouts;
use crate::kernel::http::routes;

routes! {
    /// Starts a checkout whose payment becomes a deposit.
    POST "/api/v1/deposit-checkouts" as "deposit.start_checkout"
        [CheckoutsWrite] => checkouts::start_deposit;
    /// Reports a deposit that was made outside Bursar.
    POST "/api/v1/deposits" as "deposit.report"
        [WalletsWrite] => desk::report;
    /// Lists the deposits.
    GET "/api/v1/admin/deposits" as "deposit.list"
        [FinanceView | WalletsWrite] => desk::list;
    /// Approves, declines or recycles a deposit.
    POST "/api/v1/admin/deposits/{deposit}/decide" as "deposit.decide"
        [DepositsDecide] => desk::decide_one;
    /// The same for up to 50, with a result for each.
    POST "/api/v1/admin/deposit-decisions" as "deposit.decide_many"
        [DepositsDecide] => desk::decide_many;
}
