//! Serves the console at `/admin`, and the payer's page at `/account`, from the worker's static
//! assets. They hold no data: each gets all that it shows from the API, like any other client.

use url::Url;
use worker::{Env, Method, Request, Response};

pub struct Site {
    root: &'static str,
    /// The asset for every path that is not a file's.
    page: &'static str,
    image_sources: &'static str,
}

const SITES: &[Site] = &[
    Site {
        root: "/admin",
        page: "/",
        image_sources: "'self'",
    },
    // A brand's logo and images can be kept anywhere.
    Site {
        root: "/account",
        page: "/account/",
        image_sources: "'self' https:",
    },
];

/// Under a site's root, the files with a hash in their name.
const FILES: &str = "/assets/";

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src {images}; font-src 'self'; \
     connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const SECURITY_HEADERS: [(&str, &str); 6] = [
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("strict-transport-security", "max-age=31536000"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];

impl Site {
    pub fn at(request: &Request, path: &str) -> Option<&'static Self> {
        let is_under = |site: &&Self| {
            path.strip_prefix(site.root)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        SITES
            .iter()
            .find(is_under)
            .filter(|_| request.method() == Method::Get)
    }

    pub async fn serve(&self, env: &Env, request: &Request) -> worker::Result<Response> {
        let mut url: Url = request.url()?;
        let is_file = url.path().starts_with(&[self.root, FILES].concat());
        if !is_file {
            url.set_path(self.page);
        }
        url.set_query(None);
        let asset = env.assets("ASSETS")?.fetch(url, None).await?;
        // A fetched response's headers cannot be changed, and this makes a copy that can.
        let headers = asset.headers().clone();
        headers.set(
            "content-security-policy",
            &POLICY.replace("{images}", self.image_sources),
        )?;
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
}
