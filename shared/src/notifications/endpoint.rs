//! The app's endpoints, and signing for them.

use std::collections::BTreeSet;

use base64::prelude::{BASE64_STANDARD, Engine};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::Url;

use super::MessageType;
use crate::address;
use crate::api::{ApiError, Name, Text};
use crate::crypto::{Digest, KeyBytes};
use crate::environment::Environment;
use crate::id::EndpointId;
use crate::time::{Span, Timestamp};

/// How long messages are signed with a replaced secret as well.
const ROTATION_OVERLAP: Span = Span::days(1);

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Endpoint {
    pub id: EndpointId,
    pub url: String,
    pub description: Option<Name>,
    /// Empty for all types, including those of later releases.
    pub types: BTreeSet<MessageType>,
    pub enabled: bool,
    /// Since when every attempt has failed.
    pub failing_since: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Serialize, JsonSchema)]
pub struct EndpointWithSecret {
    #[serde(flatten)]
    pub endpoint: Endpoint,
    /// `whsec_…`, shown this once.
    pub secret: String,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewEndpoint {
    /// HTTPS, with a public name, outside development.
    pub url: Text<2000>,
    pub description: Option<Name>,
    /// Leave it out for all types.
    pub types: Option<BTreeSet<MessageType>>,
}

/// Fields that are left out stay as they are.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EndpointEdit {
    pub url: Option<Text<2000>>,
    pub description: Option<Name>,
    pub types: Option<BTreeSet<MessageType>>,
    pub enabled: Option<bool>,
}

/// It may have no query: the address is shown and audited, and the signature does a token's job.
fn checked_url(text: &str, environment: Environment) -> Result<String, ApiError> {
    address::parse_base(text)
        .and_then(|url: Url| address::check_outbound(&url, environment).map(|()| url.into()))
        .map_err(|problem| ApiError::field("url", problem))
}

impl Endpoint {
    pub fn check_resend(&self) -> Result<(), ApiError> {
        if !self.enabled {
            return Err(ApiError::conflict(
                "This endpoint is disabled. Enable it first.",
            ));
        }
        Ok(())
    }
}

impl NewEndpoint {
    pub fn to_endpoint(
        &self,
        id: EndpointId,
        environment: Environment,
        now: Timestamp,
    ) -> Result<Endpoint, ApiError> {
        Ok(Endpoint {
            id,
            url: checked_url(&self.url, environment)?,
            description: self.description.clone(),
            types: self.types.clone().unwrap_or_default(),
            enabled: true,
            failing_since: None,
            created_at: now,
        })
    }
}

impl EndpointEdit {
    pub fn apply(
        &self,
        endpoint: &Endpoint,
        environment: Environment,
    ) -> Result<Endpoint, ApiError> {
        let old = endpoint.clone();
        Ok(Endpoint {
            url: self
                .url
                .as_ref()
                .map_or(Ok(old.url), |url| checked_url(url, environment))?,
            description: self.description.clone().or(old.description),
            types: self.types.clone().unwrap_or(old.types),
            enabled: self.enabled.unwrap_or(old.enabled),
            ..old
        })
    }
}

/// Stored encrypted. It has no `Debug`.
#[derive(Serialize, Deserialize)]
pub struct SigningSecrets {
    current: KeyBytes,
    previous: Option<(KeyBytes, Timestamp)>,
}

impl SigningSecrets {
    pub fn new(random: KeyBytes) -> Self {
        Self {
            current: random,
            previous: None,
        }
    }

    pub fn rotated(&self, random: KeyBytes, now: Timestamp) -> Self {
        Self {
            current: random,
            previous: Some((self.current, now + ROTATION_OVERLAP)),
        }
    }

    pub fn expose(&self) -> String {
        format!("whsec_{}", BASE64_STANDARD.encode(self.current))
    }

    pub fn headers(&self, id: &str, body: &str, now: Timestamp) -> [(&'static str, String); 3] {
        let signed = format!("{id}.{}.{body}", now.seconds());
        let previous = self
            .previous
            .filter(|(_, until)| now < *until)
            .map(|(key, _)| key);
        let signatures: Vec<_> = ([self.current].into_iter().chain(previous))
            .map(|key| {
                format!(
                    "v1,{}",
                    BASE64_STANDARD.encode(Digest::hmac(&key, signed.as_bytes()).bytes())
                )
            })
            .collect();
        [
            ("webhook-id", id.to_owned()),
            ("webhook-timestamp", now.seconds().to_string()),
            ("webhook-signature", signatures.join(" ")),
        ]
    }
}
