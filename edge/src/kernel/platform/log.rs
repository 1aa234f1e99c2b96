//! Log lines: one JSON object each, with the request's id.

use std::fmt::Display;

use bursar_shared::api::ErrorCode;
use bursar_shared::id::RequestId;
use serde_json::json;

#[derive(Clone)]
pub struct Log(RequestId);

impl Log {
    pub fn new(request_id: RequestId) -> Self {
        Self(request_id)
    }

    pub fn warn(&self, message: &str, cause: &dyn Display) {
        worker::console_warn!("{}", self.line("warn", message, cause));
    }

    pub fn error(&self, message: &str, cause: &dyn Display) {
        worker::console_error!("{}", self.line("error", message, cause));
    }

    /// A request that ended in an error. The error's message can quote the caller, and stays out.
    pub fn refusal(&self, action: Option<&str>, code: ErrorCode) {
        let line = json!({
            "level": "info",
            "request_id": self.0,
            "action": action,
            "status": code.status(),
            "code": code,
        });
        worker::console_log!("{line}");
    }

    fn line(&self, level: &str, message: &str, cause: &dyn Display) -> String {
        let cause = cause.to_string();
        json!({ "level": level, "request_id": self.0, "message": message, "cause": cause })
            .to_string()
    }
}
