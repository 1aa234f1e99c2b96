//! OpenID Connect, by discovery.

use base64::prelude::{BASE64_STANDARD, Engine};
use bursar_shared::access::Identity;
use bursar_shared::address;
use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::crypto::Secret;
use bursar_shared::sign_in::{Expected, IdToken, failed};
use bursar_shared::time::Span;
use serde::Deserialize;
use serde_json::Value;
use url::Url;
use url::form_urlencoded::byte_serialize;

use super::Flow;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{self, CallError, Outbound, RsaKey};

pub const SCOPE: &str = "openid email profile";

const USUAL_CACHE_LIFE: Span = Span::hours(1);
const LONGEST_CACHE_LIFE: Span = Span::days(1);

#[derive(Deserialize)]
struct Discovery {
    issuer: String,
    authorization_endpoint: String,
    token_endpoint: String,
    jwks_uri: String,
    userinfo_endpoint: Option<String>,
    token_endpoint_auth_methods_supported: Option<Vec<String>>,
}

pub async fn authorize_url(app: &App, issuer: &str) -> Result<String> {
    Ok(discover(app, issuer).await?.authorization_endpoint)
}

pub async fn identify(app: &App, flow: &Flow<'_>, issuer: &str, code: &Secret) -> Result<Identity> {
    let discovery = discover(app, issuer).await?;
    let grant = redeem(flow, &discovery, code).await?;
    let token = IdToken::parse(&grant.id_token)?;

    let is_known = match app.cache.get(&cache_key(&discovery.jwks_uri)).await {
        Some(jwks) => is_signed_by(&token, &jwks).await,
        None => false,
    };
    // The provider may have rotated its keys. The token came straight from it, in a sign-in that
    // is rate-limited, so a stranger cannot use this to make us fetch.
    if !is_known {
        let (jwks, life) = fetch(&discovery.jwks_uri).await?;
        if !is_signed_by(&token, &jwks).await {
            return Err(failed("The provider's ID token has a false signature."));
        }
        app.cache
            .put(&cache_key(&discovery.jwks_uri), &jwks, life)
            .await;
    }
    let expected = Expected {
        provider: &flow.provider.name,
        issuer,
        client_id: &flow.provider.client_id,
        nonce: &flow.pending.nonce,
    };
    let identity = token.identity(&expected, platform::now())?;
    // Okta says whether an address is verified only there.
    let is_worth_asking = identity.email.is_none() && token.is_silent_on_the_address();
    let Some((url, access_token)) = discovery
        .userinfo_endpoint
        .zip(grant.access_token)
        .filter(|_| is_worth_asking)
    else {
        return Ok(identity);
    };
    let request =
        Outbound::get(url).header("authorization", format!("Bearer {}", access_token.expose()));
    // Someone who is known by their subject needs no address.
    Ok(identity.with_userinfo(&request.json().await.unwrap_or_default()))
}

async fn discover(app: &App, issuer: &str) -> Result<Discovery> {
    let url = format!(
        "{}/.well-known/openid-configuration",
        issuer.trim_end_matches('/')
    );
    let parse = |text: &str| {
        let discovery: Discovery = serde_json::from_str(text).ok()?;
        let is_allowed = |endpoint: &String| {
            Url::parse(endpoint)
                .is_ok_and(|url| address::check_outbound(&url, app.config.environment).is_ok())
        };
        let endpoints = [
            &discovery.authorization_endpoint,
            &discovery.token_endpoint,
            &discovery.jwks_uri,
        ];
        (discovery.issuer == issuer
            && endpoints
                .into_iter()
                .chain(&discovery.userinfo_endpoint)
                .all(is_allowed))
        .then_some(discovery)
    };
    if let Some(discovery) = app
        .cache
        .get(&cache_key(&url))
        .await
        .as_deref()
        .and_then(parse)
    {
        return Ok(discovery);
    }
    let (text, life) = fetch(&url).await?;
    let discovery = parse(&text).ok_or_else(|| {
        let message = format!("{url} does not describe the issuer {issuer}, with HTTPS endpoints.");
        ApiError::new(ErrorCode::ProviderUnavailable, message)
    })?;
    app.cache.put(&cache_key(&url), &text, life).await;
    Ok(discovery)
}

#[derive(Deserialize)]
struct Grant {
    id_token: String,
    access_token: Option<Secret>,
}

/// The provider's tokens go no further than this sign-in.
async fn redeem(flow: &Flow<'_>, discovery: &Discovery, code: &Secret) -> Result<Grant> {
    let methods = discovery.token_endpoint_auth_methods_supported.as_ref();
    let takes_basic = methods.is_none_or(|it| it.iter().any(|name| name == "client_secret_basic"));
    let mut form = flow.token_request(code);
    let request = if takes_basic {
        // RFC 6749, 2.3.1: each half is form-encoded first.
        let halves = flow
            .client_credentials()
            .map(|(_, it)| byte_serialize(it.as_bytes()).collect::<String>());
        Outbound::post_form(&discovery.token_endpoint, &form).header(
            "authorization",
            format!("Basic {}", BASE64_STANDARD.encode(halves.join(":"))),
        )
    } else {
        form.extend(flow.client_credentials());
        Outbound::post_form(&discovery.token_endpoint, &form)
    };
    request.json().await.map_err(sign_in_error)
}

async fn is_signed_by(token: &IdToken<'_>, jwks: &str) -> bool {
    let jwks: Value = serde_json::from_str(jwks).unwrap_or_default();
    for jwk in token.candidate_keys(&jwks) {
        if let Some(key) = RsaKey::from_jwk(&jwk).await
            && key
                .signed(token.signed_text.as_bytes(), token.signature())
                .await
        {
            return true;
        }
    }
    false
}

/// A public document, and how long it may be cached.
async fn fetch(url: &str) -> Result<(String, Span)> {
    let answer = Outbound::get(url).send().await.map_err(|cause| {
        ApiError::new(
            ErrorCode::ProviderUnavailable,
            format!("Bursar could not read {url}: {cause}."),
        )
    })?;
    let life = answer
        .max_age
        .unwrap_or(USUAL_CACHE_LIFE)
        .min(LONGEST_CACHE_LIFE);
    Ok((String::from_utf8_lossy(&answer.body).into_owned(), life))
}

fn cache_key(url: &str) -> String {
    format!("openid:{url}")
}

pub(super) fn sign_in_error(cause: CallError) -> ApiError {
    let error = cause.into_api_error("finish signing in with the provider");
    match error.code {
        ErrorCode::ProviderRefused => failed(error.to_string()),
        _ => error,
    }
}
