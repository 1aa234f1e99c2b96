//! From what a request presents to who is calling. Whatever needs D1 is handed back as statements,
//! so that the gate can make one batch of it.

use bursar_shared::access::{AccessClaims, ApiKey, Caller, KEY_PREFIX, Membership, TokenError};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::crypto::Digest;
use bursar_shared::id::SessionId;
use bursar_shared::time::Timestamp;
use serde::{Deserialize, Serialize};

use super::sessions::{self, StoredSession};
use super::{keys, visits};
use crate::Result;
use crate::kernel::http::Incoming;
use crate::kernel::platform;
use crate::kernel::storage::{InstallStatement, Rows, sql};

/// A client marks its polling with this header, so that polling keeps no session alive.
const BACKGROUND_HEADER: &str = "x-background";

#[derive(Serialize, Deserialize)]
pub enum Presented {
    Master,
    Key(Digest),
    AccessToken {
        session: SessionId,
        by_cookie: bool,
        expires_at: Timestamp,
    },
}

pub enum Refusal {
    /// There was no credential.
    Absent,
    /// A credential that Bursar did not issue, which may be a guess.
    Unknown(ApiError),
    /// Routine: the client refreshes and tries again.
    TokenExpired(ApiError),
    /// A real credential that no longer works.
    Ended(Box<Caller>, ApiError),
}

pub struct Identified {
    pub caller: Caller,
    pub session: Option<StoredSession>,
    pub by_cookie: bool,
}

impl Refusal {
    pub fn into_error(self) -> ApiError {
        match self {
            Self::Absent => ApiError::new(
                ErrorCode::Unauthenticated,
                "Sign in, or send a key as `Authorization: Bearer …`.",
            ),
            Self::Unknown(error) | Self::TokenExpired(error) | Self::Ended(_, error) => error,
        }
    }
}

impl Identified {
    /// The caller of a public route, whose credential is not looked at.
    pub fn nobody() -> Self {
        Self {
            caller: Caller::anonymous(),
            session: None,
            by_cookie: false,
        }
    }

    pub fn membership(&self) -> Option<&Membership> {
        self.session.as_ref()?.operator.membership.as_ref()
    }
}

fn unknown() -> Refusal {
    Refusal::Unknown(ApiError::new(
        ErrorCode::Unauthenticated,
        "The credential is not valid.",
    ))
}

impl Presented {
    pub fn read(request: &Incoming) -> Result<Self, Refusal> {
        let Some(header) = request.header("authorization") else {
            let token = visits::token_in_cookie(request).ok_or(Refusal::Absent)?;
            return Self::access_token(&token, true);
        };
        let token = match header.split_once(' ') {
            Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => token.trim(),
            _ => return Err(unknown()),
        };
        // Digests are compared, in constant time, so not even the key's length shows.
        let digest = Digest::of(token);
        if digest == platform::config().master_key {
            Ok(Self::Master)
        } else if token.starts_with(KEY_PREFIX) {
            Ok(Self::Key(digest))
        } else {
            Self::access_token(token, false)
        }
    }

    fn access_token(token: &str, by_cookie: bool) -> Result<Self, Refusal> {
        let refresh = || {
            ApiError::new(
                ErrorCode::AccessTokenExpired,
                "The access token has expired. Refresh it.",
            )
        };
        match AccessClaims::verify_until(token, &platform::config().token_keys, platform::now()) {
            Ok((claims, expires_at)) => Ok(Self::AccessToken {
                expires_at,
                session: claims.sid,
                by_cookie,
            }),
            Err(TokenError::Expired) => Err(Refusal::TokenExpired(refresh())),
            // Refreshing mends this too, so even a key that is dropped at once signs nobody out.
            Err(TokenError::UnknownKey) => Err(Refusal::Unknown(refresh())),
            Err(TokenError::Invalid) => Err(unknown()),
        }
    }

    pub fn expires_at(&self) -> Option<Timestamp> {
        match self {
            Self::AccessToken { expires_at, .. } => Some(*expires_at),
            Self::Master | Self::Key(_) => None,
        }
    }

    /// Gives the rows for `identify`.
    pub fn lookup(&self) -> InstallStatement {
        match self {
            Self::Master => sql!(install, "SELECT 1"),
            Self::Key(digest) => keys::find_by_token(*digest, ""),
            Self::AccessToken { session, .. } => StoredSession::find(session),
        }
    }

    /// The last of them, if there are any, is the lookup.
    pub fn statements(&self, request: &Incoming) -> Vec<InstallStatement> {
        match self {
            Self::Master => Vec::new(),
            Self::Key(digest) => vec![keys::find_by_token(*digest, request.host())],
            Self::AccessToken { session, .. } if request.header(BACKGROUND_HEADER).is_none() => {
                vec![sessions::note_activity(session), self.lookup()]
            }
            _ => vec![self.lookup()],
        }
    }

    /// The outer error is a fault of ours.
    pub fn identify(&self, rows: &Rows) -> Result<Result<Identified, Refusal>> {
        let ended = |caller, error| Refusal::Ended(Box::new(caller), error);
        let without_session = |caller| Identified {
            caller,
            session: None,
            by_cookie: false,
        };
        Ok(match *self {
            Self::Master => Ok(without_session(Caller::master())),
            Self::Key(_) => match rows.first::<ApiKey>()? {
                None => Err(unknown()),
                Some(key) => match key.check_usable(platform::now()) {
                    Ok(()) => Ok(without_session(key.caller())),
                    Err(error) => Err(ended(key.caller(), error)),
                },
            },
            Self::AccessToken { by_cookie, .. } => match rows.first::<StoredSession>()? {
                None => Err(ended(Caller::anonymous(), sessions::expired())),
                Some(stored) if !stored.is_live() => {
                    Err(ended(stored.caller(), sessions::expired()))
                }
                Some(stored) => Ok(Identified {
                    caller: stored.caller(),
                    session: Some(stored),
                    by_cookie,
                }),
            },
        })
    }
}
