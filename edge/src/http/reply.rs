//! The things that a handler can answer with.

use std::marker::PhantomData;

use bursar_shared::api::ApiError;
use bursar_shared::id::RequestId;
use schemars::JsonSchema;
use serde::Serialize;

use super::openapi::Operation;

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
    fn into_response(self) -> Response;

    fn describe(operation: &mut Operation);
}

/// A `T` as JSON.
pub struct Reply<T, const STATUS: u16 = 200> {
    json: String,
    of: PhantomData<T>,
}

pub type Created<T> = Reply<T, 201>;

impl<T: Serialize, const STATUS: u16> Reply<T, STATUS> {
    pub fn new(value: &T) -> Self {
        Self::from_json(to_json(value))
    }

    pub(super) fn from_json(json: String) -> Self {
        Self {
            json,
            of: PhantomData,
        }
    }
}

impl<T: JsonSchema, const STATUS: u16> IntoResponse for Reply<T, STATUS> {
    fn into_response(self) -> Response {
        Response::json(STATUS, self.json)
    }

    fn describe(operation: &mut Operation) {
        operation.json_answer::<T>(STATUS);
    }
}

pub(super) fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("Bursar's types have only string keys")
}
