//! Signing in through OpenID Connect or GitHub, from a browser or from the desktop app.

mod first_link;
mod flow;
mod github;
mod id_token;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, ErrorCode};
use crate::crypto::Secret;
use crate::time::Timestamp;

pub use first_link::{
    FirstLink, FirstLinkClaims, FirstLinkQuery, NewFirstLink, check_sign_in_is_off,
};
pub use flow::{
    CallbackQuery, CodeExchange, DesktopCode, Destination, LoginQuery, PendingSignIn,
    pkce_challenge,
};
pub use github::github_identity;
pub use id_token::{Expected, IdToken};

// Released paths.
#[doc(hidden)]
pub use crate::access::{Identity, ProviderName};

pub const GOOGLE_ISSUER: &str = "https://accounts.google.com";

pub struct SignInProvider {
    pub name: ProviderName,
    pub protocol: Protocol,
    pub client_id: String,
    pub client_secret: Secret,
}

pub enum Protocol {
    OpenId { issuer: String },
    GitHub,
}

pub fn failed(cause: impl Into<String>) -> ApiError {
    ApiError::new(ErrorCode::SignInFailed, cause)
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Refresh {
    /// A browser leaves it out, and sends its cookie and `X-CSRF-Token`.
    pub refresh_token: Option<Secret>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub struct Tokens {
    /// Null for a browser, which gets both tokens as cookies.
    pub access_token: Option<String>,
    pub refresh_token: Option<Secret>,
    /// The access token's life, in seconds.
    pub expires_in: i64,
    pub session_expires_at: Timestamp,
}
