//! Sessions: reading them, keeping them alive, and ending them.

use bursar_shared::access::{
    ACTIVITY_STEP, Caller, Operator, Session, SessionKind, SessionsEnded, USER_IDLE,
};
use bursar_shared::api::{ApiError, ErrorCode, Page, WithReason};
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::id::{SessionId, UserId};
use bursar_shared::time::Span;
use serde_json::json;

use super::{USER, cookies, roster};
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Change, Committed, Incoming, Install, Json, Path, Reply, SignedIn};
use crate::kernel::platform;
use crate::kernel::storage::{
    AllBrands, FromRow, InstallDb, InstallStatement, Row, insert, joined, sql,
};

const WITH_OPERATOR: &str = "SELECT o.*, s.id AS session_id, s.kind, s.user_agent, s.csrf_digest,
      s.refresh_salt, s.created_at AS session_created_at, s.last_active_at, s.ended_at
    FROM sessions s CROSS JOIN operators o ON o.id = s.user_id";

const SWEEP_SLICE: u32 = 500;

/// An ended session stays this long, so that the desktop code that made it stays used.
const ENDED_LIFE: Span = Span::minutes(10);

pub struct StoredSession {
    pub session: Session,
    pub operator: Operator,
    pub refresh_salt: Digest,
    csrf_digest: Option<Digest>,
    has_ended: bool,
}

impl FromRow for StoredSession {
    fn from_row(row: &Row) -> Result<Self> {
        let operator = Operator::from_row(row)?;
        let (created_at, last_active_at) =
            (row.get("session_created_at")?, row.get("last_active_at")?);
        let limits = platform::config().access.sessions;
        Ok(Self {
            session: Session {
                id: row.get("session_id")?,
                kind: row.get("kind")?,
                user_agent: row.get("user_agent")?,
                created_at,
                last_active_at,
                expires_at: limits.end(operator.level, created_at, last_active_at),
            },
            operator,
            refresh_salt: row.get("refresh_salt")?,
            csrf_digest: row.get("csrf_digest")?,
            has_ended: row.get::<Option<String>>("ended_at")?.is_some(),
        })
    }
}

impl StoredSession {
    pub fn find(id: &SessionId) -> InstallStatement {
        sql!(across(STAFF), joined!(WITH_OPERATOR, "WHERE s.id = ?1"), id)
    }

    pub fn find_by_refresh_token(token: &Secret) -> InstallStatement {
        sql!(
            across(CREDENTIAL),
            joined!(
                WITH_OPERATOR,
                "WHERE s.id = (SELECT session_id FROM refresh_tokens WHERE digest = ?1)"
            ),
            token.digest(),
        )
    }

    pub fn is_live(&self) -> bool {
        !self.has_ended && platform::now() < self.session.expires_at
    }

    pub fn caller(&self) -> Caller {
        self.operator.caller(self.session.id.clone())
    }

    pub fn check_csrf(&self, request: &Incoming) -> Result<()> {
        match (request.header(cookies::CSRF_HEADER), self.csrf_digest) {
            (Some(token), Some(digest)) if Digest::of(&token) == digest => Ok(()),
            _ => Err(ApiError::forbidden(
                "X-CSRF-Token is missing, or is not this session's.",
            )),
        }
    }
}

pub struct NewSession<'a> {
    pub id: &'a SessionId,
    pub user: &'a UserId,
    pub kind: SessionKind,
    pub user_agent: Option<String>,
    pub csrf_token: Option<&'a Secret>,
    pub refresh_salt: Digest,
}

impl NewSession<'_> {
    /// A desktop app's code names its session, so of two that bring one code, one reads again.
    pub fn save(&self, commit: &mut InstallCommit) {
        let now = platform::now();
        commit
            .contests("sessions.id")
            .write(insert!(install, "sessions" {
                id: self.id,
                user_id: self.user,
                kind: self.kind,
                user_agent: self.user_agent,
                csrf_digest: self.csrf_token.map(Secret::digest),
                refresh_salt: self.refresh_salt,
                created_at: now,
                last_active_at: now,
            }));
    }
}

/// Of two that rotate at once, one reads again, and is a repeat.
pub fn store_refresh_token(
    commit: &mut InstallCommit,
    session: &SessionId,
    generation: u32,
    token: &Secret,
) {
    commit
        .contests("refresh_tokens.digest")
        .contests("refresh_tokens.generation");
    commit.write(insert!(install, "refresh_tokens" {
        digest: token.digest(),
        session_id: session,
        generation: generation,
        created_at: platform::now(),
    }));
}

pub fn expired() -> ApiError {
    ApiError::new(
        ErrorCode::SessionExpired,
        "The session has ended. Sign in again.",
    )
}

/// Rides in the gate's batch. It matches, and so writes, once a minute at most, and it cannot
/// revive a session that has been idle for too long.
pub fn note_activity(id: &SessionId) -> InstallStatement {
    let now = platform::now();
    sql!(
        across(STAFF),
        "UPDATE sessions SET last_active_at = ?2
         WHERE id = ?1 AND last_active_at <= ?3
           AND last_active_at > iif((SELECT level FROM users WHERE id = user_id) = 'user', ?4, ?5)",
        id,
        now,
        now - ACTIVITY_STEP,
        now - USER_IDLE,
        now - platform::config().access.sessions.staff_idle,
    )
}

pub fn end(ids: &[SessionId]) -> InstallStatement {
    sql!(
        install,
        "UPDATE sessions SET ended_at = ?2
         WHERE id IN (SELECT value FROM json_each(?1)) AND ended_at IS NULL",
        ids,
        platform::now(),
    )
}

pub fn end_all_of(user: &UserId) -> InstallStatement {
    sql!(
        install,
        "UPDATE sessions SET ended_at = ?2 WHERE user_id = ?1 AND ended_at IS NULL",
        user,
        platform::now()
    )
}

/// For a demotion. Users' sessions last longer, so those that have run out would come back.
pub fn end_past_staff_limits(user: &UserId) -> InstallStatement {
    let (now, limits) = (platform::now(), platform::config().access.sessions);
    sql!(
        install,
        "UPDATE sessions SET ended_at = ?2
         WHERE user_id = ?1 AND ended_at IS NULL AND (last_active_at <= ?3 OR created_at <= ?4)",
        user,
        now,
        now - limits.staff_idle,
        now - limits.staff_life,
    )
}

/// The newest 200. Those of a disabled account never work again, even once it is enabled.
pub async fn live_sessions(db: &InstallDb, user: &UserId) -> Result<Vec<Session>> {
    let open = sql!(
        across(STAFF),
        joined!(
            WITH_OPERATOR,
            "WHERE s.user_id = ?1 AND s.ended_at IS NULL ORDER BY s.seq DESC LIMIT 200"
        ),
        user
    );
    let [operator, sessions] = db.batch([roster::find(user), open]).await?;
    operator.found::<Operator>("user")?;
    let stored = sessions.all::<StoredSession>()?.into_iter();
    Ok(stored
        .filter(|it| it.is_live() && it.operator.enabled)
        .map(|it| it.session)
        .collect())
}

pub async fn list(install: Install, Path(user): Path<UserId>) -> Result<Reply<Page<Session>>> {
    Ok(Reply::new(&Page::whole(
        live_sessions(&install.db, &user).await?,
    )))
}

pub async fn revoke(
    install: Install,
    Path((user, id)): Path<(UserId, SessionId)>,
    Json(body): Json<WithReason>,
) -> Result<Committed<SessionsEnded>> {
    let decide = async || {
        let stored = install
            .db
            .query(StoredSession::find(&id))
            .await?
            .first::<StoredSession>()?;
        if !stored.is_some_and(|it| it.operator.id == user && it.is_live()) {
            return Err(ApiError::not_found("open session"));
        }
        let ended = vec![id.clone()];
        Ok(ending(&user, end(&ended), ended).because(body.reason.as_deref()))
    };
    install.mutate(decide).await
}

pub async fn revoke_all(
    install: Install,
    Path(user): Path<UserId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<SessionsEnded>> {
    let decide = async || {
        let sessions = live_sessions(&install.db, &user).await?;
        let ended = sessions.into_iter().map(|session| session.id).collect();
        Ok(ending(&user, end_all_of(&user), ended).because(body.reason.as_deref()))
    };
    install.mutate(decide).await
}

pub async fn sign_out(install: Install) -> Result<Committed<SessionsEnded>> {
    let Some(SignedIn { session, operator }) = &install.session else {
        return Err(install.app.fault("Only a session can sign out."));
    };
    let ended = [session.id.clone()];
    let reply = install
        .mutate(async || Ok(ending(&operator.id, end(&ended), ended.to_vec())))
        .await?;
    let cookies = super::visits::cookies_in_use(&install.request);
    Ok(reply.with_cookies(cookies.iter().map(|cookie| cookie.clear(&install.request))))
}

fn ending(
    user: &UserId,
    statement: InstallStatement,
    ended: Vec<SessionId>,
) -> Change<SessionsEnded, AllBrands> {
    let mut commit = Commit::default();
    commit.write(statement);
    let before = json!({ "sessions": ended });
    Change::new(USER.of(user), commit, &SessionsEnded { ended }).recording(&before, &())
}

pub(super) fn sweep(app: &App) -> InstallStatement {
    let (now, limits) = (platform::now(), app.config.access.sessions);
    sql!(
        across(EXPIRED),
        "DELETE FROM sessions WHERE seq IN (
           SELECT s.seq FROM sessions s JOIN users u ON u.id = s.user_id
           WHERE s.ended_at < ?1 OR s.last_active_at <= ?2
              OR (u.level <> 'user' AND (s.last_active_at <= ?3 OR s.created_at <= ?4))
           LIMIT ?5
         )",
        now - ENDED_LIFE,
        now - USER_IDLE,
        now - limits.staff_idle,
        now - limits.staff_life,
        SWEEP_SLICE
    )
}

/// A session that is still in use has a newer token than these.
pub(super) fn sweep_refresh_tokens(_: &App) -> InstallStatement {
    sql!(
        install,
        "DELETE FROM refresh_tokens WHERE digest IN (
           SELECT digest FROM refresh_tokens WHERE created_at < ?1 LIMIT ?2
         )",
        platform::now() - USER_IDLE - Span::days(1),
        SWEEP_SLICE
    )
}
