//! Which addresses Bursar will talk to.

use url::{Host, Url};

use crate::environment::Environment;

/// An HTTP(S) address that paths can be added to: no credentials, query or fragment.
pub fn parse_base(text: &str) -> Result<Url, &'static str> {
    let url = Url::parse(text)
        .ok()
        .filter(|url| matches!(url.scheme(), "https" | "http"))
        .ok_or("must be a web address that starts with https://")?;
    if !url.username().is_empty() || url.password().is_some() {
        return Err("must not hold a user name or password");
    }
    if url.query().is_some() || url.fragment().is_some() {
        return Err("must have no query or fragment");
    }
    Ok(url)
}

pub fn require_https(url: &Url) -> Result<(), &'static str> {
    (url.scheme() == "https")
        .then_some(())
        .ok_or("must use HTTPS")
}

pub fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost",
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}

/// Whether the worker may send a credential there. Production wants HTTPS and a public name.
pub fn check_outbound(url: &Url, environment: Environment) -> Result<(), &'static str> {
    if environment == Environment::Development {
        return Ok(());
    }
    require_https(url)?;
    let name = url.domain().unwrap_or_default().trim_end_matches('.');
    match name.rsplit_once('.') {
        Some((_, suffix)) if !["localhost", "local", "internal", "arpa"].contains(&suffix) => {
            Ok(())
        }
        _ => Err("must name a public host, not an IP address or a private name"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allowed(text: &str, environment: Environment) -> bool {
        parse_base(text).is_ok_and(|url| check_outbound(&url, environment).is_ok())
    }

    #[test]
    fn production_calls_only_public_https_names() {
        assert!(allowed(
            "https://pay.example.com/btcpay",
            Environment::Production
        ));
        for text in [
            "http://pay.example.com",
            "https://localhost",
            "https://localhost.",
            "https://a.localhost",
            "https://intranet",
            "https://db.internal",
            "https://127.0.0.1",
            "https://0x7f000001",
            "https://[::1]",
            "https://user:word@pay.example.com",
            "https://pay.example.com/?a=b",
            "ftp://pay.example.com",
        ] {
            assert!(!allowed(text, Environment::Production), "{text}");
        }
    }

    #[test]
    fn development_may_call_loopback() {
        assert!(allowed("http://127.0.0.1:23000", Environment::Development));
    }
}
