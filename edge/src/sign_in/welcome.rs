//! Lets in someone whom a provider has identified, if the allowlist does.

use bursar_shared::access::{AllowlistEntry, Operator, SessionKind, TokenClaims};
use bursar_shared::api::ErrorCode;
use bursar_shared::audit::{Entry, Target, diff};
use bursar_shared::id::SessionId;
use bursar_shared::sign_in::{DesktopCode, Destination, Identity};
use serde_json::json;

use super::login::with_query;
use super::tokens;
use crate::access::{allowlist, enrolment, failures, roster};
use crate::commit::Commit;
use crate::http::{Call, Redirect};
use crate::storage::{sql, update};
use crate::{Result, platform};

pub async fn admit(
    call: &Call,
    identity: &Identity,
    destination: &Destination,
) -> Result<Redirect> {
    enrolment::ensure_first_operator(&call.app).await?;
    let result = call
        .app
        .transact(async || decide(call, identity, destination).await)
        .await;
    if let Err(error) = &result
        && error.code == ErrorCode::Forbidden
    {
        let mut entry = call.failure(error);
        entry.actor.name = identity.email.as_deref().map(str::to_owned);
        entry.target = Some(Target::new(
            "identity",
            &format!("{} {}", identity.issuer, identity.subject),
        ));
        failures::record_sparingly(&call.app, entry).await;
    }
    result
}

async fn decide(
    call: &Call,
    identity: &Identity,
    destination: &Destination,
) -> Result<(Commit, Redirect)> {
    let known = sql!(
        "SELECT * FROM operators WHERE (issuer = ?1 AND subject = ?2) OR email = ?3",
        identity.issuer,
        identity.subject,
        identity.email,
    );
    let entries = allowlist::naming(&[&identity.email], &[&identity.subject]);
    let [version, known, entries] = call
        .app
        .db
        .read([roster::version_query(), known, entries])
        .await?;
    let (known, entries) = (known.all::<Operator>()?, entries.all::<AllowlistEntry>()?);

    let before = identity.find(&known);
    let is_allowlisted = entries
        .iter()
        .any(|it| it.enabled && it.matcher.matches(identity));
    let operator = identity.signed_in(before, is_allowlisted, platform::new_id(), platform::now());
    operator.check_standing()?;

    // Most sign-ins change nothing that the roster's rules go by, and need not wait their turn.
    let changes = diff(&json!(before.map(Operator::audited)), &operator.audited());
    let mut commit = if changes.is_empty() {
        Commit::default()
    } else {
        roster::commit(&version)?
    };
    if before.is_none() {
        roster::save(&mut commit, None, &operator);
    }
    commit.write(update!("users" {
        issuer: operator.issuer,
        subject: operator.subject,
        provider: operator.provider,
        email: operator.email,
        name: operator.name,
        last_sign_in_at: operator.last_sign_in_at,
    } where { id: operator.id }));

    let session: SessionId = platform::new_id();
    commit.audit(Entry {
        actor: operator.caller(session.clone()).actor(),
        changes,
        ..call.entry(Some(Target::new("session", &session)))
    });
    let redirect = match destination {
        Destination::Browser { path } => Redirect {
            location: path.clone(),
            cookies: tokens::open_session(
                call,
                &mut commit,
                &operator,
                session,
                SessionKind::Browser,
            )
            .cookies(&call.request),
        },
        Destination::Desktop {
            redirect_uri,
            challenge,
            state,
        } => {
            let code = DesktopCode {
                sub: operator.id,
                sid: session,
                challenge: challenge.clone(),
                redirect_uri: redirect_uri.clone(),
            }
            .sign(&call.app.config.token_keys, platform::now());
            Redirect {
                location: with_query(redirect_uri, &[("code", &code), ("state", state)]),
                cookies: Vec::new(),
            }
        }
    };
    Ok((commit, redirect))
}
