//! Ed25519 keys, and their public halves as JWKS.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};
use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Digest, KeyRing};

pub struct SigningKeys {
    active: SigningKey,
    public: Vec<PublicKey>,
}

impl SigningKeys {
    pub fn new(ring: &KeyRing) -> Self {
        let public = ring
            .keys()
            .iter()
            .map(|seed| PublicKey::new(SigningKey::from_bytes(seed).verifying_key()));
        Self {
            active: SigningKey::from_bytes(&ring.keys()[0]),
            public: public.collect(),
        }
    }

    pub fn active_id(&self) -> &str {
        self.public[0].id()
    }

    pub(crate) fn active(&self) -> &SigningKey {
        &self.active
    }

    /// The signature, in base64url.
    pub fn sign(&self, message: &str) -> String {
        BASE64.encode(self.active.sign(message.as_bytes()).to_bytes())
    }

    pub fn public(&self) -> &[PublicKey] {
        &self.public
    }

    pub fn jwks(&self) -> Jwks {
        Jwks {
            keys: self.public.iter().map(PublicKey::jwk).collect(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKey {
    id: String,
    key: VerifyingKey,
}

impl PublicKey {
    fn new(key: VerifyingKey) -> Self {
        Self {
            id: hex::encode(&Digest::of(key).bytes()[..16]),
            key,
        }
    }

    /// The id is worked out from the key, whatever the JWK calls it, so it is a fingerprint.
    pub fn from_jwk(jwk: &Jwk) -> Option<Self> {
        let bytes = BASE64.decode(&jwk.x).ok()?;
        VerifyingKey::try_from(bytes.as_slice()).ok().map(Self::new)
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub(crate) fn key(&self) -> &VerifyingKey {
        &self.key
    }

    pub fn signed(&self, message: &str, signature: &str) -> bool {
        let bytes = BASE64.decode(signature).unwrap_or_default();
        Signature::from_slice(&bytes)
            .and_then(|signature| self.key.verify_strict(message.as_bytes(), &signature))
            .is_ok()
    }

    pub fn jwk(&self) -> Jwk {
        Jwk {
            kty: "OKP".into(),
            crv: "Ed25519".into(),
            alg: "EdDSA".into(),
            kid: self.id.clone(),
            x: BASE64.encode(self.key),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Jwk {
    pub kty: String,
    pub crv: String,
    pub alg: String,
    pub kid: String,
    pub x: String,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Jwks {
    pub keys: Vec<Jwk>,
}
