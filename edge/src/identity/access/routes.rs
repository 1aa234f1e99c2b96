//! The routes, with who may call each.

use super::{allowlist, enrolment, keys, me, operators, sessions};
use crate::kernel::http::routes;

routes! {
    /// The keys that access tokens are signed with.
    GET "/.well-known/jwks.json" as "auth.keys"
        [Public] => me::token_keys;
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
    POST "/api/v1/users/{user}/sessions/{session}/revoke" as SESSION_REVOKE = "session.revoke"
        [Own | SessionsRevoke | Administrator] => sessions::revoke;
    /// Signs a person out everywhere.
    POST "/api/v1/users/{user}/sign-out" as "session.revoke_all"
        [Own | SessionsRevoke | Administrator] => sessions::revoke_all;
    /// Lists the operators, with their grants.
    GET "/api/v1/admin/operators" as OPERATOR_LIST = "operator.list"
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
    POST "/api/v1/admin/operators/{user}/level" as OPERATOR_SET_LEVEL = "operator.set_level"
        [Administrator] => operators::set_level;
    /// Limits an operator to some brands, or lifts that limit.
    POST "/api/v1/admin/operators/{user}/brands" as "operator.limit_brands"
        [Administrator] => operators::limit_brands;
    /// Shuts an operator out, from their next request.
    POST "/api/v1/admin/operators/{user}/disable" as OPERATOR_DISABLE = "operator.disable"
        [Administrator] => operators::disable;
    /// Lets a disabled operator sign in again.
    POST "/api/v1/admin/operators/{user}/enable" as OPERATOR_ENABLE = "operator.enable"
        [Administrator] => operators::enable;
    /// Grants scopes.
    POST "/api/v1/admin/operators/{user}/grant" as SCOPE_GRANT = "scope.grant"
        [ScopesGrant] => operators::grant;
    /// Revokes scopes.
    POST "/api/v1/admin/operators/{user}/revoke" as SCOPE_REVOKE = "scope.revoke"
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
    PATCH "/api/v1/admin/allowlist/{allowlist_entry}" as ALLOWLIST_EDIT = "allowlist.edit"
        [Administrator] => allowlist::edit;
    /// Removes a row.
    POST "/api/v1/admin/allowlist/{allowlist_entry}/remove" as ALLOWLIST_REMOVE = "allowlist.remove"
        [Administrator] => allowlist::remove;
    /// Lists the API keys.
    GET "/api/v1/admin/keys" as KEY_LIST = "key.list"
        [KeysView | KeysManage] => keys::list;
    /// Makes an API key, no stronger than the caller. Its token is shown this once.
    POST "/api/v1/admin/keys" as "key.create"
        [KeysManage] => keys::create;
    /// Shows an API key.
    GET "/api/v1/admin/keys/{key}" as "key.view"
        [KeysView | KeysManage] => keys::show;
    /// Replaces an API key with a new one that has the same scopes.
    POST "/api/v1/admin/keys/{key}/rotate" as KEY_ROTATE = "key.rotate"
        [KeysManage] => keys::rotate;
    /// Revokes an API key, from its next request.
    POST "/api/v1/admin/keys/{key}/revoke" as KEY_REVOKE = "key.revoke"
        [KeysManage] => keys::revoke;
}
