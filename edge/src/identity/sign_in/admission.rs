//! Lets in someone whom a provider has identified, if the allowlist or the brand does.

use bursar_shared::access::{AllowlistEntry, Identity, Operator, SessionKind, TokenClaims};
use bursar_shared::accounts::page_path;
use bursar_shared::api::ErrorCode;
use bursar_shared::audit::{Changes, Entry, diff};
use bursar_shared::id::SessionId;
use bursar_shared::sign_in::{DesktopCode, Destination};
use serde_json::json;

use super::login::with_query;
use super::tokens;
use crate::Result;
use crate::identity::access::{
    IDENTITY, SESSION, allowlist, enrolment, failures, player_users, roster,
};
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::{Install, Redirect};
use crate::kernel::platform;
use crate::kernel::storage::sql;

pub async fn admit(
    install: &Install,
    identity: &Identity,
    destination: &Destination,
) -> Result<Redirect> {
    enrolment::ensure_first_operator(&install.db).await?;
    let result = install
        .db
        .transact(async || decide(install, identity, destination).await)
        .await;
    if let Err(error) = &result
        && error.code == ErrorCode::Forbidden
    {
        let mut entry = install.failure(error);
        // Who a player is stays out of the audit log, from which nothing can be erased.
        if !matches!(destination, Destination::Account { .. }) {
            entry.actor.name = identity.email.as_deref().map(str::to_owned);
            entry.target = Some(IDENTITY.of(&format!("{} {}", identity.issuer, identity.subject)));
        }
        failures::record_sparingly(&install.db, entry).await;
    }
    result
}

/// The operator as they are after this sign-in, the commit that makes it so, and what it changes.
async fn staff_sign_in(
    install: &Install,
    identity: &Identity,
) -> Result<(InstallCommit, Operator, Changes)> {
    let known = sql!(
        across(STAFF),
        "SELECT * FROM operators
         WHERE +brand_id IS NULL AND ((issuer = ?1 AND subject = ?2) OR email = ?3)",
        identity.issuer,
        identity.subject,
        identity.email,
    );
    let entries = allowlist::naming(&[&identity.email], &[&identity.subject]);
    let [version, known, entries] = install
        .db
        .batch([roster::version_query(), known, entries])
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
    commit.write(roster::note_sign_in(&operator));
    Ok((commit, operator, changes))
}

async fn decide(
    install: &Install,
    identity: &Identity,
    destination: &Destination,
) -> Result<(InstallCommit, Redirect)> {
    let (mut commit, operator, changes) = match destination {
        Destination::Account { brand } => {
            let (part, account) =
                player_users::sign_in(&install.db.in_brand(*brand), identity).await?;
            let mut commit = Commit::default();
            commit.include(*brand, part);
            (commit, account, Changes::new())
        }
        _ => staff_sign_in(install, identity).await?,
    };
    let session: SessionId = platform::new_id();
    commit.audit(Entry {
        actor: operator.caller(session.clone()).actor(),
        changes,
        brand_id: match destination {
            Destination::Account { brand } => Some(*brand),
            _ => None,
        },
        ..install.entry(Some(SESSION.of(&session)))
    });
    let mut in_browser = |location| Redirect {
        location,
        cookies: tokens::open_session(
            install,
            &mut commit,
            &operator,
            session.clone(),
            SessionKind::Browser,
        )
        .cookies(&install.request),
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
            .sign(&install.app.config.token_keys, platform::now());
            Redirect {
                location: with_query(redirect_uri, &[("code", &code), ("state", state)]),
                cookies: Vec::new(),
            }
        }
    };
    Ok((commit, redirect))
}
