//! E-mail addresses, of operators and of players.

use std::borrow::Cow;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::crypto::Digest;
use crate::fingerprint::DigestKey;
use crate::id::BrandId;

/// An e-mail address in lower case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Email(String);

impl Email {
    /// What players are found by.
    pub fn digest(&self, key: &DigestKey, brand: BrandId) -> Digest {
        key.digest(brand, "email", self)
    }
}

impl TryFrom<String> for Email {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        // Only ASCII is folded: full Unicode folding turns the Kelvin sign into a plain "k".
        let address = text.trim().to_ascii_lowercase();
        let is_part = |part: &str| {
            !part.is_empty()
                && !part.contains(|c: char| c == '@' || c.is_whitespace() || c.is_control())
        };
        match address.split_once('@') {
            Some((user, host)) if is_part(user) && is_part(host) && address.len() <= 254 => {
                Ok(Self(address))
            }
            _ => Err("must be an e-mail address"),
        }
    }
}

impl Deref for Email {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl JsonSchema for Email {
    fn schema_name() -> Cow<'static, str> {
        "Email".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "format": "email", "maxLength": 254 })
    }
}
