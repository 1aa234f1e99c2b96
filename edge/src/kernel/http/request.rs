//! A request, before anything is known about who sent it.

use bursar_shared::api::{ApiError, ErrorCode};
use url::Url;
use worker::Headers;

use crate::kernel::error::Result;
use crate::kernel::platform::{self, ReadError, read_at_most};

pub struct Incoming {
    pub url: Url,
    pub headers: Headers,
    /// The path's parameters by name, in order, decoded.
    pub parameters: Vec<(String, String)>,
    /// A small body that was read ahead of the gate, for the route's preload.
    pub early_body: Option<Vec<u8>>,
}

impl Incoming {
    pub fn header(&self, name: &str) -> Option<String> {
        self.headers.get(name).ok()?
    }

    /// Where the outside world reaches this worker, without a final slash.
    pub fn origin(&self) -> String {
        let url = platform::config().public_url.as_ref();
        url.unwrap_or(&self.url).origin().ascii_serialization()
    }

    /// Without the dot that may end it.
    pub fn host(&self) -> &str {
        self.url
            .host_str()
            .unwrap_or_default()
            .trim_end_matches('.')
    }

    pub fn wants_a_socket(&self) -> bool {
        self.header("upgrade")
            .is_some_and(|it| it.eq_ignore_ascii_case("websocket"))
    }

    /// Whether it is a browser going to a page, and not a program.
    pub fn is_from_a_person(&self) -> bool {
        self.header("accept")
            .is_some_and(|it| it.contains("text/html"))
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        let (_, value) = self.parameters.iter().find(|(key, _)| key == name)?;
        Some(value)
    }
}

pub async fn read_body(request: &mut worker::Request, mebibytes: usize) -> Result<Vec<u8>> {
    let Ok(stream) = request.stream() else {
        return Ok(Vec::new());
    };
    read_at_most(stream, mebibytes << 20)
        .await
        .map_err(|error| match error {
            ReadError::TooLarge => ApiError::new(
                ErrorCode::BodyTooLarge,
                format!("The body must be at most {mebibytes} MiB."),
            ),
            ReadError::Broken => ApiError::new(ErrorCode::BadRequest, "The body was cut short."),
        })
}
