//! Calls to other services. Each has a time-out and a size limit, and follows no redirect.

use std::fmt;

use base64::prelude::{BASE64_STANDARD, Engine};
use bursar_shared::api::{ApiError, Code, ErrorCode};
use bursar_shared::providers::{CallFailure, StatedReason};
use bursar_shared::time::Span;
use js_sys::{Reflect, Uint8Array};
use serde::de::DeserializeOwned;
use serde_json::Value;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use worker::{
    Fetch, Headers, Method, Request, RequestInit, RequestRedirect, Response, ResponseBody,
};

use super::{ReadError, read_at_most};

const TIME_OUT_MILLIS: u32 = 10_000;
const MAX_ANSWER_BYTES: usize = 1 << 20;
const MAX_COMPLAINT_BYTES: usize = 4096;

/// Of an answer it quotes only a refusal's reason, and not if that echoes a credential.
#[derive(Debug)]
pub enum CallError {
    /// Worth trying again as it is. The service may have acted all the same.
    Unavailable(&'static str),
    Overloaded(u16),
    /// The service answered, and said no. `issue` is its own code for why, and `message` its words.
    Refused {
        status: u16,
        issue: Option<Code>,
        message: Option<String>,
    },
}

impl CallError {
    pub fn refused(status: u16) -> Self {
        Self::Refused {
            status,
            issue: None,
            message: None,
        }
    }

    /// The status, if the service said no.
    pub fn refusal(&self) -> Option<u16> {
        match self {
            Self::Refused { status, .. } => Some(*status),
            _ => None,
        }
    }

    pub fn failure(&self) -> CallFailure {
        match *self {
            Self::Unavailable(_) => CallFailure::NoAnswer,
            Self::Overloaded(status) => CallFailure::Overloaded(status),
            Self::Refused { status, .. } => CallFailure::Refused(status),
        }
    }

    pub fn is_issue(&self, code: &str) -> bool {
        matches!(self, Self::Refused { issue: Some(issue), .. } if &**issue == code)
    }

    /// `doing` finishes the sentence "Bursar could not …".
    pub fn into_api_error(self, doing: &str) -> ApiError {
        let code = match self {
            Self::Refused { .. } => ErrorCode::ProviderRefused,
            _ => ErrorCode::ProviderUnavailable,
        };
        ApiError::new(code, format!("Bursar could not {doing}: {self}."))
    }
}

impl fmt::Display for CallError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unavailable(cause) => f.write_str(cause),
            Self::Refused {
                status: status @ (401 | 403),
                ..
            } => write!(f, "the credentials were not accepted ({status})"),
            Self::Refused {
                status: status @ 300..=399,
                ..
            } => write!(f, "the answer was a redirect ({status})"),
            Self::Refused {
                status,
                issue,
                message,
            } => {
                write!(f, "the answer was {status}")?;
                issue.iter().try_for_each(|it| write!(f, " {it}"))?;
                message.iter().try_for_each(|it| write!(f, " ({it})"))
            }
            Self::Overloaded(status) => write!(f, "the answer was {status}"),
        }
    }
}

#[derive(Clone)]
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

pub struct Outcome {
    pub status: u16,
    pub retry_after: Option<String>,
    /// The start of the body, unless the status is a 2xx.
    pub complaint: String,
}

impl Outbound {
    pub fn new(method: Method, url: impl Into<String>) -> Self {
        Self {
            method,
            url: url.into(),
            headers: vec![("user-agent", "Bursar".into())],
            body: None,
        }
    }

    pub fn get(url: impl Into<String>) -> Self {
        Self::new(Method::Get, url)
    }

    pub fn post_form(url: impl Into<String>, fields: &[(&str, &str)]) -> Self {
        let mut form = url::form_urlencoded::Serializer::new(String::new());
        let body = form.extend_pairs(fields).finish();
        Self::new(Method::Post, url).body("application/x-www-form-urlencoded", body)
    }

    pub fn json_body(self, body: &Value) -> Self {
        self.body("application/json", body.to_string())
    }

    pub fn body(mut self, content_type: &str, body: String) -> Self {
        self.body = Some(body);
        self.header("content-type", content_type)
    }

    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    /// An empty answer reads as `null`.
    pub async fn json<T: DeserializeOwned>(self) -> Result<T, CallError> {
        let answer = self.header("accept", "application/json").send().await?;
        let json = if answer.body.is_empty() {
            Ok(Value::Null)
        } else {
            serde_json::from_slice(&answer.body)
        };
        json.and_then(|json| T::deserialize(&json))
            .map_err(|_| CallError::Unavailable("the answer was not the JSON that was expected"))
    }

    /// Only a 2xx answer is `Ok`.
    pub async fn send(self) -> Result<Answer, CallError> {
        let mut response = self.fetch().await?;
        match response.status_code() {
            200..=299 => {}
            status @ (408 | 429 | 500..) => return Err(CallError::Overloaded(status)),
            status => {
                let body = read(&mut response).await.unwrap_or_default();
                let StatedReason { issue, message } =
                    StatedReason::read(&body, &self.credentials());
                return Err(CallError::Refused {
                    status,
                    issue,
                    message,
                });
            }
        }
        let cache_control = response.headers().get("cache-control").ok().flatten();
        let max_age = (cache_control.unwrap_or_default().split(','))
            .find_map(|directive| directive.trim().strip_prefix("max-age=")?.parse().ok())
            .map(Span::seconds);
        Ok(Answer {
            body: read(&mut response).await?,
            max_age,
        })
    }

    /// How it was answered, whatever the status.
    pub async fn outcome(self) -> Result<Outcome, CallError> {
        let response = self.fetch().await?;
        let status = response.status_code();
        let wanted = match status {
            200..=299 => 0,
            _ => MAX_COMPLAINT_BYTES,
        };
        Ok(Outcome {
            status,
            retry_after: response.headers().get("retry-after").ok().flatten(),
            complaint: String::from_utf8_lossy(&read_start(&response, wanted).await).into_owned(),
        })
    }

    /// What this request carries that an answer must not be allowed to repeat.
    fn credentials(&self) -> Vec<String> {
        let mut found = Vec::new();
        for (_, value) in self.headers.iter().filter(|it| it.0 == "authorization") {
            let token = value.rsplit(' ').next().unwrap_or_default();
            found.push(token.to_owned());
            if value.starts_with("Basic ") {
                let pair = BASE64_STANDARD.decode(token).unwrap_or_default();
                found.extend(String::from_utf8_lossy(&pair).split(':').map(Into::into));
            }
        }
        let body = self.body.as_deref().unwrap_or_default();
        let json: Value = serde_json::from_str(body).unwrap_or_default();
        found.extend(json["secret"].as_str().map(Into::into));
        let form = url::form_urlencoded::parse(body.as_bytes());
        let secrets =
            form.filter(|it| ["client_secret", "code", "code_verifier"].contains(&&*it.0));
        found.extend(secrets.map(|(_, value)| value.into_owned()));
        found
    }

    async fn fetch(&self) -> Result<Response, CallError> {
        let request = (self.request())
            .map_err(|_| CallError::Unavailable("the request could not be formed"))?;
        let time_out = web_sys::AbortSignal::timeout_with_u32(TIME_OUT_MILLIS).into();
        (Fetch::Request(request).send_with_signal(&time_out).await)
            .map_err(|_| CallError::Unavailable("there was no answer"))
    }

    fn request(&self) -> worker::Result<Request> {
        let headers = Headers::new();
        for (name, value) in &self.headers {
            headers.set(name, value)?;
        }
        let mut init = RequestInit::new();
        init.with_method(self.method.clone())
            .with_headers(headers)
            // `Error` would be the natural mode, but workerd throws on it.
            .with_redirect(RequestRedirect::Manual)
            .with_body(self.body.as_deref().map(Into::into));
        Request::new_with_init(&self.url, &init)
    }
}

/// Cancels the rest, which frees the connection. Dropping `response.stream()` would too, but leaks
/// a closure.
async fn read_start(response: &Response, limit: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    let ResponseBody::Stream(body) = response.body() else {
        return bytes;
    };
    let reader: web_sys::ReadableStreamDefaultReader = body.get_reader().unchecked_into();
    while bytes.len() < limit {
        let step = JsFuture::from(reader.read()).await;
        let chunk =
            step.and_then(|it| Reflect::get(&it, &"value".into())?.dyn_into::<Uint8Array>());
        let Ok(chunk) = chunk else { break };
        bytes.extend(chunk.subarray(0, (limit - bytes.len()) as u32).to_vec());
    }
    let _ = JsFuture::from(reader.cancel()).await;
    bytes
}

async fn read(response: &mut Response) -> Result<Vec<u8>, CallError> {
    let Ok(stream) = response.stream() else {
        return Ok(Vec::new());
    };
    read_at_most(stream, MAX_ANSWER_BYTES)
        .await
        .map_err(|error| match error {
            ReadError::TooLarge => CallError::Unavailable("the answer was over 1 MiB"),
            ReadError::Broken => CallError::Unavailable("the answer was cut short"),
        })
}
