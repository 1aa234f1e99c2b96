//! The cookies of a browser's session.

use bursar_shared::access::{TokenClaims, USER_IDLE};
use bursar_shared::address;
use bursar_shared::environment::Environment;
use bursar_shared::portal::VISIT_LIFE;
use bursar_shared::sign_in::PendingSignIn;
use bursar_shared::time::Span;

use crate::kernel::http::Incoming;
use crate::kernel::platform;

pub const CSRF_HEADER: &str = "x-csrf-token";

pub struct Cookie {
    name: &'static str,
    path: &'static str,
    life: Span,
    is_for_scripts: bool,
}

/// It outlives its token, so that the console is told to refresh and not to sign in.
pub const ACCESS: Cookie = Cookie {
    name: "bursar_access",
    path: "/",
    life: USER_IDLE,
    is_for_scripts: false,
};

pub const REFRESH: Cookie = Cookie {
    name: "bursar_refresh",
    path: "/api/v1/auth/refresh",
    ..ACCESS
};

/// The console reads it and sends it back as a header, which another site cannot do. The header is
/// compared with the session, and never with this cookie.
pub const CSRF: Cookie = Cookie {
    name: "bursar_csrf",
    is_for_scripts: true,
    ..ACCESS
};

/// The same two for a player who came by a link.
pub const VISIT: Cookie = Cookie {
    name: "bursar_visit",
    life: VISIT_LIFE,
    ..ACCESS
};

pub const VISIT_CSRF: Cookie = Cookie {
    name: "bursar_visit_csrf",
    life: VISIT_LIFE,
    ..CSRF
};

pub const SIGN_IN: Cookie = Cookie {
    name: "bursar_sign_in",
    life: PendingSignIn::LIFE,
    ..ACCESS
};

impl Cookie {
    pub fn read(&self, request: &Incoming) -> Option<String> {
        let (name, header) = (self.full_name(request), request.header("cookie")?);
        let mut pairs = header
            .split(';')
            .filter_map(|pair| pair.trim().split_once('='));
        pairs
            .find(|(key, _)| *key == name)
            .map(|(_, value)| value.to_owned())
    }

    /// A `Set-Cookie` value. Ours are all hex or JWTs, which need no quoting.
    pub fn set(&self, request: &Incoming, value: &str) -> String {
        let max_age = if value.is_empty() {
            0
        } else {
            self.life.as_seconds()
        };
        let http_only = if self.is_for_scripts {
            ""
        } else {
            "; HttpOnly"
        };
        let secure = if is_secure(request) { "; Secure" } else { "" };
        let (name, path) = (self.full_name(request), self.path);
        format!("{name}={value}; Path={path}; Max-Age={max_age}; SameSite=Lax{http_only}{secure}")
    }

    pub fn clear(&self, request: &Incoming) -> String {
        self.set(request, "")
    }

    /// `__Host-` stops a sibling domain from planting the cookie, but needs the root path.
    fn full_name(&self, request: &Incoming) -> String {
        let prefix = match (is_secure(request), self.path) {
            (false, _) => "",
            (true, "/") => "__Host-",
            (true, _) => "__Secure-",
        };
        format!("{prefix}{}", self.name)
    }
}

fn is_secure(request: &Incoming) -> bool {
    platform::config().environment == Environment::Production || !address::is_loopback(&request.url)
}
