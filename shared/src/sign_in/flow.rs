//! What is carried from the start of a sign-in to its end.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::{Host, Url};

use super::failed;
use crate::access::{ProviderName, TokenClaims};
use crate::address;
use crate::api::{ApiError, Text};
use crate::crypto::{Digest, Secret};
use crate::id::{BrandId, SessionId, UserId};
use crate::time::Span;

const CONSOLE_PATH: &str = "/admin";

/// The S256 method, which is the only one that Bursar uses or accepts.
pub fn pkce_challenge(verifier: &Secret) -> String {
    BASE64.encode(verifier.digest().bytes())
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct LoginQuery {
    /// For a browser: the path on this site to end at. The default is `/admin`.
    pub return_to: Option<Text<1000>>,
    /// For a player's own account: the brand's id. They sign in at the level `user`, whoever they are.
    pub brand: Option<BrandId>,
    /// For a desktop app: `http://127.0.0.1:<port>/…` or `http://[::1]:<port>/…`.
    pub redirect_uri: Option<Text<200>>,
    /// For a desktop app: its PKCE challenge.
    pub code_challenge: Option<Text<43>>,
    /// For a desktop app: `S256`.
    pub code_challenge_method: Option<Text<10>>,
    /// For a desktop app: given back to it with the code.
    pub state: Option<Text<200>>,
    /// Bursar adds this itself, when it moves a sign-in to the host of `PUBLIC_URL`.
    pub moved: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Destination {
    Browser {
        path: String,
    },
    Account {
        brand: BrandId,
    },
    Desktop {
        redirect_uri: String,
        challenge: String,
        state: String,
    },
}

impl LoginQuery {
    pub fn destination(&self) -> Result<Destination, ApiError> {
        if let Some(brand) = self.brand {
            return Ok(Destination::Account { brand });
        }
        let Some(redirect_uri) = &self.redirect_uri else {
            let path = self.return_to.as_deref().unwrap_or(CONSOLE_PATH);
            if !is_local_path(path) {
                return Err(ApiError::field("return_to", "must be a path on this site"));
            }
            return Ok(Destination::Browser {
                path: path.to_owned(),
            });
        };
        // RFC 8252: an IP literal, since a name could be made to resolve elsewhere.
        let is_loopback_ip = |url: &Url| {
            url.scheme() == "http"
                && address::is_loopback(url)
                && !matches!(url.host(), Some(Host::Domain(_)))
        };
        if !address::parse_base(redirect_uri).is_ok_and(|url| is_loopback_ip(&url)) {
            let problem = "must be http://127.0.0.1 or http://[::1], with any port and path";
            return Err(ApiError::field("redirect_uri", problem));
        }
        if self.code_challenge_method.as_deref() != Some("S256") {
            return Err(ApiError::field("code_challenge_method", "must be S256"));
        }
        let challenge = (self.code_challenge.as_deref())
            .filter(|text| BASE64.decode(text).is_ok_and(|bytes| bytes.len() == 32))
            .ok_or_else(|| ApiError::field("code_challenge", "must be a SHA-256 in base64url"))?;
        let state =
            (self.state.as_deref()).ok_or_else(|| ApiError::field("state", "is required"))?;
        Ok(Destination::Desktop {
            redirect_uri: redirect_uri.to_string(),
            challenge: challenge.to_owned(),
            state: state.to_owned(),
        })
    }
}

/// Browsers read `//host` and `/\host` as another site, and drop tabs and line breaks first.
fn is_local_path(path: &str) -> bool {
    path.starts_with('/')
        && !path.starts_with("//")
        && path
            .bytes()
            .all(|byte| byte.is_ascii_graphic() && byte != b'\\')
}

/// Kept in a signed cookie, which ties the callback to the browser that started.
#[derive(Debug, Serialize, Deserialize)]
pub struct PendingSignIn {
    pub provider: ProviderName,
    pub state: Secret,
    pub nonce: Secret,
    pub verifier: Secret,
    pub destination: Destination,
}

impl TokenClaims for PendingSignIn {
    const AUDIENCE: &str = "bursar:sign-in";
    const LIFE: Span = Span::minutes(10);
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct CallbackQuery {
    pub state: Option<Secret>,
    pub code: Option<Secret>,
    pub error: Option<Text<200>>,
    /// RFC 9207: the issuer that is answering.
    pub iss: Option<Text<500>>,
}

impl PendingSignIn {
    pub fn is_answered_by(&self, provider: &ProviderName, query: &CallbackQuery) -> bool {
        let state = query.state.as_ref().map(Secret::digest);
        self.provider == *provider && state == Some(self.state.digest())
    }
}

/// What the desktop app gets at its loopback address. It works once, since it names the session
/// that it will create.
#[derive(Debug, Serialize, Deserialize)]
pub struct DesktopCode {
    pub sub: UserId,
    pub sid: SessionId,
    pub challenge: String,
    pub redirect_uri: String,
}

impl TokenClaims for DesktopCode {
    const AUDIENCE: &str = "bursar:desktop-code";
    const LIFE: Span = Span::minutes(1);
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CodeExchange {
    pub code: Secret,
    pub code_verifier: Secret,
    pub redirect_uri: Text<200>,
}

impl DesktopCode {
    pub fn check_exchange(&self, exchange: &CodeExchange) -> Result<(), ApiError> {
        let challenge = pkce_challenge(&exchange.code_verifier);
        if Digest::of(challenge) != Digest::of(&self.challenge)
            || self.redirect_uri != *exchange.redirect_uri
        {
            return Err(failed(
                "The code_verifier or redirect_uri is not the one that began this sign-in.",
            ));
        }
        Ok(())
    }
}
