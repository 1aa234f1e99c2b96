//! A server's address, which is also its identity: sessions and pinned keys are filed under it.

use std::fmt;

use bursar_shared::address::{is_loopback, parse_base};
use serde::{Deserialize, Serialize};
use url::Url;

use crate::error::{Code, Error, Result};

/// An origin that is HTTPS, or on this computer.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Address(Url);

impl Address {
    /// Takes what a person would type or paste: a bare host name, or the console's own address.
    pub fn parse(text: &str) -> Result<Self> {
        let invalid = |problem| Code::InvalidAddress.because(format!("The address {problem}."));
        let text = text.trim();
        let scheme = if text.contains("://") { "" } else { "https://" };
        let mut url = parse_base(&format!("{scheme}{text}")).map_err(invalid)?;
        if url.scheme() != "https" && !is_loopback(&url) {
            return Err(invalid("must use HTTPS, unless it is on this computer"));
        }
        if !matches!(url.path().split('/').nth(1), Some("" | "admin")) {
            return Err(invalid("must have no path"));
        }
        url.set_path("/");
        Ok(Self(url))
    }

    pub fn is_loopback(&self) -> bool {
        is_loopback(&self.0)
    }

    /// The path and query are set, not joined, so nothing in them can name another host.
    pub(crate) fn url(&self, path_and_query: &str) -> Url {
        let (path, query) = match path_and_query.split_once('?') {
            Some((path, query)) => (path, Some(query)),
            None => (path_and_query, None),
        };
        let mut url = self.0.clone();
        url.set_path(path);
        url.set_query(query);
        url
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.origin().ascii_serialization())
    }
}

impl TryFrom<String> for Address {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        Self::parse(&text)
    }
}

impl From<Address> for String {
    fn from(address: Address) -> Self {
        address.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_server_has_one_spelling() {
        for text in [
            "pay.example.com",
            " https://PAY.example.com:443/ ",
            "https://pay.example.com/admin/audit",
        ] {
            let address = Address::parse(text).unwrap();
            assert_eq!(address.to_string(), "https://pay.example.com");
        }
    }

    #[test]
    fn plain_http_is_for_this_computer_only() {
        for text in ["http://127.0.0.1:8787", "http://localhost", "http://[::1]"] {
            assert_eq!(Address::parse(text).unwrap().to_string(), text);
        }
        for text in [
            "",
            "http://pay.example.com",
            "http://localhost.example.com",
            "http://127.0.0.1.example.com",
            "http://127.0.0.1@example.com",
            "http://192.0.2.1",
            "https://user:word@pay.example.com",
            "https://pay.example.com/bursar",
            "https://pay.example.com/?a=b",
            "file:///tmp",
        ] {
            let refusal = Address::parse(text).unwrap_err();
            assert_eq!(refusal.code, Code::InvalidAddress, "{text}");
        }
    }

    #[test]
    fn no_path_leads_to_another_host() {
        let address = Address::parse("pay.example.com").unwrap();
        for path in ["//example.org/a", "https://example.org", "\\\\example.org"] {
            assert_eq!(address.url(path).host_str(), Some("pay.example.com"));
        }
    }
}
