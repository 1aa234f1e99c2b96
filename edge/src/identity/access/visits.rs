//! The session of a player who came by a link. It is a player's account like any other, but with
//! cookies of its own, so that it neither ends an operator's session in that browser nor borrows it.

use bursar_shared::access::{
    AccessClaims, Caller, Level, Membership, Operator, SessionKind, TokenClaims,
};
use bursar_shared::crypto::Secret;
use bursar_shared::id::{self, BrandId, PlayerId, SessionId, UserId};
use bursar_shared::portal::VISIT_LIFE;

use super::cookies;
use super::sessions::{self, NewSession};
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::Incoming;
use crate::kernel::platform;
use crate::kernel::storage::insert;

/// No sign-in provider can have this issuer, since it is not an address.
pub const LINK_ISSUER: &str = "link";

/// The page sends this to say that it means the session which a link opened.
const VISIT_HEADER: &str = "x-visit";

pub struct Visit {
    pub caller: Caller,
    pub cookies: Vec<String>,
}

/// It has no refresh token, so it ends with its access token.
pub fn open(
    commit: &mut InstallCommit,
    request: &Incoming,
    brand: BrandId,
    player: &PlayerId,
    session: &SessionId,
) -> Visit {
    let now = platform::now();
    let user: UserId = id::derive(&[LINK_ISSUER, &brand.to_string(), player]);
    let mut account = Commit::default();
    account.write(insert!("users" {
        id: user,
        issuer: LINK_ISSUER,
        subject: user,
        player: player,
        level: Level::User,
        enabled: true,
        created_at: now,
        last_sign_in_at: now,
    }, "ON CONFLICT (id) DO UPDATE SET player = excluded.player, last_sign_in_at = excluded.last_sign_in_at"));
    commit.include(brand, account);
    // One that a change of address or a merge has cut off must not come back to life with this.
    commit.write(sessions::end_all_of(&user));
    let csrf_token = Secret::token("", platform::random());
    NewSession {
        id: session,
        user: &user,
        kind: SessionKind::Browser,
        user_agent: None,
        csrf_token: Some(&csrf_token),
        refresh_salt: Secret::token("", platform::random()).digest(),
    }
    .save(commit);

    let claims = AccessClaims {
        sub: user.clone(),
        sid: session.clone(),
    };
    let token = claims.sign_until(&platform::config().token_keys, now, now + VISIT_LIFE);
    let account = Operator {
        level: Level::User,
        membership: Some(Membership {
            brand,
            player: Some(player.clone()),
            is_open: true,
        }),
        ..Operator::new(user, now)
    };
    Visit {
        caller: account.caller(session.clone()),
        cookies: vec![
            cookies::VISIT.set(request, &token),
            cookies::VISIT_CSRF.set(request, csrf_token.expose()),
        ],
    }
}

/// A browser that follows a link to a player's receipt cannot add the header.
pub(super) fn token_in_cookie(request: &Incoming) -> Option<String> {
    let is_for_a_players_page =
        request.is_from_a_person() && request.url.path().starts_with("/api/v1/players/");
    match request.header(VISIT_HEADER) {
        Some(_) => cookies::VISIT.read(request),
        None => (is_for_a_players_page
            .then(|| cookies::VISIT.read(request))
            .flatten())
        .or_else(|| cookies::ACCESS.read(request)),
    }
}

/// The cookies of the session that a request is in.
pub(super) fn cookies_in_use(request: &Incoming) -> Vec<cookies::Cookie> {
    match request.header(VISIT_HEADER) {
        Some(_) => vec![cookies::VISIT, cookies::VISIT_CSRF],
        None => vec![cookies::ACCESS, cookies::REFRESH, cookies::CSRF],
    }
}
