//! The routes of the finance desk.

use bursar_shared::access::Scope::*;

use crate::agents::{admin, logs};
use crate::checkouts;
use crate::finance::{deposits, statistics, withdrawals};
use crate::http::Route;
use crate::wallets::postings;

pub fn routes() -> Vec<Route> {
    routes! {
        /// Starts a checkout whose payment becomes a deposit.
        POST "/api/v1/deposit-checkouts" as "deposit.start_checkout"
            [CheckoutsWrite] => checkouts::start_deposit;
        /// Reports a deposit that was made outside Bursar.
        POST "/api/v1/deposits" as "deposit.report"
            [WalletsWrite] => deposits::report;
        /// Lists the deposits.
        GET "/api/v1/admin/deposits" as "deposit.list"
            [FinanceView | WalletsWrite] => deposits::list;
        /// Approves, declines or recycles a deposit.
        POST "/api/v1/admin/deposits/{deposit}/decide" as "deposit.decide"
            [DepositsDecide] => deposits::decide_one;
        /// The same for up to 50, with a result for each.
        POST "/api/v1/admin/deposit-decisions" as "deposit.decide_many"
            [DepositsDecide] => deposits::decide_many;

        /// Holds a player's funds for a withdrawal.
        POST "/api/v1/withdrawals" as "withdrawal.request"
            [WalletsWrite] => withdrawals::request;
        /// Lists players' and agents' withdrawals.
        GET "/api/v1/admin/withdrawals" as "withdrawal.list"
            [FinanceView | WalletsWrite] => withdrawals::list;
        /// The first step: approves a withdrawal, or declines it and releases its funds.
        POST "/api/v1/admin/withdrawals/{withdrawal}/review" as "withdrawal.review"
            [WithdrawalsReview] => withdrawals::review;
        /// The second step: records that it was paid, or declines it and releases its funds.
        POST "/api/v1/admin/withdrawals/{withdrawal}/pay" as "withdrawal.pay"
            [WithdrawalsPay] => withdrawals::pay;
        /// Lists the brand's figures for each day.
        GET "/api/v1/admin/statistics" as "statistics.list"
            [FinanceView] => statistics::list;

        /// Lists the agents.
        GET "/api/v1/admin/agents" as "agent.list"
            [AgentsView] => admin::list;
        /// Creates an agent of this brand.
        POST "/api/v1/admin/agents" as "agent.create"
            [AgentsManage] => admin::create;
        /// Shows an agent, with their balance.
        GET "/api/v1/admin/agents/{agent}" as "agent.view"
            [AgentsView] => admin::show;
        /// Changes an agent's rate, or the brands that they may serve.
        PATCH "/api/v1/admin/agents/{agent}" as "agent.edit"
            [AgentsManage] => admin::edit;
        /// Stops an agent from taking on players and from being paid.
        POST "/api/v1/admin/agents/{agent}/lock" as "agent.lock"
            [AgentsManage] => admin::lock;
        /// Undoes that.
        POST "/api/v1/admin/agents/{agent}/unlock" as "agent.unlock"
            [AgentsManage] => admin::unlock;
        /// Tells the app to reset an agent's password.
        POST "/api/v1/admin/agents/{agent}/reset-password" as "agent.reset_password"
            [AgentsManage] => admin::reset_password;
        /// Adds money to an agent's balance, or takes some away.
        POST "/api/v1/admin/agents/{agent}/adjust" as "balance.adjust_agent"
            [AgentsAdjustBalance] => postings::adjust_agent;
        /// Lists an agent's balance log.
        GET "/api/v1/admin/agents/{agent}/ledger" as "agent.list_entries"
            [AgentsView] => logs::balance_log;
        /// Lists an agent's logins.
        GET "/api/v1/admin/agents/{agent}/logins" as "agent.list_logins"
            [AgentsView] => logs::logins;
        /// Records an agent's login to the app.
        POST "/api/v1/agents/{agent}/logins" as "agent.report_login"
            [PlayersWrite] => logs::report_login;
        /// Holds an agent's funds for a withdrawal.
        POST "/api/v1/agents/{agent}/withdrawals" as "agent.request_withdrawal"
            [AgentsManage | WalletsWrite] => withdrawals::request_for_agent;
        /// Gives a player to an agent, who earns on their payments from now on.
        POST "/api/v1/admin/players/{player}/agent" as "player.assign_agent"
            [AgentsManage | PlayersWrite] => admin::assign;
    }
}
