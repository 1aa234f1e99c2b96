//! The routes, with who may call each.

use super::{export, log, remarks, review};
use crate::kernel::http::routes;

routes! {
    /// Lists the audit log.
    GET "/api/v1/admin/audit" as AUDIT_LIST = "audit.list"
        [AuditView] => log::list;
    /// Exports the audit log. Each page is audited.
    GET audited "/api/v1/admin/audit/export" as "audit.export"
        [AuditView] => export::export;
    /// Gives the sealed entries and their checkpoints, for a witness.
    GET "/api/v1/admin/audit/chain" as "audit.chain"
        [AuditView] => export::chain;
    /// The keys that checkpoints are signed with.
    GET "/api/v1/admin/audit/keys" as "audit.keys"
        [AuditView] => export::keys;
    /// Lists the review queue: pending items oldest first, others newest first.
    GET "/api/v1/admin/review-queue" as "review.list"
        [AuditView] => review::list;
    /// Counts what waits for review.
    GET "/api/v1/admin/review-queue/summary" as "review.summary"
        [AuditView] => review::summary;
    /// Records that an action was looked at and is in order.
    POST "/api/v1/admin/review-queue/{audit_entry}/acknowledge"
        as REVIEW_ACKNOWLEDGE = "review.acknowledge"
        [AuditView] => review::acknowledge;
    /// Records that an action needs looking into.
    POST "/api/v1/admin/review-queue/{audit_entry}/flag" as REVIEW_FLAG = "review.flag"
        [AuditView] => review::flag;
    /// Adds to what has been said about a flagged action.
    POST "/api/v1/admin/review-queue/{audit_entry}/reply" as "review.reply"
        [AuditView] => remarks::reply;
    /// Lists a person's own actions that are flagged.
    GET "/api/v1/users/{user}/flags" as "review.list_own"
        [Own | AuditView] => remarks::list_own;
    /// Answers the flag on one of them.
    POST "/api/v1/users/{user}/flags/{audit_entry}/answer" as "review.answer"
        [Own | AuditView] => remarks::answer;
}
