//! The routes, with who may call each.

use super::{first_link, login, refresh, tokens};
use crate::kernel::http::routes;

routes! {
    /// Starts a sign-in, for a browser or a desktop app.
    GET "/api/v1/auth/login/{provider}" as "auth.start"
        [Public] => login::login;
    /// Where the provider sends the browser back to.
    GET "/api/v1/auth/callback/{provider}" as "auth.sign_in"
        [Public] => login::callback;
    /// Gives the first operator a link that opens the console once, while no sign-in provider is configured.
    POST "/api/v1/admin/first-operator-links" as "auth.issue_link"
        [Master] => first_link::issue;
    /// Opens such a link.
    GET "/api/v1/auth/link" as "auth.sign_in_by_link"
        [Public] => first_link::open;
    /// Trades a desktop app's code for its tokens.
    POST "/api/v1/auth/token" as "auth.exchange_code"
        [Public] => tokens::exchange_code;
    /// Trades a refresh token for new tokens.
    POST "/api/v1/auth/refresh" as "auth.refresh"
        [Public] => refresh::refresh;
}
