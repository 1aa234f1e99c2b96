//! Serves the console at `/admin`, and the players' page at `/account`, from the worker's static
//! assets. They hold no data: the console gets all that it shows from the API, like any other client.

use url::Url;
use worker::{Env, Method, Request, Response};

const ROOTS: [&str; 2] = ["/admin", "/account"];

/// Files with a hash in their name. Every other path is one of the console's own pages.
const FILES: &str = "/admin/assets/";

const SECURITY_HEADERS: [(&str, &str); 7] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("strict-transport-security", "max-age=31536000"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];

pub fn is_for_console(request: &Request) -> bool {
    let path = request.path();
    let is_under = |root| {
        path.strip_prefix(root)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    request.method() == Method::Get && ROOTS.into_iter().any(is_under)
}

pub async fn serve(env: &Env, request: &Request) -> worker::Result<Response> {
    let mut url: Url = request.url()?;
    let is_file = url.path().starts_with(FILES);
    if !is_file {
        url.set_path("/");
    }
    url.set_query(None);
    let asset = env.assets("ASSETS")?.fetch(url, None).await?;
    // A fetched response's headers cannot be changed, and this makes a copy that can.
    let headers = asset.headers().clone();
    for (name, value) in SECURITY_HEADERS {
        headers.set(name, value)?;
    }
    let is_lasting = is_file && asset.status_code() == 200;
    headers.set(
        "cache-control",
        if is_lasting {
            "public, max-age=31536000, immutable"
        } else {
            "no-cache"
        },
    )?;
    Ok(asset.with_headers(headers))
}
