//! The routes for signing in, for who may do what, and for the record of what they did.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Scope::*;

use crate::access::{allowlist, enrolment, keys, me, operators, sessions};
use crate::audit::{self, review};
use crate::http::Route;
use crate::sign_in;

pub fn routes() -> Vec<Route> {
    routes! {
        /// The keys that access tokens are signed with.
        GET "/.well-known/jwks.json" as "auth.keys"
            [Public] => me::token_keys;

        /// Starts a sign-in, for a browser or a desktop app.
        GET "/api/v1/auth/login/{provider}" as "auth.start"
            [Public] => sign_in::login;
        /// Where the provider sends the browser back to.
        GET "/api/v1/auth/callback/{provider}" as "auth.sign_in"
            [Public] => sign_in::callback;
        /// Trades a desktop app's code for its tokens.
        POST "/api/v1/auth/token" as "auth.exchange_code"
            [Public] => sign_in::exchange_code;
        /// Trades a refresh token for new tokens.
        POST "/api/v1/auth/refresh" as "auth.refresh"
            [Public] => sign_in::refresh;
        /// Shows who is calling, and what they may do.
        GET "/api/v1/auth/me" as "auth.me"
            [Authenticated] => me::show;
        /// Ends this session.
        POST "/api/v1/auth/logout" as "auth.sign_out"
            [User] => sessions::sign_out;

        /// Lists a person's open sessions.
        GET "/api/v1/users/{user}/sessions" as "session.list"
            [Own | OperatorsView | SessionsRevoke | Administrator] => sessions::list;
        /// Ends one of them.
        POST "/api/v1/users/{user}/sessions/{session}/revoke" as "session.revoke"
            [Own | SessionsRevoke | Administrator] => sessions::revoke;
        /// Signs a person out everywhere.
        POST "/api/v1/users/{user}/sign-out" as "session.revoke_all"
            [Own | SessionsRevoke | Administrator] => sessions::revoke_all;

        /// Lists the operators, with their grants.
        GET "/api/v1/admin/operators" as "operator.list"
            [OperatorsView | ScopesGrant | ScopesRevoke | Administrator] => operators::list;
        /// Allowlists an e-mail address, so that scopes can be granted before its first sign-in.
        POST "/api/v1/admin/operators" as "operator.invite"
            [Administrator] => enrolment::invite;
        /// Brings operators from an older system.
        POST "/api/v1/admin/operators/import" as "operator.import"
            [Master] => enrolment::import;
        /// Shows an operator.
        GET "/api/v1/admin/operators/{user}" as "operator.view"
            [Own | OperatorsView | ScopesGrant | ScopesRevoke | Administrator] => operators::show;
        /// Changes an operator's level.
        POST "/api/v1/admin/operators/{user}/level" as "operator.set_level"
            [Administrator] => operators::set_level;
        /// Limits an operator to some brands, or lifts that limit.
        POST "/api/v1/admin/operators/{user}/brands" as "operator.limit_brands"
            [Administrator] => operators::limit_brands;
        /// Shuts an operator out, from their next request.
        POST "/api/v1/admin/operators/{user}/disable" as "operator.disable"
            [Administrator] => operators::disable;
        /// Lets a disabled operator sign in again.
        POST "/api/v1/admin/operators/{user}/enable" as "operator.enable"
            [Administrator] => operators::enable;
        /// Grants scopes.
        POST "/api/v1/admin/operators/{user}/grant" as "scope.grant"
            [ScopesGrant] => operators::grant;
        /// Revokes scopes.
        POST "/api/v1/admin/operators/{user}/revoke" as "scope.revoke"
            [ScopesRevoke] => operators::revoke;
        /// Lists the scopes, and the roles of keys.
        GET "/api/v1/admin/scopes" as "scope.list"
            [Staff] => me::scopes;

        /// Lists the allowlist.
        GET "/api/v1/admin/allowlist" as "allowlist.list"
            [OperatorsView | Administrator] => allowlist::list;
        /// Adds a row to the allowlist.
        POST "/api/v1/admin/allowlist" as "allowlist.add"
            [Administrator] => allowlist::add;
        /// Enables or disables a row.
        PATCH "/api/v1/admin/allowlist/{allowlist_entry}" as "allowlist.edit"
            [Administrator] => allowlist::edit;
        /// Removes a row.
        POST "/api/v1/admin/allowlist/{allowlist_entry}/remove" as "allowlist.remove"
            [Administrator] => allowlist::remove;

        /// Lists the API keys.
        GET "/api/v1/admin/keys" as "key.list"
            [KeysView | KeysManage] => keys::list;
        /// Makes an API key, no stronger than the caller. Its token is shown this once.
        POST "/api/v1/admin/keys" as "key.create"
            [KeysManage] => keys::create;
        /// Shows an API key.
        GET "/api/v1/admin/keys/{key}" as "key.view"
            [KeysView | KeysManage] => keys::show;
        /// Replaces an API key with a new one that has the same scopes.
        POST "/api/v1/admin/keys/{key}/rotate" as "key.rotate"
            [KeysManage] => keys::rotate;
        /// Revokes an API key, from its next request.
        POST "/api/v1/admin/keys/{key}/revoke" as "key.revoke"
            [KeysManage] => keys::revoke;

        /// Lists the audit log.
        GET "/api/v1/admin/audit" as "audit.list"
            [AuditView] => audit::list;
        /// Exports the audit log. Each page is audited.
        GET "/api/v1/admin/audit/export" as "audit.export"
            [AuditView] => audit::export;
        /// Gives the sealed entries and their checkpoints, for a witness.
        GET "/api/v1/admin/audit/chain" as "audit.chain"
            [AuditView] => audit::chain;
        /// The keys that checkpoints are signed with.
        GET "/api/v1/admin/audit/keys" as "audit.keys"
            [AuditView] => audit::keys;

        /// Lists the review queue: pending items oldest first, others newest first.
        GET "/api/v1/admin/review-queue" as "review.list"
            [AuditView] => review::list;
        /// Counts what waits for review.
        GET "/api/v1/admin/review-queue/summary" as "review.summary"
            [AuditView] => review::summary;
        /// Records that an action was looked at and is in order.
        POST "/api/v1/admin/review-queue/{audit_entry}/acknowledge" as "review.acknowledge"
            [AuditView] => review::acknowledge;
        /// Records that an action needs looking into.
        POST "/api/v1/admin/review-queue/{audit_entry}/flag" as "review.flag"
            [AuditView] => review::flag;
    }
}
