//! Checks an OpenID provider's ID token. The RSA operation itself is left to the caller.

use jwt_compact::{Claims, UntrustedToken};
use serde_json::{Value, json};
use url::Url;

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

    /// Whether it leaves out what is known of the address, which the userinfo endpoint may then say.
    pub fn is_silent_on_the_address(&self) -> bool {
        let claims = self.token.deserialize_claims_unchecked::<Value>();
        claims.is_ok_and(|it| it.custom["email_verified"].is_null() || it.custom["email"].is_null())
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

impl Identity {
    /// Takes the address from the provider's userinfo, if that is about this very subject.
    pub fn with_userinfo(self, userinfo: &Value) -> Self {
        let email =
            vouched_email(userinfo, &self.issuer).filter(|_| userinfo["sub"] == *self.subject);
        Self { email, ..self }
    }
}

fn is_verified(claims: &Value, issuer: &str) -> bool {
    // Google has been known to send a string, and Entra does.
    let is_true = |claim: &Value| *claim == true || *claim == "true" || *claim == "1";
    let url = Url::parse(issuer).ok();
    match (
        &claims["email_verified"],
        url.as_ref().and_then(Url::host_str),
    ) {
        // Entra's word that the tenant has proved that it owns the address's domain.
        (Value::Null, Some("login.microsoftonline.com")) => is_true(&claims["xms_edov"]),
        // Access has no such claim. The address is what its own policy let the person in by.
        (Value::Null, Some(host)) => host.ends_with(".cloudflareaccess.com"),
        (claim, _) => is_true(claim),
    }
}

fn vouched_email(claims: &Value, issuer: &str) -> Option<Email> {
    let email = Email::try_from(claims["email"].as_str()?.to_owned()).ok()?;
    // Google checks an outside address once, and does not notice when it changes hands.
    let is_vouched = issuer != GOOGLE_ISSUER
        || claims["hd"].is_string()
        || email.ends_with("@gmail.com")
        || email.ends_with("@googlemail.com");
    (is_verified(claims, issuer) && is_vouched).then_some(email)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_provider_vouches_for_an_address_in_its_own_way_and_no_others() {
        let entra = "https://login.microsoftonline.com/tenant/v2.0";
        let access = "https://team.cloudflareaccess.com/cdn-cgi/access/sso/oidc/1";
        for (issuer, mut claims, expected) in [
            (entra, json!({ "xms_edov": true }), true),
            (entra, json!({ "xms_edov": "1" }), true),
            (entra, json!({ "xms_edov": false }), false),
            (entra, json!({}), false),
            (access, json!({}), true),
            (access, json!({ "email_verified": false }), false),
            ("https://id.example.com", json!({ "xms_edov": true }), false),
            (
                "https://id.example.com/.cloudflareaccess.com",
                json!({}),
                false,
            ),
        ] {
            claims["email"] = "ada@example.com".into();
            assert_eq!(
                vouched_email(&claims, issuer).is_some(),
                expected,
                "{issuer} {claims}"
            );
        }
    }
}
