//! A way in for the first operator of an install that has no sign-in provider yet.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::SignInProvider;
use crate::access::{Level, Operator, TokenClaims};
use crate::api::{ApiError, Text};
use crate::email::Email;
use crate::id::{SessionId, UserId};
use crate::time::{Span, Timestamp};

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewFirstLink {
    /// They become the first operator, if there is none yet.
    pub email: Email,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FirstLink {
    /// It opens the console once.
    pub url: String,
    pub expires_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct FirstLinkQuery {
    pub token: Text<1000>,
}

/// It names the session that it opens, which can be opened only once.
#[derive(Debug, Serialize, Deserialize)]
pub struct FirstLinkClaims {
    pub sub: UserId,
    pub sid: SessionId,
}

impl TokenClaims for FirstLinkClaims {
    const AUDIENCE: &str = "bursar:first-link";
    /// No longer than a session is remembered after it ends.
    const LIFE: Span = Span::minutes(10);
}

pub fn check_sign_in_is_off(providers: &[SignInProvider]) -> Result<(), ApiError> {
    match providers {
        [] => Ok(()),
        _ => Err(ApiError::conflict(
            "A sign-in provider is configured, so operators sign in there.",
        )),
    }
}

impl Operator {
    /// A link must not pass for someone whom a provider has identified.
    pub fn check_may_use_a_link(&self) -> Result<(), ApiError> {
        if self.level != Level::Administrator || self.subject.is_some() {
            return Err(ApiError::conflict(
                "A link is only for an administrator who has never signed in through a provider.",
            ));
        }
        self.check_standing()
    }
}
