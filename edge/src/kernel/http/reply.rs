//! The things that a handler can answer with.

use std::marker::PhantomData;

use bursar_shared::api::{ApiError, Cursor};
use bursar_shared::id::RequestId;
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::Incoming;
use super::openapi::Operation;
use crate::kernel::error::{Result, internal_error};

pub struct Response {
    pub status: u16,
    pub headers: Vec<(&'static str, String)>,
    pub body: String,
}

impl Response {
    fn json(status: u16, body: String) -> Self {
        Self {
            status,
            headers: vec![("content-type", "application/json".into())],
            body,
        }
    }

    fn with_cookies(mut self, cookies: Vec<String>) -> Self {
        self.headers
            .extend(cookies.into_iter().map(|cookie| ("set-cookie", cookie)));
        self
    }

    pub fn error(error: ApiError, request_id: &RequestId) -> Self {
        let status = error.code.status();
        let mut response = Self::json(status, to_json(&error.into_body(request_id.clone())));
        match status {
            401 => response.headers.push(("www-authenticate", "Bearer".into())),
            429 => response.headers.push(("retry-after", "60".into())),
            _ => {}
        }
        response
    }
}

pub trait IntoResponse {
    fn into_response(self) -> Result<Response>;

    fn describe(operation: &mut Operation);
}

/// A `T` as JSON.
pub struct Reply<T, const STATUS: u16 = 200> {
    status: u16,
    headers: Vec<(&'static str, String)>,
    json: String,
    cookies: Vec<String>,
    of: PhantomData<T>,
}

impl<T: Serialize, const STATUS: u16> Reply<T, STATUS> {
    pub fn new(value: &T) -> Self {
        Self::from_json(to_json(value))
    }

    pub(super) fn from_json(json: String) -> Self {
        Self {
            status: STATUS,
            headers: Vec::new(),
            json,
            cookies: Vec::new(),
            of: PhantomData,
        }
    }

    /// For a route that a person's browser can land on.
    pub fn redirecting_people(mut self, request: &Incoming, location: &str) -> Self {
        if request.is_from_a_person() {
            self.status = 303;
            self.headers.push(("location", location.to_owned()));
        }
        self
    }

    /// For what is public, and is read by a brand's own site.
    pub fn for_any_site(mut self) -> Self {
        self.headers
            .push(("access-control-allow-origin", "*".into()));
        self
    }

    /// For a probe, whose status is its answer and whose body says why.
    pub fn unavailable_unless(self, is_well: bool) -> Self {
        Self {
            status: if is_well { STATUS } else { 503 },
            ..self
        }
    }

    pub(super) fn value(&self) -> Result<T>
    where
        T: DeserializeOwned,
    {
        serde_json::from_str(&self.json).map_err(|_| internal_error())
    }

    pub fn with_cookies(mut self, cookies: impl IntoIterator<Item = String>) -> Self {
        self.cookies.extend(cookies);
        self
    }
}

impl<T: JsonSchema, const STATUS: u16> IntoResponse for Reply<T, STATUS> {
    fn into_response(self) -> Result<Response> {
        let mut response = Response::json(self.status, self.json).with_cookies(self.cookies);
        response.headers.extend(self.headers);
        Ok(response)
    }

    fn describe(operation: &mut Operation) {
        operation.json_answer::<T>(STATUS);
    }
}

pub struct Redirect {
    pub location: String,
    pub cookies: Vec<String>,
}

impl IntoResponse for Redirect {
    fn into_response(self) -> Result<Response> {
        // The address that is being left can hold a code.
        let headers = vec![
            ("location", self.location),
            ("referrer-policy", "no-referrer".into()),
        ];
        let response = Response {
            status: 302,
            headers,
            body: String::new(),
        };
        Ok(response.with_cookies(self.cookies))
    }

    fn describe(operation: &mut Operation) {
        operation.answer("302", "Sends the browser on.", json!({}));
    }
}

/// Prometheus's text format.
pub struct PlainText(pub String);

impl IntoResponse for PlainText {
    fn into_response(self) -> Result<Response> {
        Ok(Response {
            status: 200,
            headers: vec![(
                "content-type",
                "text/plain; version=0.0.4; charset=utf-8".into(),
            )],
            body: self.0,
        })
    }

    fn describe(operation: &mut Operation) {
        operation.answer(
            "200",
            "Success.",
            json!({ "text/plain": { "schema": { "type": "string" } } }),
        );
    }
}

/// A page that runs no script and loads nothing.
pub struct Html(pub String);

impl IntoResponse for Html {
    fn into_response(self) -> Result<Response> {
        let policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";
        let headers = vec![
            ("content-type", "text/html; charset=utf-8".into()),
            ("content-security-policy", policy.into()),
        ];
        Ok(Response {
            status: 200,
            headers,
            body: self.0,
        })
    }

    fn describe(operation: &mut Operation) {
        operation.answer(
            "200",
            "A page.",
            json!({ "text/html": { "schema": { "type": "string" } } }),
        );
    }
}

/// One page of a file.
pub struct Download {
    pub content_type: &'static str,
    pub file_name: &'static str,
    pub body: String,
    pub next_cursor: Option<Cursor>,
    /// Where the cursors will end, for showing progress.
    pub last_seq: Option<u64>,
}

impl IntoResponse for Download {
    fn into_response(self) -> Result<Response> {
        let mut headers = vec![
            ("content-type", self.content_type.into()),
            (
                "content-disposition",
                format!("attachment; filename=\"{}\"", self.file_name),
            ),
        ];
        headers.extend(self.next_cursor.map(|it| ("x-next-cursor", it.to_string())));
        headers.extend(self.last_seq.map(|it| ("x-last-seq", it.to_string())));
        Ok(Response {
            status: 200,
            headers,
            body: self.body,
        })
    }

    fn describe(operation: &mut Operation) {
        let description = "One page. While there is an `X-Next-Cursor` header, ask again with it as \
            `cursor`, and join the pages end to end.";
        let text = json!({ "schema": { "type": "string" } });
        let kinds = [
            "application/jsonl",
            "application/x-ndjson",
            "text/csv",
            "text/plain",
        ];
        operation.answer(
            "200",
            description,
            kinds.into_iter().map(|it| (it, text.clone())).collect(),
        );
    }
}

pub(super) fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("Bursar's types have only string keys")
}
