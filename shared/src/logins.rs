//! Logins to the app, as it reports them. Addresses and devices are kept only as keyed digests.

use std::borrow::Cow;
use std::net::IpAddr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, List, Name, Text};
use crate::id::PlayerId;
use crate::time::{Span, Timestamp};

/// The app's clock may be this far ahead of ours.
const CLOCK_SKEW: Span = Span::minutes(5);

/// An IPv4 address, or the /64 of an IPv6 one, since one customer has all of that.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct NetworkAddress(String);

impl NetworkAddress {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for NetworkAddress {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let address: IpAddr = text.trim().parse().map_err(|_| "must be an IP address")?;
        Ok(Self(match address.to_canonical() {
            IpAddr::V4(address) => address.to_string(),
            IpAddr::V6(address) => hex::encode(&address.octets()[..8]),
        }))
    }
}

impl JsonSchema for NetworkAddress {
    fn schema_name() -> Cow<'static, str> {
        "NetworkAddress".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "anyOf": [{ "format": "ipv4" }, { "format": "ipv6" }] })
    }
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewLogin {
    /// The default is now. The same login, reported again with its time, is recorded once.
    pub at: Option<Timestamp>,
    pub address: Option<NetworkAddress>,
    /// Anything that identifies the device.
    pub device: Option<Text<500>>,
    /// For people to read, such as `Steam on Linux`.
    pub client: Option<Name>,
}

impl NewLogin {
    pub fn time(&self, now: Timestamp) -> Result<Timestamp, ApiError> {
        match self.at {
            Some(at) if at > now + CLOCK_SKEW => Err(ApiError::field("at", "is in the future")),
            at => Ok(at.unwrap_or(now)),
        }
    }
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerLogin {
    pub player: PlayerId,
    pub at: Option<Timestamp>,
    pub address: Option<NetworkAddress>,
    pub device: Option<Text<500>>,
    pub client: Option<Name>,
}

impl PlayerLogin {
    pub fn split(&self) -> (PlayerId, NewLogin) {
        let Self {
            player,
            at,
            address,
            device,
            client,
        } = self.clone();
        (
            player,
            NewLogin {
                at,
                address,
                device,
                client,
            },
        )
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LoginBatch {
    pub logins: List<PlayerLogin, 500>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct LoginsRecorded {
    pub accepted: usize,
    /// Their logins were left out.
    pub unknown_players: Vec<PlayerId>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Login {
    pub seq: u64,
    pub at: Timestamp,
    /// Eight characters of its keyed digest.
    pub address: Option<String>,
    /// Eight characters of its keyed digest.
    pub device: Option<String>,
    pub client: Option<Name>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::name;

    #[test]
    fn one_network_has_one_spelling() {
        let same = |a, b| name::<NetworkAddress>(a) == name(b);
        assert!(same("::ffff:192.0.2.1", "192.0.2.1"));
        assert!(same("2001:db8:0:1::1", "2001:DB8:0:1:ffff::2"));
        assert!(!same("2001:db8:0:1::1", "2001:db8:0:2::1"));
        assert!(!same("192.0.2.1", "192.0.2.2"));
    }
}
