//! Lets in someone whom a provider has identified, if the allowlist or the brand does.

use bursar_shared::access::{AllowlistEntry, Operator, SessionKind, TokenClaims};
use bursar_shared::accounts::page_path;
use bursar_shared::api::ErrorCode;
use bursar_shared::audit::{Changes, Entry, Target, diff};
use bursar_shared::id::SessionId;
use bursar_shared::sign_in::{DesktopCode, Destination, Identity};
use serde_json::json;

use super::login::with_query;
use super::tokens;
use crate::access::{allowlist, enrolment, failures, roster};
use crate::commit::Commit;
use crate::http::{Call, Redirect};
use crate::storage::{sql, update};
use crate::{Result, accounts, platform};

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
        // Who a player is stays out of the audit log, from which nothing can be erased.
        if !matches!(destination, Destination::Account { .. }) {
            entry.actor.name = identity.email.as_deref().map(str::to_owned);
            entry.target = Some(Target::new(
                "identity",
                &format!("{} {}", identity.issuer, identity.subject),
            ));
        }
        failures::record_sparingly(&call.app, entry).await;
    }
    result
}

/// The operator as they are after this sign-in, the commit that makes it so, and what it changes.
async fn staff_sign_in(call: &Call, identity: &Identity) -> Result<(Commit, Operator, Changes)> {
    let known = sql!(
        "SELECT * FROM operators WHERE +brand_id IS NULL AND ((issuer = ?1 AND subject = ?2) OR email = ?3)",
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
    Ok((commit, operator, changes))
}

async fn decide(
    call: &Call,
    identity: &Identity,
    destination: &Destination,
) -> Result<(Commit, Redirect)> {
    let (mut commit, operator, changes) = match destination {
        Destination::Account { brand } => {
            let (commit, account) = accounts::sign_in(&call.app, *brand, identity).await?;
            (commit, account, Changes::new())
        }
        _ => staff_sign_in(call, identity).await?,
    };
    let session: SessionId = platform::new_id();
    commit.audit(Entry {
        actor: operator.caller(session.clone()).actor(),
        changes,
        brand_id: match destination {
            Destination::Account { brand } => Some(*brand),
            _ => None,
        },
        ..call.entry(Some(Target::new("session", &session)))
    });
    let mut in_browser = |location| Redirect {
        location,
        cookies: tokens::open_session(
            call,
            &mut commit,
            &operator,
            session.clone(),
            SessionKind::Browser,
        )
        .cookies(&call.request),
    };
    let redirect = match destination {
        Destination::Browser { path } => in_browser(path.clone()),
        Destination::Account { brand } => in_browser(page_path(*brand)),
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
