//! The two ends of the trip to a provider.

use bursar_shared::access::TokenClaims;
use bursar_shared::accounts::page_path;
use bursar_shared::api::ApiError;
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{
    CallbackQuery, Destination, Identity, LoginQuery, PendingSignIn, Protocol, ProviderName,
    failed, pkce_challenge,
};
use url::form_urlencoded::Serializer;

use super::{Flow, github, openid, welcome};
use crate::access::{cookies, failures};
use crate::http::{Call, Path, Query, Redirect};
use crate::{Result, platform};

const SIGN_IN_PAGE: &str = "/admin/sign-in";

pub async fn login(
    call: Call,
    Path(name): Path<ProviderName>,
    Query(query): Query<LoginQuery>,
) -> Result<Redirect> {
    let random = || Secret::token("", platform::random());
    let pending = PendingSignIn {
        provider: name,
        state: random(),
        nonce: random(),
        verifier: random(),
        destination: query.destination()?,
    };
    let start = async {
        let flow = flow(&call, &pending)?;
        throttle(&call).await?;
        let (endpoint, scope) = match &flow.provider.protocol {
            Protocol::GitHub => (github::AUTHORIZE_URL.to_owned(), github::SCOPE),
            Protocol::OpenId { issuer } => (
                openid::authorize_url(&call.app, issuer).await?,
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
        let cookie = pending.sign(&call.app.config.token_keys, platform::now());
        Ok(Redirect {
            location: with_query(&endpoint, &parameters),
            cookies: vec![cookies::SIGN_IN.set(&call.request, &cookie)],
        })
    };
    start
        .await
        .or_else(|error| turn_back(&call, Some(&pending.destination), error))
}

pub async fn callback(
    call: Call,
    Path(name): Path<ProviderName>,
    Query(query): Query<CallbackQuery>,
) -> Result<Redirect> {
    let keys = &call.app.config.token_keys;
    let pending = (cookies::SIGN_IN.read(&call.request))
        .and_then(|cookie| PendingSignIn::verify(&cookie, keys, platform::now()).ok())
        .filter(|pending| pending.is_answered_by(&name, &query));
    let identify = async {
        throttle(&call).await?;
        let message =
            "This sign-in was not started in this browser, or took too long. Start again.";
        let pending = pending.as_ref().ok_or_else(|| failed(message))?;
        Ok((
            identify(&call, pending, &query).await?,
            &pending.destination,
        ))
    };
    let result = match identify.await {
        Ok((identity, destination)) => welcome::admit(&call, &identity, destination).await,
        Err(error) => {
            failures::record_sparingly(&call.app, call.failure(&error)).await;
            Err(error)
        }
    };
    let destination = pending.as_ref().map(|it| &it.destination);
    let mut redirect = result.or_else(|error| turn_back(&call, destination, error))?;
    // A forged callback must not cancel a sign-in that is under way.
    redirect
        .cookies
        .extend(destination.map(|_| cookies::SIGN_IN.clear(&call.request)));
    Ok(redirect)
}

async fn identify(call: &Call, pending: &PendingSignIn, query: &CallbackQuery) -> Result<Identity> {
    let flow = flow(call, pending)?;
    let code = (query.code.as_ref().filter(|_| query.error.is_none()))
        .ok_or_else(|| failed("The sign-in was cancelled or refused at the provider."))?;
    match &flow.provider.protocol {
        Protocol::GitHub => github::identify(&flow, code).await,
        Protocol::OpenId { issuer } if query.iss.as_deref().is_some_and(|it| it != issuer) => {
            Err(failed("The answer came from another issuer."))
        }
        Protocol::OpenId { issuer } => openid::identify(&call.app, &flow, issuer, code).await,
    }
}

fn flow<'a>(call: &Call, pending: &'a PendingSignIn) -> Result<Flow<'a>> {
    let providers = &call.app.config.access.providers;
    Ok(Flow {
        provider: (providers.iter().find(|it| it.name == pending.provider))
            .ok_or_else(|| ApiError::not_found("sign-in provider"))?,
        callback_url: format!(
            "{}/api/v1/auth/callback/{}",
            call.origin(),
            pending.provider
        ),
        pending,
    })
}

/// A sign-in is two requests, and both count.
async fn throttle(call: &Call) -> Result<()> {
    let limit = call.app.config.access.sign_ins_a_minute * 2;
    failures::throttle(&call.app, &call.request, "sign_ins", limit).await
}

/// Sends a person back to where they can read what went wrong. A program gets the error itself.
fn turn_back(call: &Call, destination: Option<&Destination>, error: ApiError) -> Result<Redirect> {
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
        _ if !call.request.is_from_a_person() => return Err(error),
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
