//! Calls to other services. Each has a time-out and a size limit, and follows no redirect.

use std::fmt;

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::time::Span;
use serde::de::DeserializeOwned;
use serde_json::Value;
use worker::{Fetch, Headers, Method, Request, RequestInit, RequestRedirect};

use super::{ReadError, read_at_most};

const TIME_OUT_MILLIS: u32 = 10_000;
const MAX_ANSWER_BYTES: usize = 1 << 20;

/// It never quotes the answer, which could echo a credential.
#[derive(Debug)]
pub enum CallError {
    /// Worth trying again as it is.
    Unavailable(&'static str),
    Overloaded(u16),
    /// The service answered, and said no.
    Refused(u16),
}

impl CallError {
    pub fn is_refusal(&self) -> bool {
        matches!(self, Self::Refused(_))
    }

    /// `doing` finishes the sentence "Bursar could not …".
    pub fn into_api_error(self, doing: &str) -> ApiError {
        let code = match self {
            Self::Refused(_) => ErrorCode::ProviderRefused,
            _ => ErrorCode::ProviderUnavailable,
        };
        ApiError::new(code, format!("Bursar could not {doing}: {self}."))
    }
}

impl fmt::Display for CallError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unavailable(cause) => f.write_str(cause),
            Self::Refused(status @ (401 | 403)) => {
                write!(f, "the credentials were not accepted ({status})")
            }
            Self::Refused(status @ 300..=399) => write!(f, "the answer was a redirect ({status})"),
            Self::Refused(status) | Self::Overloaded(status) => {
                write!(f, "the answer was {status}")
            }
        }
    }
}

pub struct Outbound {
    method: Method,
    url: String,
    headers: Vec<(&'static str, String)>,
    body: Option<String>,
}

pub struct Answer {
    pub body: Vec<u8>,
    /// From `Cache-Control`.
    pub max_age: Option<Span>,
}

impl Outbound {
    pub fn get(url: impl Into<String>) -> Self {
        Self {
            method: Method::Get,
            url: url.into(),
            headers: vec![("user-agent", "Bursar".into())],
            body: None,
        }
    }

    pub fn post_json(url: impl Into<String>, body: &Value) -> Self {
        Self::post(url.into(), "application/json", body.to_string())
    }

    pub fn post_form(url: impl Into<String>, fields: &[(&str, &str)]) -> Self {
        let mut form = url::form_urlencoded::Serializer::new(String::new());
        let body = form.extend_pairs(fields).finish();
        Self::post(url.into(), "application/x-www-form-urlencoded", body)
    }

    fn post(url: String, content_type: &str, body: String) -> Self {
        Self {
            method: Method::Post,
            body: Some(body),
            ..Self::get(url).header("content-type", content_type)
        }
    }

    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    pub async fn json<T: DeserializeOwned>(self) -> Result<T, CallError> {
        let answer = self.header("accept", "application/json").send().await?;
        serde_json::from_slice(&answer.body)
            .map_err(|_| CallError::Unavailable("the answer was not the JSON that was expected"))
    }

    /// Only a 2xx answer is `Ok`.
    pub async fn send(self) -> Result<Answer, CallError> {
        let request = self
            .request()
            .map_err(|_| CallError::Unavailable("the request could not be formed"))?;
        let time_out = web_sys::AbortSignal::timeout_with_u32(TIME_OUT_MILLIS).into();
        let mut response = Fetch::Request(request)
            .send_with_signal(&time_out)
            .await
            .map_err(|_| CallError::Unavailable("there was no answer"))?;
        match response.status_code() {
            200..=299 => {}
            status @ (408 | 429 | 500..) => return Err(CallError::Overloaded(status)),
            status => return Err(CallError::Refused(status)),
        }
        let cache_control = response.headers().get("cache-control").ok().flatten();
        let max_age = (cache_control.unwrap_or_default().split(','))
            .find_map(|directive| directive.trim().strip_prefix("max-age=")?.parse().ok())
            .map(Span::seconds);
        let Ok(stream) = response.stream() else {
            return Ok(Answer {
                body: Vec::new(),
                max_age,
            });
        };
        match read_at_most(stream, MAX_ANSWER_BYTES).await {
            Ok(body) => Ok(Answer { body, max_age }),
            Err(ReadError::TooLarge) => Err(CallError::Unavailable("the answer was over 1 MiB")),
            Err(ReadError::Broken) => Err(CallError::Unavailable("the answer was cut short")),
        }
    }

    fn request(self) -> worker::Result<Request> {
        let headers = Headers::new();
        for (name, value) in &self.headers {
            headers.set(name, value)?;
        }
        let mut init = RequestInit::new();
        init.with_method(self.method)
            .with_headers(headers)
            // `Error` would be the natural mode, but workerd throws on it.
            .with_redirect(RequestRedirect::Manual)
            .with_body(self.body.map(Into::into));
        Request::new_with_init(&self.url, &init)
    }
}
