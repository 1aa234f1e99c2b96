//! The routes, with who may call each.

use super::{login, refresh, tokens};
use crate::kernel::http::routes;

routes! {
    /// Starts a sign-in, for a browser or a desktop app.
    GET "/api/v1/auth/login/{provider}" as "auth.start"
        [Public] => login::login;
    /// Where the provider sends the browser back to.
    GET "/api/v1/auth/callback/{provider}" as "auth.sign_in"
        [Public] => login::callback;
    /// Trades a desktop app's code for its tokens.
    POST "/api/v1/auth/token" as "auth.exchange_code"
        [Public] => tokens::exchange_code;
    /// Trades a refresh token for new tokens.
    POST "/api/v1/auth/refresh" as "auth.refresh"
        [Public] => refresh::refresh;
}
