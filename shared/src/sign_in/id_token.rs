//! Checks an OpenID provider's ID token. The RSA operation itself is left to the caller.

use jwt_compact::{Claims, UntrustedToken};
use serde_json::{Value, json};

use super::{GOOGLE_ISSUER, failed};
use crate::access::{Identity, ProviderName};
use crate::api::ApiError;
use crate::crypto::{Digest, Secret};
use crate::email::Email;
use crate::time::{Span, Timestamp};

const CLOCK_LEEWAY: Span = Span::minutes(1);

pub struct IdToken<'a> {
    pub signed_text: &'a str,
    token: UntrustedToken<'a>,
}

pub struct Expected<'a> {
    pub provider: &'a ProviderName,
    pub issuer: &'a str,
    pub client_id: &'a str,
    pub nonce: &'a Secret,
}

impl<'a> IdToken<'a> {
    /// Only RS256, which every provider must offer. The token does not get to choose.
    pub fn parse(text: &'a str) -> Result<Self, ApiError> {
        let malformed = || failed("The provider's ID token is malformed.");
        let token = UntrustedToken::new(text).map_err(|_| malformed())?;
        if token.algorithm() != "RS256" {
            return Err(failed("The provider's ID token must be signed with RS256."));
        }
        let (signed_text, _) = text.rsplit_once('.').ok_or_else(malformed)?;
        Ok(Self { signed_text, token })
    }

    pub fn signature(&self) -> &[u8] {
        self.token.signature_bytes()
    }

    /// The keys of a JWKS that may have signed it, each with no more than WebCrypto needs.
    pub fn candidate_keys(&self, jwks: &Value) -> Vec<Value> {
        let key_id = self.token.header().key_id.as_deref();
        (jwks["keys"].as_array().into_iter().flatten())
            .filter(|key| key["kty"] == "RSA" && (key["use"].is_null() || key["use"] == "sig"))
            .filter(|key| key_id.is_none_or(|id| key["kid"] == id))
            .map(|key| json!({ "kty": "RSA", "n": key["n"], "e": key["e"] }))
            .collect()
    }

    /// Call this only once the signature has been checked.
    pub fn identity(&self, expected: &Expected, now: Timestamp) -> Result<Identity, ApiError> {
        let claims: Claims<Value> = (self.token.deserialize_claims_unchecked())
            .map_err(|_| failed("The provider's ID token is malformed."))?;
        check_claims(&claims, expected, now)
            .map_err(|problem| failed(format!("The provider's ID token {problem}.")))?;
        let text = |name: &str| claims.custom[name].as_str().map(str::to_owned);
        Ok(Identity {
            provider: expected.provider.clone(),
            issuer: expected.issuer.to_owned(),
            subject: (text("sub").and_then(|it| it.try_into().ok()))
                .ok_or_else(|| failed("The provider's ID token has no subject."))?,
            email: vouched_email(&claims.custom, expected.issuer),
            name: text("name").and_then(|it| it.try_into().ok()),
        })
    }
}

fn check_claims(
    claims: &Claims<Value>,
    expected: &Expected,
    now: Timestamp,
) -> Result<(), &'static str> {
    let fields = &claims.custom;
    let is_google = expected.issuer == GOOGLE_ISSUER && fields["iss"] == "accounts.google.com";
    if fields["iss"] != expected.issuer && !is_google {
        return Err("is from another issuer");
    }
    let is_for_us =
        fields["aud"] == expected.client_id || fields["aud"] == json!([expected.client_id]);
    if !is_for_us || !(fields["azp"].is_null() || fields["azp"] == expected.client_id) {
        return Err("was issued to another client");
    }
    if claims.expiration <= Some((now - CLOCK_LEEWAY).utc()) {
        return Err("has expired");
    }
    if claims.not_before > Some((now + CLOCK_LEEWAY).utc()) {
        return Err("is not valid yet");
    }
    if fields["nonce"].as_str().map(Digest::of) != Some(expected.nonce.digest()) {
        return Err("belongs to another sign-in");
    }
    Ok(())
}

fn vouched_email(claims: &Value, issuer: &str) -> Option<Email> {
    // Google has been known to send a string.
    let is_verified = claims["email_verified"] == true || claims["email_verified"] == "true";
    let email = Email::try_from(claims["email"].as_str()?.to_owned()).ok()?;
    // Google checks an outside address once, and does not notice when it changes hands.
    let is_vouched = issuer != GOOGLE_ISSUER
        || claims["hd"].is_string()
        || email.ends_with("@gmail.com")
        || email.ends_with("@googlemail.com");
    (is_verified && is_vouched).then_some(email)
}
