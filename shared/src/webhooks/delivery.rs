//! A delivery exactly as it arrived, which is what a replay checks again.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

const MAX_HEADER_LENGTH: usize = 2048;

/// No provider's format lists this header, so it is never taken from a request.
const FETCHED_MARK: &str = "read-by-bursar-from";

/// It has no `Debug`, because its headers hold a signature.
#[derive(Clone)]
pub struct Delivery {
    headers: BTreeMap<String, String>,
    pub body: Vec<u8>,
}

/// A delivery as an operator may see it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct RawDelivery {
    /// Without the signature. Only a CRC ties PayPal's to the body, so it could sign another.
    pub headers: BTreeMap<String, String>,
    pub body: String,
}

impl RawDelivery {
    /// Hides what a claim link can be made from, wherever in the body it stands.
    pub fn without_claim_links(mut self) -> Self {
        let fields: serde_json::Value = serde_json::from_str(&self.body).unwrap_or_default();
        for name in ["pullPaymentUrl", "pullPaymentId"] {
            if let Some(secret) = fields[name].as_str().filter(|it| !it.is_empty()) {
                self.body = self.body.replace(secret, "(hidden)");
            }
        }
        self
    }
}

/// Why a delivery is not believed. The text is safe to log and to show.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Rejection(pub String);

impl From<&str> for Rejection {
    fn from(cause: &str) -> Self {
        Self(cause.to_owned())
    }
}

impl Delivery {
    /// Keeps only the headers that verification needs.
    pub(super) fn keeping(
        names: &[&str],
        header: impl Fn(&str) -> Option<String>,
        body: Vec<u8>,
    ) -> Self {
        let headers = names.iter().filter_map(|&name| {
            let value = header(name).filter(|value| value.len() <= MAX_HEADER_LENGTH)?;
            Some((name.to_owned(), value))
        });
        Self {
            headers: headers.collect(),
            body,
        }
    }

    /// What Bursar read from the provider's API itself, which needs no signature.
    pub fn fetched(body: &serde_json::Value) -> Self {
        Self {
            headers: [(FETCHED_MARK.to_owned(), "the provider's API".to_owned())].into(),
            body: body.to_string().into_bytes(),
        }
    }

    pub fn is_fetched(&self) -> bool {
        self.headers.contains_key(FETCHED_MARK)
    }

    pub fn header(&self, name: &str) -> Result<&str, Rejection> {
        let value = self.headers.get(name).map(String::as_str);
        value.ok_or_else(|| Rejection(format!("The header {name} is missing or too long.")))
    }

    /// The stored form: the headers as one line of JSON, then the body.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = serde_json::json!(self.headers).to_string().into_bytes();
        bytes.push(b'\n');
        bytes.extend(&self.body);
        bytes
    }

    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let line_end = bytes.iter().position(|&byte| byte == b'\n')?;
        Some(Self {
            headers: serde_json::from_slice(&bytes[..line_end]).ok()?,
            body: bytes[line_end + 1..].to_vec(),
        })
    }

    pub(crate) fn without_headers<'a>(
        mut self,
        names: impl Iterator<Item = &'a str>,
    ) -> RawDelivery {
        for name in names {
            self.headers.remove(name);
        }
        RawDelivery {
            headers: self.headers,
            body: String::from_utf8_lossy(&self.body).into_owned(),
        }
    }
}
