//! When sessions end, and how refresh tokens follow one another.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Level;
use crate::crypto::{Digest, Secret};
use crate::id::SessionId;
use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

pub const USER_IDLE: Span = Span::days(30);

/// Activity is written at most this often, so a session can end up to this much early.
pub const ACTIVITY_STEP: Span = Span::minutes(1);

/// How long a refresh token that has just been used may be sent again, by another tab or a retry.
const REPEAT_GRACE: Span = Span::seconds(30);

const REFRESH_PREFIX: &str = "bursar_refresh_";

#[derive(Clone, Copy)]
pub struct SessionLimits {
    pub staff_life: Span,
    pub staff_idle: Span,
}

impl SessionLimits {
    /// It goes by the level that the person has now, so a promotion tightens an open session.
    pub fn end(self, level: Level, created_at: Timestamp, last_active_at: Timestamp) -> Timestamp {
        if level >= Level::Staff {
            (created_at + self.staff_life).min(last_active_at + self.staff_idle)
        } else {
            last_active_at + USER_IDLE
        }
    }
}

string_enum! {
    SessionKind {
        Browser = "browser",
        Desktop = "desktop",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Session {
    pub id: SessionId,
    pub kind: SessionKind,
    pub user_agent: Option<String>,
    pub created_at: Timestamp,
    pub last_active_at: Timestamp,
    /// When it ends if there is no more activity.
    pub expires_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SessionsEnded {
    pub ended: Vec<SessionId>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Redemption {
    /// The session's newest token: replace it.
    Rotate,
    /// The one just replaced: give the same successor again.
    Repeat,
    /// An old one. Two parties hold this session's tokens, and there is no telling which is the
    /// thief, so the session ends.
    Reuse,
}

impl Redemption {
    /// Tokens are numbered within their session. `since_newest` is the age of the newest.
    pub fn of(presented: u32, newest: u32, since_newest: Span) -> Self {
        match newest.checked_sub(presented) {
            Some(0) => Self::Rotate,
            Some(1) if since_newest <= REPEAT_GRACE => Self::Repeat,
            _ => Self::Reuse,
        }
    }
}

/// A token has one successor, so two tabs that refresh at once end up with the same one, and no
/// second line of tokens can start. Working it out takes both the token, which only the client
/// has, and the session's salt, which only the database has.
pub fn next_refresh_token(token: &Secret, salt: Digest) -> Secret {
    let next = Digest::hmac(&salt.bytes(), token.expose().as_bytes());
    Secret::token(REFRESH_PREFIX, next.bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_token_just_replaced_may_come_again_and_only_briefly() {
        for (presented, seconds, expected) in [
            (5, 9999, Redemption::Rotate),
            (4, 30, Redemption::Repeat),
            (4, 31, Redemption::Reuse),
            (3, 0, Redemption::Reuse),
        ] {
            assert_eq!(
                Redemption::of(presented, 5, Span::seconds(seconds)),
                expected
            );
        }
    }
}
