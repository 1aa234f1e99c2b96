//! Opens sessions and hands out their tokens.

use bursar_shared::access::{AccessClaims, Operator, SessionKind, TokenClaims, next_refresh_token};
use bursar_shared::audit::Entry;
use bursar_shared::crypto::{Digest, Secret};
use bursar_shared::id::{SessionId, UserId};
use bursar_shared::sign_in::{CodeExchange, DesktopCode, Tokens, failed};
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::identity::access::sessions::{self, NewSession, StoredSession};
use crate::identity::access::{SESSION, cookies, failures, roster};
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Incoming, Install, Json, Reply};
use crate::kernel::platform;

const MAX_USER_AGENT_LENGTH: usize = 200;

pub struct Issued {
    access_token: String,
    refresh_token: Secret,
    pub csrf_token: Option<String>,
    session_expires_at: Timestamp,
}

impl Issued {
    pub fn new(
        user: &UserId,
        session: SessionId,
        refresh_token: Secret,
        session_expires_at: Timestamp,
    ) -> Self {
        let claims = AccessClaims {
            sub: user.clone(),
            sid: session,
        };
        Self {
            access_token: claims.sign(&platform::config().token_keys, platform::now()),
            refresh_token,
            csrf_token: None,
            session_expires_at,
        }
    }

    pub fn cookies(&self, request: &Incoming) -> Vec<String> {
        let mut set = vec![
            cookies::ACCESS.set(request, &self.access_token),
            cookies::REFRESH.set(request, self.refresh_token.expose()),
        ];
        set.extend(
            self.csrf_token
                .iter()
                .map(|token| cookies::CSRF.set(request, token)),
        );
        set
    }

    /// A browser's tokens go only in cookies, where its scripts cannot read them.
    pub fn reply(self, request: &Incoming, kind: SessionKind) -> Reply<Tokens> {
        let in_body = kind == SessionKind::Desktop;
        let cookies = if in_body {
            Vec::new()
        } else {
            self.cookies(request)
        };
        let tokens = Tokens {
            access_token: in_body.then_some(self.access_token),
            refresh_token: in_body.then_some(self.refresh_token),
            expires_in: AccessClaims::LIFE.as_seconds(),
            session_expires_at: self.session_expires_at,
        };
        Reply::new(&tokens).with_cookies(cookies)
    }
}

pub fn open_session(
    install: &Install,
    commit: &mut InstallCommit,
    operator: &Operator,
    id: SessionId,
    kind: SessionKind,
) -> Issued {
    let now = platform::now();
    let random = || Secret::token("", platform::random());
    let salt: Digest = random().digest();
    let refresh_token = next_refresh_token(&random(), salt);
    let csrf_token = (kind == SessionKind::Browser).then(random);
    let user_agent = (install.request.header("user-agent"))
        .map(|text| text.chars().take(MAX_USER_AGENT_LENGTH).collect::<String>());
    let session = NewSession {
        id: &id,
        user: &operator.id,
        kind,
        user_agent,
        csrf_token: csrf_token.as_ref(),
        refresh_salt: salt,
    };
    session.save(commit);
    sessions::store_refresh_token(commit, &id, 1, &refresh_token);
    let expires_at = install
        .app
        .config
        .access
        .sessions
        .end(operator.level, now, now);
    Issued {
        csrf_token: csrf_token.map(|token| token.expose().to_owned()),
        ..Issued::new(&operator.id, id, refresh_token, expires_at)
    }
}

/// The last step of the desktop app's sign-in.
pub async fn exchange_code(
    install: Install,
    Json(exchange): Json<CodeExchange>,
) -> Result<Reply<Tokens>> {
    let checked = DesktopCode::verify(
        exchange.code.expose(),
        &install.app.config.token_keys,
        platform::now(),
    )
    .map_err(|_| failed("The code is not valid, or has expired."))
    .and_then(|code| code.check_exchange(&exchange).map(|()| code));
    let code = match checked {
        Ok(code) => code,
        Err(error) => return Err(failures::refuse_guess(&install, error).await),
    };
    let decide = async || {
        let [operator, session] = install
            .db
            .batch([roster::find(&code.sub), StoredSession::find(&code.sid)])
            .await?;
        let operator: Operator = operator.found("user")?;
        let signed = |entry| Entry {
            actor: operator.caller(code.sid.clone()).actor(),
            target: Some(SESSION.of(&code.sid)),
            ..entry
        };
        let mut commit = Commit::default();
        let checked = match session.is_empty() {
            true => operator.check_standing(),
            // RFC 6749, 4.1.2: a code that comes twice has leaked, so what it opened is closed.
            false => Err(failed("The code has already been used.")),
        };
        if let Err(error) = checked {
            commit.write(sessions::end(std::slice::from_ref(&code.sid)));
            commit.audit(signed(install.failure(&error)));
            return Ok((commit, Err(error)));
        }
        let issued = open_session(
            &install,
            &mut commit,
            &operator,
            code.sid.clone(),
            SessionKind::Desktop,
        );
        commit.audit(signed(install.entry(None)));
        Ok((commit, Ok(issued)))
    };
    Ok(install
        .db
        .transact(decide)
        .await??
        .reply(&install.request, SessionKind::Desktop))
}
