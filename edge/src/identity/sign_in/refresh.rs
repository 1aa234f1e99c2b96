//! Trades a refresh token for the next. This is not activity, so it never extends a session.

use bursar_shared::access::{Redemption, SessionKind, next_refresh_token};
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Entry;
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{Refresh, Tokens};
use bursar_shared::time::Timestamp;

use super::tokens::Issued;
use crate::Result;
use crate::identity::access::sessions::{self, StoredSession};
use crate::identity::access::{SESSION, cookies, failures};
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Install, Json, Reply};
use crate::kernel::platform;
use crate::kernel::storage::sql;

enum Outcome {
    Issued(Issued),
    Unknown,
    Refused(Box<Entry>, ApiError),
    /// Its audit entry is in the commit that ends the session.
    Reused,
}

pub async fn refresh(install: Install, Json(body): Json<Refresh>) -> Result<Reply<Tokens>> {
    let by_cookie = || cookies::REFRESH.read(&install.request)?.try_into().ok();
    let (token, kind) = match (body.refresh_token, by_cookie()) {
        (Some(token), _) => (token, SessionKind::Desktop),
        (None, Some(token)) => (token, SessionKind::Browser),
        (None, None) => {
            return Err(ApiError::new(
                ErrorCode::Unauthenticated,
                "There is no refresh token. Sign in.",
            ));
        }
    };
    match install
        .db
        .transact(async || decide(&install, &token, kind).await)
        .await?
    {
        Outcome::Issued(issued) => Ok(issued.reply(&install.request, kind)),
        // It may be from a session that has been swept, and either way the cure is to sign in.
        Outcome::Unknown => Err(failures::refuse_guess(&install, sessions::expired()).await),
        Outcome::Refused(entry, error) => {
            failures::record_sparingly(&install.db, *entry).await;
            Err(error)
        }
        Outcome::Reused => Err(sessions::expired()),
    }
}

async fn decide(
    install: &Install,
    token: &Secret,
    kind: SessionKind,
) -> Result<(InstallCommit, Outcome)> {
    let session = StoredSession::find_by_refresh_token(token);
    let generations =
        sql!(install,
        "SELECT presented.generation AS presented, newest.generation AS newest, newest.created_at
         FROM refresh_tokens presented JOIN refresh_tokens newest USING (session_id)
         WHERE presented.digest = ?1 ORDER BY newest.generation DESC LIMIT 1",
        token.digest(),
    );
    let [session, generations] = install.db.batch([session, generations]).await?;
    let mut commit = Commit::default();
    let Some(stored) = session
        .first::<StoredSession>()?
        .filter(|it| it.session.kind == kind)
    else {
        return Ok((commit, Outcome::Unknown));
    };
    let id = &stored.session.id;
    let failure = |error: &ApiError| Entry {
        actor: stored.caller().actor(),
        target: Some(SESSION.of(id)),
        ..install.failure(error)
    };
    if let Err(error) = check(install, &stored) {
        return Ok((commit, Outcome::Refused(failure(&error).into(), error)));
    }

    let row = generations.only()?;
    let newest = row.get("newest")?;
    let since_newest = platform::now() - row.get::<Timestamp>("created_at")?;
    let next = next_refresh_token(token, stored.refresh_salt);
    match Redemption::of(row.get("presented")?, newest, since_newest) {
        Redemption::Rotate => sessions::store_refresh_token(&mut commit, id, newest + 1, &next),
        Redemption::Repeat => {}
        Redemption::Reuse => {
            let cause = "A refresh token was used twice, so its session was ended.";
            commit.write(sessions::end(std::slice::from_ref(id)));
            commit.audit(failure(&ApiError::new(ErrorCode::SessionExpired, cause)));
            return Ok((commit, Outcome::Reused));
        }
    }
    let mut issued = Issued::new(
        &stored.operator.id,
        id.clone(),
        next,
        stored.session.expires_at,
    );
    // Set again, so that it lasts as long as the other cookies. `check` has seen that it is right.
    issued.csrf_token = install.request.header(cookies::CSRF_HEADER);
    Ok((commit, Outcome::Issued(issued)))
}

fn check(install: &Install, stored: &StoredSession) -> Result<()> {
    if !stored.is_live() {
        return Err(sessions::expired());
    }
    if stored.session.kind == SessionKind::Browser {
        stored.check_csrf(&install.request)?;
    }
    stored.operator.check_standing()
}
