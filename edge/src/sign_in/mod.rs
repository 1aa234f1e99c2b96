//! Signing in. The worker is the provider's client for browsers and the desktop app alike, so the
//! provider's tokens never leave it.

mod github;
mod login;
mod openid;
mod refresh;
mod tokens;
mod welcome;

pub use login::{callback, login};
pub use refresh::refresh;
pub use tokens::exchange_code;

use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{PendingSignIn, SignInProvider};

/// One sign-in with one provider.
struct Flow<'a> {
    provider: &'a SignInProvider,
    pending: &'a PendingSignIn,
    callback_url: String,
}

impl Flow<'_> {
    fn token_request<'a>(&'a self, code: &'a Secret) -> Vec<(&'a str, &'a str)> {
        vec![
            ("grant_type", "authorization_code"),
            ("code", code.expose()),
            ("redirect_uri", &self.callback_url),
            ("code_verifier", self.pending.verifier.expose()),
        ]
    }

    fn client_credentials(&self) -> [(&str, &str); 2] {
        [
            ("client_id", &self.provider.client_id),
            ("client_secret", self.provider.client_secret.expose()),
        ]
    }
}
