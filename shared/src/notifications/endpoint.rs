//! The app's and the chats' endpoints, and signing for them.

use std::collections::BTreeSet;

use base64::prelude::{BASE64_STANDARD, Engine};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::Url;

use super::{EndpointFormat, MessageType, SPOKEN_TYPES};
use crate::address;
use crate::api::{ApiError, Name, Text, given};
use crate::crypto::{Digest, KeyBytes};
use crate::environment::Environment;
use crate::id::EndpointId;
use crate::time::{Span, Timestamp};

/// How long messages are signed with a replaced secret as well.
const ROTATION_OVERLAP: Span = Span::days(1);

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Endpoint {
    pub id: EndpointId,
    pub format: EndpointFormat,
    /// A chat's address is a secret, of which this shows only the host.
    pub url: String,
    pub description: Option<Name>,
    /// Empty for all types, including those of later releases.
    pub types: BTreeSet<MessageType>,
    pub enabled: bool,
    /// Bursar has disabled it, because the chat says that its webhook no longer exists.
    pub is_gone: bool,
    /// Since when every attempt has failed.
    pub failing_since: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Serialize, JsonSchema)]
pub struct EndpointWithSecret {
    #[serde(flatten)]
    pub endpoint: Endpoint,
    /// `whsec_…`, shown this once. A chat has no use for it.
    pub secret: String,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewEndpoint {
    /// HTTPS, with a public name, outside development.
    pub url: Text<2000>,
    /// `standard` by default. It cannot be changed later.
    pub format: Option<EndpointFormat>,
    pub description: Option<Name>,
    /// Leave it out for all types or, for a chat, for alerts alone.
    pub types: Option<BTreeSet<MessageType>>,
}

/// Fields that are left out stay as they are.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EndpointEdit {
    pub url: Option<Text<2000>>,
    /// Null clears it.
    #[serde(default, deserialize_with = "given")]
    pub description: Option<Option<Name>>,
    pub types: Option<BTreeSet<MessageType>>,
    pub enabled: Option<bool>,
}

/// The address as it is shown and audited. An app's may have no query, since the signature does a
/// token's job. A chat's may, as for a thread.
fn shown_url(
    text: &str,
    format: EndpointFormat,
    environment: Environment,
) -> Result<String, ApiError> {
    let is_chat = format.chat().is_some();
    // As when a client sends back what it was shown.
    if is_chat && text.ends_with('…') {
        return Err(ApiError::field(
            "url",
            "must be the webhook's whole address",
        ));
    }
    let base = (text.split_once('?').filter(|_| is_chat)).map_or(text, |(base, _)| base);
    let url: Url = address::parse_base(base)
        .and_then(|url| address::check_outbound(&url, environment).map(|()| url))
        .map_err(|problem| ApiError::field("url", problem))?;
    Ok(match is_chat {
        true => format!("{}/…", url.origin().ascii_serialization()),
        false => url.into(),
    })
}

fn checked_types(
    types: BTreeSet<MessageType>,
    format: EndpointFormat,
) -> Result<BTreeSet<MessageType>, ApiError> {
    if format.chat().is_none() {
        return Ok(types);
    }
    if let Some(kind) = types.iter().find(|it| !SPOKEN_TYPES.contains(it)) {
        let spoken = SPOKEN_TYPES.map(MessageType::as_str).join(", ");
        let problem = format!("must not hold {kind}: a chat takes only {spoken}");
        return Err(ApiError::field("types", &problem));
    }
    Ok(match types.is_empty() {
        true => [MessageType::AlertRaised, MessageType::AlertResolved].into(),
        false => types,
    })
}

impl Endpoint {
    pub fn check_rotate(&self) -> Result<(), ApiError> {
        match self.format.chat() {
            Some(_) => Err(ApiError::conflict(
                "A chat's secret is its address. Make a new webhook there, and edit this endpoint.",
            )),
            None => Ok(()),
        }
    }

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
        let format = self.format.unwrap_or(EndpointFormat::Standard);
        Ok(Endpoint {
            id,
            format,
            url: shown_url(&self.url, format, environment)?,
            description: self.description.clone(),
            types: checked_types(self.types.clone().unwrap_or_default(), format)?,
            enabled: true,
            is_gone: false,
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
                .map_or(Ok(old.url), |url| shown_url(url, old.format, environment))?,
            description: self.description.clone().unwrap_or(old.description),
            types: checked_types(self.types.clone().unwrap_or(old.types), old.format)?,
            enabled: (self.enabled).unwrap_or(old.enabled || (old.is_gone && self.url.is_some())),
            is_gone: old.is_gone && self.url.is_none() && self.enabled.is_none(),
            ..old
        })
    }
}

/// Stored encrypted. It has no `Debug`.
#[derive(Serialize, Deserialize)]
pub struct SigningSecrets {
    current: KeyBytes,
    previous: Option<(KeyBytes, Timestamp)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    chat_url: Option<String>,
}

impl SigningSecrets {
    pub fn new(random: KeyBytes) -> Self {
        Self {
            current: random,
            previous: None,
            chat_url: None,
        }
    }

    /// Keeps the endpoint's address, if that is a secret.
    pub fn keeping(self, endpoint: &Endpoint, url: &str) -> Self {
        Self {
            chat_url: endpoint.format.chat().map(|_| url.to_owned()),
            ..self
        }
    }

    /// Where the endpoint's messages really go.
    pub fn address_of(&self, endpoint: &Endpoint) -> Option<Url> {
        Url::parse(self.chat_url.as_ref().unwrap_or(&endpoint.url)).ok()
    }

    pub fn rotated(&self, random: KeyBytes, now: Timestamp) -> Self {
        Self {
            current: random,
            previous: Some((self.current, now + ROTATION_OVERLAP)),
            chat_url: self.chat_url.clone(),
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chats_address_is_held_to_the_same_rules_and_shown_only_by_its_host() {
        let shown = |url| shown_url(url, EndpointFormat::Discord, Environment::Production).ok();
        assert_eq!(
            shown("https://discord.com/api/webhooks/1/token?thread_id=2").unwrap(),
            "https://discord.com/…"
        );
        for url in [
            "http://discord.com/api/webhooks/1/token",
            "https://localhost/hook",
            "https://127.0.0.1?.example.com/hook",
            "https://user:word@discord.com/hook",
            "https://discord.com/…",
        ] {
            assert_eq!(shown(url), None, "{url}");
        }
    }
}
