//! The routes, with who may call each.

use super::{admin, logs};
use crate::kernel::http::routes;

routes! {
    /// Lists the agents.
    GET "/api/v1/admin/agents" as AGENT_LIST = "agent.list"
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
        [AgentsAdjustBalance] => logs::adjust_agent;
    /// Lists an agent's balance log.
    GET "/api/v1/admin/agents/{agent}/ledger" as "agent.list_entries"
        [AgentsView] => logs::balance_log;
    /// Lists an agent's logins.
    GET "/api/v1/admin/agents/{agent}/logins" as "agent.list_logins"
        [AgentsView] => logs::logins;
    /// Records an agent's login to the app.
    POST "/api/v1/agents/{agent}/logins" as "agent.report_login"
        [PlayersWrite] => logs::report_login;
    /// Gives a player to an agent, who earns on their payments from now on.
    POST "/api/v1/admin/players/{player}/agent" as "player.assign_agent"
        [AgentsManage | PlayersWrite] => admin::assign;
}
