//! The paths that the page may ask for. It is not trusted with the routes that hand out tokens.

use percent_encoding::percent_decode_str;

use crate::error::{Code, Result};

const API: &str = "/api/v1/";
const MAX_LENGTH: usize = 8192;

/// The only route under `auth` that the page needs.
const WHO_AM_I: &str = "auth/me";

/// A path under `/api/v1/`, with its query.
#[derive(Clone, Debug)]
pub struct ApiPath(String);

impl ApiPath {
    /// Accepts only plain spellings, so that no parser on the way can read it as another route.
    pub fn parse(text: &str) -> Result<Self> {
        let is_plain = |byte: u8| byte.is_ascii_graphic() && !matches!(byte, b'\\' | b'#');
        let path = text.split_once('?').map_or(text, |(path, _)| path);
        let is_allowed = text.len() <= MAX_LENGTH
            && text.bytes().all(is_plain)
            && path.strip_prefix(API).is_some_and(is_open_to_the_page);
        if !is_allowed {
            return Err(Code::PathRefused.because("The console may not ask for that path."));
        }
        Ok(Self(text.to_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

fn is_open_to_the_page(route: &str) -> bool {
    let area = route.split('/').next().unwrap_or_default();
    let is_word = !area.is_empty() && area.bytes().all(|b| b.is_ascii_lowercase() || b == b'-');
    is_word && (area != "auth" || route == WHO_AM_I) && !could_climb(route)
}

/// Whether any amount of decoding turns up a `..` segment, which would leave the route's area.
fn could_climb(route: &str) -> bool {
    let decoded = percent_decode_str(route).decode_utf8_lossy();
    if decoded != route {
        return could_climb(&decoded);
    }
    route.split(['/', '\\', ';']).any(|part| part == "..")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_api_is_open() {
        for text in [
            "/api/v1/status",
            "/api/v1/auth/me",
            "/api/v1/admin/plans?limit=50",
            "/api/v1/admin/search?q=../auth/token",
            "/api/v1/entitlements/a%2Fb..c%20%C3%A9",
            "/api/v1/users/usr_1/sessions",
        ] {
            assert_eq!(ApiPath::parse(text).unwrap().as_str(), text);
        }
    }

    #[test]
    fn no_spelling_reaches_the_tokens_or_leaves_the_api() {
        for text in [
            "/api/v1/auth/token",
            "/api/v1/auth/refresh",
            "/api/v1/auth/refresh?/api/v1/auth/me",
            "/api/v1/auth/login/google",
            "/api/v1/auth/callback/google",
            "/api/v1/auth/me/../refresh",
            "/api/v1/AUTH/refresh",
            "/api/v1/%61uth/refresh",
            "/api/v1/auth%2Frefresh",
            "/api/v1/auth;/refresh",
            "/api/v1//auth/refresh",
            "/api/v1/./auth/refresh",
            "/api/v1/au\tth/refresh",
            "/api/v1/admin/../auth/refresh",
            "/api/v1/admin/.\n./auth/refresh",
            "/api/v1/admin/%2e%2E/auth/refresh",
            "/api/v1/admin/..%2fauth/refresh",
            "/api/v1/admin/..%5cauth/refresh",
            "/api/v1/admin/%252e%252e/auth/refresh",
            "/api/v1/admin/..;/auth/refresh",
            "/api/v1/admin\\..\\auth\\refresh",
            "/api/v1/admin/plans#a",
            "/api/v1/",
            "api/v1/status",
            "/webhooks/paypal/1",
            "//example.com/api/v1/status",
            "https://example.com/api/v1/status",
        ] {
            let refusal = ApiPath::parse(text).unwrap_err();
            assert_eq!(refusal.code, Code::PathRefused, "{text}");
        }
    }
}
