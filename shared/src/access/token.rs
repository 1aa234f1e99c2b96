//! Bursar's own JWTs. Each kind has its own audience, so none can pass for another.

use jwt_compact::alg::Ed25519;
use jwt_compact::{AlgorithmExt, Claims, Header, UntrustedToken};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::crypto::SigningKeys;
use crate::id::{SessionId, UserId};
use crate::time::{Span, Timestamp};

const ISSUER: &str = "bursar";

#[derive(Debug, PartialEq, Eq)]
pub enum TokenError {
    Invalid,
    /// Signed, it says, by a key that is not in the ring, or no longer.
    UnknownKey,
    Expired,
}

pub trait TokenClaims: Serialize + DeserializeOwned {
    const AUDIENCE: &str;
    const LIFE: Span;

    fn sign(&self, keys: &SigningKeys, now: Timestamp) -> String {
        self.sign_until(keys, now, now + Self::LIFE)
    }

    /// For claims that stop being true before their usual life is over.
    fn sign_until(&self, keys: &SigningKeys, now: Timestamp, end: Timestamp) -> String {
        let mut fields = serde_json::json!(self);
        fields["iss"] = ISSUER.into();
        fields["aud"] = Self::AUDIENCE.into();
        sign(keys, fields, now, end)
    }

    fn verify(token: &str, keys: &SigningKeys, now: Timestamp) -> Result<Self, TokenError> {
        let (fields, _) = verify(token, keys, Self::AUDIENCE, now)?;
        Self::deserialize(&fields).map_err(|_| TokenError::Invalid)
    }
}

fn sign(keys: &SigningKeys, fields: Value, now: Timestamp, end: Timestamp) -> String {
    let mut claims = Claims::new(fields);
    claims.issued_at = Some(now.utc());
    claims.expiration = Some(end.utc());
    let header = Header::empty()
        .with_key_id(keys.active_id())
        .with_token_type("JWT");
    Ed25519
        .token(&header, &claims, keys.active())
        .expect("claims are JSON objects")
}

fn verify(
    token: &str,
    keys: &SigningKeys,
    audience: &str,
    now: Timestamp,
) -> Result<(Value, Timestamp), TokenError> {
    let untrusted = UntrustedToken::new(token).map_err(|_| TokenError::Invalid)?;
    let key_id = untrusted
        .header()
        .key_id
        .as_deref()
        .ok_or(TokenError::Invalid)?;
    let key =
        (keys.public().iter().find(|key| key.id() == key_id)).ok_or(TokenError::UnknownKey)?;
    // The validator checks the algorithm and the signature, and nothing else.
    let (_, claims) = Ed25519
        .validator::<Value>(key.key())
        .validate(&untrusted)
        .map_err(|_| TokenError::Invalid)?
        .into_parts();
    if claims.custom["iss"] != ISSUER || claims.custom["aud"] != audience {
        return Err(TokenError::Invalid);
    }
    let expiry = claims
        .expiration
        .filter(|&at| at > now.utc())
        .ok_or(TokenError::Expired)?;
    Ok((
        claims.custom,
        Timestamp::from_millis(expiry.timestamp_millis()),
    ))
}

/// It carries no scopes. They are read with the session on each request.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AccessClaims {
    pub sub: UserId,
    pub sid: SessionId,
}

impl AccessClaims {
    /// The claims, and when they expire.
    pub fn verify_until(
        token: &str,
        keys: &SigningKeys,
        now: Timestamp,
    ) -> Result<(Self, Timestamp), TokenError> {
        let (fields, expires_at) = verify(token, keys, Self::AUDIENCE, now)?;
        Ok((
            Self::deserialize(&fields).map_err(|_| TokenError::Invalid)?,
            expires_at,
        ))
    }
}

impl TokenClaims for AccessClaims {
    const AUDIENCE: &str = "bursar:access";
    const LIFE: Span = Span::minutes(15);
}

#[cfg(test)]
mod tests {
    use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};

    use super::*;
    use crate::testing::{at, signing_keys};

    fn claims() -> AccessClaims {
        AccessClaims {
            sub: [1; 12].into(),
            sid: [2; 12].into(),
        }
    }

    #[test]
    fn a_token_lasts_fifteen_minutes_and_outlives_a_rotation() {
        let token = claims().sign(&signing_keys(&["old"]), at("2026-03-10"));
        let verify = |keys, now| AccessClaims::verify(&token, &signing_keys(keys), at(now));
        assert_eq!(
            verify(&["new", "old"], "2026-03-10T00:14:59Z"),
            Ok(claims())
        );
        assert_eq!(
            verify(&["old"], "2026-03-10T00:15:00Z"),
            Err(TokenError::Expired)
        );
        assert_eq!(verify(&["new"], "2026-03-10"), Err(TokenError::UnknownKey));
    }

    #[test]
    fn another_audience_algorithm_or_body_is_refused() {
        let (keys, now) = (signing_keys(&["a"]), at("2026-03-10"));
        let token = claims().sign(&keys, now);
        let [header, body, signature] = token.split('.').collect::<Vec<_>>().try_into().unwrap();
        let unsigned = BASE64.encode(format!(r#"{{"alg":"none","kid":"{}"}}"#, keys.active_id()));
        let later = claims().sign(&keys, now + Span::days(1));
        let other_kind = serde_json::json!({
            "iss": ISSUER, "aud": "bursar:other", "sub": claims().sub, "sid": claims().sid,
        });
        for forged in [
            format!("{unsigned}.{body}."),
            format!("{header}.{}.{signature}", later.split('.').nth(1).unwrap()),
            sign(&keys, other_kind, now, now + Span::days(1)),
        ] {
            assert_eq!(
                AccessClaims::verify(&forged, &keys, now),
                Err(TokenError::Invalid)
            );
        }
    }
}
