//! What both protocols need to know of a sign-in that is under way.

use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{PendingSignIn, SignInProvider};

/// One sign-in with one provider.
pub(super) struct Flow<'a> {
    pub provider: &'a SignInProvider,
    pub pending: &'a PendingSignIn,
    pub callback_url: String,
}

impl Flow<'_> {
    pub fn token_request<'a>(&'a self, code: &'a Secret) -> Vec<(&'a str, &'a str)> {
        vec![
            ("grant_type", "authorization_code"),
            ("code", code.expose()),
            ("redirect_uri", &self.callback_url),
            ("code_verifier", self.pending.verifier.expose()),
        ]
    }

    pub fn client_credentials(&self) -> [(&str, &str); 2] {
        [
            ("client_id", &self.provider.client_id),
            ("client_secret", self.provider.client_secret.expose()),
        ]
    }
}
