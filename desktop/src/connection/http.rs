//! HTTP to one server, with limits on time and size. It follows no redirect and keeps no cookie.

use std::time::Duration;

use bursar_shared::api::{ApiError, ErrorBody};
use bursar_shared::crypto::Secret;
use reqwest::header::{CONTENT_TYPE, HeaderMap};
use reqwest::redirect::Policy;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::{Code, Error, Result};
use crate::servers::Address;

const CONNECT_TIME: Duration = Duration::from_secs(10);
const SILENCE_TIME: Duration = Duration::from_secs(30);
const TOTAL_TIME: Duration = Duration::from_secs(120);
pub(super) const MAX_BODY_BYTES: usize = 32 << 20;

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum Method {
    #[default]
    Get,
    Post,
    Patch,
    Delete,
}

#[derive(Default)]
pub struct Request {
    pub method: Method,
    /// With its query.
    pub path: String,
    /// JSON text.
    pub body: Option<String>,
    pub brand_id: Option<u32>,
    pub idempotency_key: Option<String>,
    /// The `read_at` of what an edit was made from.
    pub unchanged_since: Option<String>,
    /// Polling, which must not keep an idle session alive.
    pub background: bool,
}

impl Request {
    pub fn get(path: impl Into<String>) -> Self {
        Self {
            path: path.into(),
            ..Self::default()
        }
    }

    pub fn post(path: &str, body: &impl Serialize) -> Self {
        Self {
            method: Method::Post,
            body: Some(serde_json::json!(body).to_string()),
            ..Self::get(path)
        }
    }
}

/// Serialised, it is what the page gets: of the headers, only the server's time.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Answer {
    pub status: u16,
    pub body: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    read_at: Option<String>,
    #[serde(skip)]
    headers: HeaderMap,
}

impl Answer {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// `None` for a success, and for a refusal that came from something other than Bursar.
    pub fn error(&self) -> Option<ApiError> {
        if self.is_success() {
            return None;
        }
        let body: ErrorBody = serde_json::from_str(&self.body).ok()?;
        Some(body.error.cause)
    }

    pub fn successful(self) -> Result<Self> {
        if self.is_success() {
            return Ok(self);
        }
        let Some(error) = self.error() else {
            let message = format!("The server answered with status {}.", self.status);
            return Err(Code::UnexpectedAnswer.because(message));
        };
        let code = match self.status {
            401 => Code::SignedOut,
            403 => Code::MissingScope,
            _ => Code::UnexpectedAnswer,
        };
        Err(code.because(error))
    }

    /// The error quotes nothing of the body, which may hold tokens.
    pub fn json<T: DeserializeOwned>(self) -> Result<T> {
        serde_json::from_str(&self.successful()?.body).map_err(|_| not_bursar())
    }
}

fn not_bursar() -> Error {
    Code::UnexpectedAnswer.because("The server's answer is not one that Bursar gives.")
}

#[derive(Clone)]
pub(super) struct Http {
    pub address: Address,
    client: reqwest::Client,
}

impl Http {
    pub fn new(address: Address) -> Result<Self> {
        let mut builder = reqwest::Client::builder()
            .user_agent(concat!("Bursar desktop/", env!("CARGO_PKG_VERSION")))
            .redirect(Policy::none())
            .connect_timeout(CONNECT_TIME)
            .read_timeout(SILENCE_TIME)
            .timeout(TOTAL_TIME);
        if address.is_loopback() {
            // A proxy would see the tokens, since loopback needs no TLS.
            builder = builder.no_proxy();
        }
        let client = builder.build().map_err(|it| Code::Internal.because(it))?;
        Ok(Self { address, client })
    }

    pub async fn send(&self, request: &Request, bearer: Option<&Secret>) -> Result<Answer> {
        let sent = self.build(request, bearer).send().await;
        let mut response = sent.map_err(|cause| self.failure(&cause))?;
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(|it| self.failure(&it))? {
            if body.len() + chunk.len() > MAX_BODY_BYTES {
                return Err(Code::UnexpectedAnswer.because("The server's answer is too large."));
            }
            body.extend_from_slice(&chunk);
        }
        Ok(Answer {
            status: response.status().as_u16(),
            body: String::from_utf8(body).map_err(|_| not_bursar())?,
            read_at: (response.headers().get("x-read-at"))
                .and_then(|value| value.to_str().ok())
                .map(str::to_owned),
            headers: std::mem::take(response.headers_mut()),
        })
    }

    pub fn build(&self, request: &Request, bearer: Option<&Secret>) -> reqwest::RequestBuilder {
        let method = match request.method {
            Method::Get => reqwest::Method::GET,
            Method::Post => reqwest::Method::POST,
            Method::Patch => reqwest::Method::PATCH,
            Method::Delete => reqwest::Method::DELETE,
        };
        let mut builder = self.client.request(method, self.address.url(&request.path));
        if let Some(bearer) = bearer {
            builder = builder.bearer_auth(bearer.expose());
        }
        if let Some(brand) = request.brand_id {
            builder = builder.header("x-brand-id", brand);
        }
        if let Some(key) = &request.idempotency_key {
            builder = builder.header("idempotency-key", key);
        }
        if let Some(time) = &request.unchanged_since {
            builder = builder.header("x-unchanged-since", time);
        }
        if request.background {
            builder = builder.header("x-background", "1");
        }
        match request.body.clone() {
            Some(body) => builder.header(CONTENT_TYPE, "application/json").body(body),
            None => builder,
        }
    }

    pub fn failure(&self, error: &reqwest::Error) -> Error {
        // The innermost cause is the one that says something: a refused connection, a bad certificate.
        let mut cause: &dyn std::error::Error = error;
        while let Some(inner) = cause.source() {
            cause = inner;
        }
        if error.is_builder() {
            return Code::InvalidInput.because(format!("The request cannot be sent: {cause}"));
        }
        Code::Offline.because(format!("Cannot reach {}: {cause}", self.address))
    }
}
