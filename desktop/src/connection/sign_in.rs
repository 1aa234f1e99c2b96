//! Signing in through the system browser, as RFC 8252 has it: a loopback redirect, PKCE and state.

use std::time::Duration;

use bursar_shared::access::ProviderName;
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::pkce_challenge;
use serde_json::json;
use url::Url;

use super::loopback::Loopback;
use super::{Connection, Request};
use crate::error::{Code, Result};

/// As long as the server remembers a sign-in that was started.
const PATIENCE: Duration = Duration::from_secs(10 * 60);

impl Connection {
    /// Dropping the future gives up, and closes the port.
    pub async fn sign_in(
        &self,
        provider: &ProviderName,
        open_browser: impl FnOnce(Url) -> Result<()>,
    ) -> Result<()> {
        let (state, verifier) = (random_secret()?, random_secret()?);
        let loopback = Loopback::listen().await?;
        let redirect_uri = loopback.redirect_uri.clone();

        let mut login = (self.http.address).url(&format!("/api/v1/auth/login/{provider}"));
        login.query_pairs_mut().extend_pairs([
            ("redirect_uri", &*redirect_uri),
            ("code_challenge", &pkce_challenge(&verifier)),
            ("code_challenge_method", "S256"),
            ("state", state.expose()),
        ]);
        open_browser(login)?;

        let code = tokio::time::timeout(PATIENCE, loopback.code(state.digest()))
            .await
            .map_err(|_| Code::SignInFailed.because("The sign-in took too long. Start again."))??;
        let exchange =
            json!({ "code": code, "code_verifier": verifier, "redirect_uri": redirect_uri });
        let request = Request::post("/api/v1/auth/token", &exchange);
        let answer = self.http.send(&request, None).await?;
        if let Some(refusal) = answer.error() {
            return Err(Code::SignInFailed.because(refusal));
        }
        self.session.open(answer.json()?).await
    }
}

fn random_secret() -> Result<Secret> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).map_err(|cause| Code::Internal.because(cause))?;
    Ok(Secret::token("", bytes))
}
