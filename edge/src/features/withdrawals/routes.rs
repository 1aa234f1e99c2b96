//! The routes, with who may call each.

use super::{desk, list};
use crate::kernel::http::routes;

routes! {
    /// Holds a player's funds for a withdrawal.
    POST "/api/v1/withdrawals" as "withdrawal.request"
        [WalletsWrite] => desk::request;
    /// Lists players' and agents' withdrawals.
    GET "/api/v1/admin/withdrawals" as "withdrawal.list"
        [FinanceView | WalletsWrite] => list::list;
    /// The first step: approves a withdrawal, or declines it and releases its funds.
    POST "/api/v1/admin/withdrawals/{withdrawal}/review" as "withdrawal.review"
        [WithdrawalsReview] => desk::review;
    /// The second step: records that it was paid, or declines it and releases its funds.
    POST "/api/v1/admin/withdrawals/{withdrawal}/pay" as "withdrawal.pay"
        [WithdrawalsPay] => desk::pay;
    /// Holds an agent's funds for a withdrawal.
    POST "/api/v1/agents/{agent}/withdrawals" as "agent.request_withdrawal"
        [AgentsManage | WalletsWrite] => desk::request_for_agent;
}
