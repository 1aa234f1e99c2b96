//! Text that must not reach a log.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::Digest;

const MAX_LENGTH: usize = 4096;

/// A credential. It prints redacted, and is safe as the value of a header.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Secret(String);

impl Secret {
    /// A new token. The prefix tells people and secret scanners what it is.
    pub fn token(prefix: &str, random: [u8; 32]) -> Self {
        Self(format!("{prefix}{}", hex::encode(random)))
    }

    pub fn expose(&self) -> &str {
        &self.0
    }

    /// What is stored of a secret that is only ever compared.
    pub fn digest(&self) -> Digest {
        Digest::of(&self.0)
    }
}

impl TryFrom<String> for Secret {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let is_printable = text.bytes().all(|b| matches!(b, b' '..=b'~'));
        if text.is_empty() || text.len() > MAX_LENGTH || !is_printable {
            Err("must be 1 to 4096 printable ASCII characters")
        } else if text.trim() != text {
            Err("must not start or end with a space")
        } else {
            Ok(Self(text))
        }
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[redacted]")
    }
}

impl JsonSchema for Secret {
    fn schema_name() -> Cow<'static, str> {
        "Secret".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "minLength": 1, "maxLength": MAX_LENGTH })
    }
}
