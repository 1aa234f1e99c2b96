//! The two ends of the trip to a provider.

use bursar_shared::access::{Identity, ProviderName, TokenClaims};
use bursar_shared::accounts::page_path;
use bursar_shared::api::ApiError;
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{
    CallbackQuery, Destination, LoginQuery, PendingSignIn, Protocol, failed, pkce_challenge,
};
use url::Position;
use url::form_urlencoded::Serializer;

use super::{Flow, admission, github, openid};
use crate::Result;
use crate::identity::access::{cookies, failures};
use crate::kernel::http::{Install, Path, Query, Redirect};
use crate::kernel::platform;

const SIGN_IN_PAGE: &str = "/admin/sign-in";

pub async fn login(
    install: Install,
    Path(name): Path<ProviderName>,
    Query(query): Query<LoginQuery>,
) -> Result<Redirect> {
    if let Some(location) = at_the_public_host(&install) {
        return Ok(Redirect {
            location,
            cookies: Vec::new(),
        });
    }
    let random = || Secret::token("", platform::random());
    let pending = PendingSignIn {
        provider: name,
        state: random(),
        nonce: random(),
        verifier: random(),
        destination: query.destination()?,
    };
    let start = async {
        let flow = flow(&install, &pending)?;
        throttle(&install).await?;
        let (endpoint, scope) = match &flow.provider.protocol {
            Protocol::GitHub => (github::AUTHORIZE_URL.to_owned(), github::SCOPE),
            Protocol::OpenId { issuer } => (
                openid::authorize_url(&install.app, issuer).await?,
                openid::SCOPE,
            ),
        };
        let parameters = [
            ("response_type", "code"),
            ("client_id", &flow.provider.client_id),
            ("redirect_uri", &flow.callback_url),
            ("scope", scope),
            ("state", pending.state.expose()),
            ("nonce", pending.nonce.expose()),
            ("code_challenge", &pkce_challenge(&pending.verifier)),
            ("code_challenge_method", "S256"),
        ];
        let cookie = pending.sign(&install.app.config.token_keys, platform::now());
        Ok(Redirect {
            location: with_query(&endpoint, &parameters),
            cookies: vec![cookies::SIGN_IN.set(&install.request, &cookie)],
        })
    };
    start
        .await
        .or_else(|error| turn_back(&install, Some(&pending.destination), error))
}

/// The provider sends the browser back to `PUBLIC_URL`, so that is where the cookie must be set.
fn at_the_public_host(install: &Install) -> Option<String> {
    let (public, asked) = (
        install.app.config.public_url.as_ref()?,
        &install.request.url,
    );
    // Behind a proxy that changes the host, the second request would look like the first.
    let has_moved = asked.query_pairs().any(|(name, _)| name == "moved");
    (public.host() != asked.host() && !has_moved).then(|| {
        let address = format!(
            "{}{}",
            install.origin(),
            &asked[Position::BeforePath..Position::AfterQuery]
        );
        with_query(address.trim_end_matches('?'), &[("moved", "true")])
    })
}

pub async fn callback(
    install: Install,
    Path(name): Path<ProviderName>,
    Query(query): Query<CallbackQuery>,
) -> Result<Redirect> {
    let keys = &install.app.config.token_keys;
    let pending = (cookies::SIGN_IN.read(&install.request))
        .and_then(|cookie| PendingSignIn::verify(&cookie, keys, platform::now()).ok())
        .filter(|pending| pending.is_answered_by(&name, &query));
    let identify = async {
        throttle(&install).await?;
        let message =
            "This sign-in was not started in this browser, or took too long. Start again.";
        let pending = pending.as_ref().ok_or_else(|| failed(message))?;
        Ok((
            identify(&install, pending, &query).await?,
            &pending.destination,
        ))
    };
    let result = match identify.await {
        Ok((identity, destination)) => admission::admit(&install, &identity, destination).await,
        Err(error) => {
            failures::record_sparingly(&install.db, install.failure(&error)).await;
            Err(error)
        }
    };
    let destination = pending.as_ref().map(|it| &it.destination);
    let mut redirect = result.or_else(|error| turn_back(&install, destination, error))?;
    // A forged callback must not cancel a sign-in that is under way.
    redirect
        .cookies
        .extend(destination.map(|_| cookies::SIGN_IN.clear(&install.request)));
    Ok(redirect)
}

async fn identify(
    install: &Install,
    pending: &PendingSignIn,
    query: &CallbackQuery,
) -> Result<Identity> {
    let flow = flow(install, pending)?;
    let code = (query.code.as_ref().filter(|_| query.error.is_none()))
        .ok_or_else(|| failed("The sign-in was cancelled or refused at the provider."))?;
    match &flow.provider.protocol {
        Protocol::GitHub => github::identify(&flow, code).await,
        Protocol::OpenId { issuer } if query.iss.as_deref().is_some_and(|it| it != issuer) => {
            Err(failed("The answer came from another issuer."))
        }
        Protocol::OpenId { issuer } => openid::identify(&install.app, &flow, issuer, code).await,
    }
}

fn flow<'a>(install: &Install, pending: &'a PendingSignIn) -> Result<Flow<'a>> {
    let providers = &install.app.config.access.providers;
    Ok(Flow {
        provider: (providers.iter().find(|it| it.name == pending.provider))
            .ok_or_else(|| ApiError::not_found("sign-in provider"))?,
        callback_url: format!(
            "{}/api/v1/auth/callback/{}",
            install.origin(),
            pending.provider
        ),
        pending,
    })
}

/// A sign-in is two requests, and both count.
async fn throttle(install: &Install) -> Result<()> {
    let limit = install.app.config.access.sign_ins_a_minute * 2;
    failures::throttle(&install.db, &install.request, "sign_ins", limit).await
}

/// Sends a person back to where they can read what went wrong. A program gets the error itself.
pub(super) fn turn_back(
    install: &Install,
    destination: Option<&Destination>,
    error: ApiError,
) -> Result<Redirect> {
    let code = error.code.as_str();
    let location = match destination {
        Some(Destination::Desktop {
            redirect_uri,
            state,
            ..
        }) => {
            let parameters = [
                ("error", code),
                ("error_description", &error.message),
                ("state", state),
            ];
            with_query(redirect_uri, &parameters)
        }
        _ if !install.request.is_from_a_person() => return Err(error),
        // Only the code, so that a link cannot put words on the sign-in page.
        Some(Destination::Browser { path }) => {
            with_query(SIGN_IN_PAGE, &[("error", code), ("return_to", path)])
        }
        Some(Destination::Account { brand }) => with_query(&page_path(*brand), &[("error", code)]),
        None => with_query(SIGN_IN_PAGE, &[("error", code)]),
    };
    Ok(Redirect {
        location,
        cookies: Vec::new(),
    })
}

pub(super) fn with_query(address: &str, parameters: &[(&str, &str)]) -> String {
    let query = Serializer::new(String::new())
        .extend_pairs(parameters)
        .finish();
    let separator = if address.contains('?') { '&' } else { '?' };
    format!("{address}{separator}{query}")
}
