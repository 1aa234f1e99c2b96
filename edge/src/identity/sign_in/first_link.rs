//! Lets the first operator in by a link that the master key makes, while sign-in is off.

use bursar_shared::access::{Operator, SessionKind, TokenClaims};
use bursar_shared::api::ApiError;
use bursar_shared::audit::Entry;
use bursar_shared::sign_in::{
    FirstLink, FirstLinkClaims, FirstLinkQuery, NewFirstLink, check_sign_in_is_off, failed,
};

use super::{login, tokens};
use crate::Result;
use crate::identity::access::sessions::StoredSession;
use crate::identity::access::{SESSION, USER, enrolment, failures, roster};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, Install, Json, Query, Redirect};
use crate::kernel::platform;
use crate::kernel::storage::sql;

pub async fn issue(install: Install, Json(new): Json<NewFirstLink>) -> Result<Created<FirstLink>> {
    let config = install.app.config;
    check_sign_in_is_off(&config.access.providers)?;
    enrolment::ensure_first_operator(&install.db).await?;
    enrolment::appoint_first(
        &install.db,
        &new.email,
        "Named for a link, with the master key.",
    )
    .await?;
    let decide = async || {
        let named = sql!(
            across(STAFF),
            "SELECT * FROM operators WHERE +brand_id IS NULL AND email = ?1",
            new.email
        );
        let operator: Operator = (install.db.query(named).await?.first()?).ok_or_else(|| {
            ApiError::field(
                "email",
                "is not that of the first operator, who has been appointed already",
            )
        })?;
        operator.check_may_use_a_link()?;
        let (claims, now) = (
            FirstLinkClaims {
                sub: operator.id,
                sid: platform::new_id(),
            },
            platform::now(),
        );
        let link = FirstLink {
            url: format!(
                "{}/api/v1/auth/link?token={}",
                install.origin(),
                claims.sign(&config.token_keys, now)
            ),
            expires_at: now + FirstLinkClaims::LIFE,
        };
        Ok(Change::new(USER.of(&claims.sub), Commit::default(), &link))
    };
    install.mutate(decide).await
}

pub async fn open(install: Install, Query(query): Query<FirstLinkQuery>) -> Result<Redirect> {
    let config = install.app.config;
    let decide = async || {
        let is_spent = || failed("This link has been used, or is out of date. Make another.");
        check_sign_in_is_off(&config.access.providers)?;
        let claims = FirstLinkClaims::verify(&query.token, &config.token_keys, platform::now())
            .map_err(|_| is_spent())?;
        let [operator, session] = install
            .db
            .batch([roster::find(&claims.sub), StoredSession::find(&claims.sid)])
            .await?;
        let operator = (operator.first::<Operator>()?)
            .filter(|_| session.is_empty())
            .ok_or_else(is_spent)?;
        operator.check_may_use_a_link()?;
        let mut commit = Commit::default();
        commit.audit(Entry {
            actor: operator.caller(claims.sid.clone()).actor(),
            reason: Some("By a one-time link that the master key made.".into()),
            ..install.entry(Some(SESSION.of(&claims.sid)))
        });
        let issued = tokens::open_session(
            &install,
            &mut commit,
            &operator,
            claims.sid,
            SessionKind::Browser,
        );
        Ok((commit, issued.cookies(&install.request)))
    };
    match install.db.transact(decide).await {
        Ok(cookies) => Ok(Redirect {
            location: "/admin".into(),
            cookies,
        }),
        Err(error) => login::turn_back(
            &install,
            None,
            failures::refuse_guess(&install, error).await,
        ),
    }
}
