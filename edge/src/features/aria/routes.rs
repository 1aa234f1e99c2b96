//! The routes, with who may call each.

use super::{exchanges, security};
use crate::kernel::http::routes;

routes! {
    /// Starts an exchange, and fixes the tier, level and multiplier that hold for it.
    POST "/api/v1/aria/exchanges" as "exchange.start"
        [AriaWrite] => exchanges::start;
    /// Records what was said, with the snapshot from the start.
    POST "/api/v1/aria/exchanges/{exchange}/complete" as "exchange.complete"
        [AriaWrite] => exchanges::complete;
    /// Records what the app's filters noticed outside an exchange.
    POST "/api/v1/aria/security-logs" as "security_log.report"
        [AriaWrite] => security::report;
    /// Lists a player's completed exchanges. The read is audited.
    GET audited "/api/v1/admin/players/{player}/conversations" as "conversation.list"
        [PlayersView] => exchanges::history;
    /// Lists the security logs of the last 90 days. The read is audited.
    GET audited "/api/v1/admin/aria/security-logs" as "security_log.list"
        [AriaAudit] => security::list;
    /// Counts the security logs of each day.
    GET "/api/v1/admin/aria/security-counts" as "security_log.counts"
        [AriaAudit] => security::counts;
}
