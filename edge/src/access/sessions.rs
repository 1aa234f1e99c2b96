//! Sessions: reading them, keeping them alive, and ending them.

use bursar_shared::access::{ACTIVITY_STEP, Caller, Operator, Session, SessionsEnded, USER_IDLE};
use bursar_shared::api::{ApiError, ErrorCode, Page, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::crypto::Digest;
use bursar_shared::id::{SessionId, UserId};
use bursar_shared::time::Span;
use serde_json::json;

use super::{cookies, roster};
use crate::app::App;
use crate::commit::Commit;
use crate::http::{Call, Change, Incoming, Json, Path, Reply};
use crate::storage::{FromRow, Row, Statement, sql};
use crate::{Result, platform};

pub const WITH_OPERATOR: &str =
    "SELECT o.*, s.id AS session_id, s.kind, s.user_agent, s.csrf_digest,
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
    pub fn find(id: &SessionId) -> Statement {
        sql!(WITH_OPERATOR, id).followed_by("WHERE s.id = ?1")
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

pub fn expired() -> ApiError {
    ApiError::new(
        ErrorCode::SessionExpired,
        "The session has ended. Sign in again.",
    )
}

/// Rides in the gate's batch. It matches, and so writes, once a minute at most, and it cannot
/// revive a session that has been idle for too long.
pub fn note_activity(id: &SessionId) -> Statement {
    let now = platform::now();
    sql!(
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

pub fn end(ids: &[SessionId]) -> Statement {
    sql!(
        "UPDATE sessions SET ended_at = ?2
         WHERE id IN (SELECT value FROM json_each(?1)) AND ended_at IS NULL",
        ids,
        platform::now(),
    )
}

pub fn end_all_of(user: &UserId) -> Statement {
    sql!(
        "UPDATE sessions SET ended_at = ?2 WHERE user_id = ?1 AND ended_at IS NULL",
        user,
        platform::now()
    )
}

/// For a demotion. Users' sessions last longer, so those that have run out would come back.
pub fn end_past_staff_limits(user: &UserId) -> Statement {
    let (now, limits) = (platform::now(), platform::config().access.sessions);
    sql!(
        "UPDATE sessions SET ended_at = ?2
         WHERE user_id = ?1 AND ended_at IS NULL AND (last_active_at <= ?3 OR created_at <= ?4)",
        user,
        now,
        now - limits.staff_idle,
        now - limits.staff_life,
    )
}

/// The newest 200.
async fn live_sessions(app: &App, user: &UserId) -> Result<Vec<Session>> {
    let open = sql!(WITH_OPERATOR, user)
        .followed_by("WHERE s.user_id = ?1 AND s.ended_at IS NULL ORDER BY s.seq DESC LIMIT 200");
    let [operator, sessions] = app.db.read([roster::find(user), open]).await?;
    operator.found::<Operator>("user")?;
    let stored = sessions.all::<StoredSession>()?.into_iter();
    Ok(stored
        .filter(StoredSession::is_live)
        .map(|it| it.session)
        .collect())
}

pub async fn list(call: Call, Path(user): Path<UserId>) -> Result<Reply<Page<Session>>> {
    Ok(Reply::new(&Page::whole(
        live_sessions(&call.app, &user).await?,
    )))
}

pub async fn revoke(
    call: Call,
    Path((user, id)): Path<(UserId, SessionId)>,
    Json(body): Json<WithReason>,
) -> Result<Reply<SessionsEnded>> {
    let decide = async || {
        let stored = call
            .app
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
    call.mutate(decide).await
}

pub async fn revoke_all(
    call: Call,
    Path(user): Path<UserId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<SessionsEnded>> {
    let decide = async || {
        let sessions = live_sessions(&call.app, &user).await?;
        let ended = sessions.into_iter().map(|session| session.id).collect();
        Ok(ending(&user, end_all_of(&user), ended).because(body.reason.as_deref()))
    };
    call.mutate(decide).await
}

pub async fn sign_out(call: Call) -> Result<Reply<SessionsEnded>> {
    let Some(StoredSession {
        session, operator, ..
    }) = &call.session
    else {
        return Err(call.app.fault("Only a session can sign out."));
    };
    let ended = [session.id.clone()];
    let reply = call
        .mutate(async || Ok(ending(&operator.id, end(&ended), ended.to_vec())))
        .await?;
    let cookies = [cookies::ACCESS, cookies::REFRESH, cookies::CSRF];
    Ok(reply.with_cookies(cookies.map(|cookie| cookie.clear(&call.request))))
}

fn ending(user: &UserId, statement: Statement, ended: Vec<SessionId>) -> Change<SessionsEnded> {
    let mut commit = Commit::default();
    commit.write(statement);
    let before = json!({ "sessions": ended });
    Change::new(Target::new("user", user), commit, &SessionsEnded { ended }).recording(&before, &())
}

pub async fn sweep(app: &App) -> Result<()> {
    let (now, limits) = (platform::now(), app.config.access.sessions);
    let sessions = sql!(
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
        SWEEP_SLICE,
    );
    // A session that is still in use has a newer token than these.
    let tokens = sql!(
        "DELETE FROM refresh_tokens WHERE digest IN (
           SELECT digest FROM refresh_tokens WHERE created_at < ?1 LIMIT ?2
         )",
        now - USER_IDLE - Span::days(1),
        SWEEP_SLICE,
    );
    app.db.read([sessions, tokens]).await.map(drop)
}
