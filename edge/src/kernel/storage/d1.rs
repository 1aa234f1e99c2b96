//! The one way to D1. Each call is one batch: one round trip and one transaction.

use bursar_shared::api::{ApiError, ErrorCode};
use js_sys::{Array, JSON};
use serde_json::Value;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use worker::D1Database;
use worker::worker_sys::types::{D1Database as Binding, D1Result};

use super::{InstallStatement, Rows};
use crate::kernel::error::internal_error;
use crate::kernel::platform::Log;

const BROKEN_INDEX: &str = "UNIQUE constraint failed: ";

pub enum BatchError {
    /// A guard failed, or a rival took a contested key. Nothing was saved.
    Conflict,
    /// A unique index broke where nothing expected it to, so trying again would break it again.
    Duplicate,
    /// Anything else. The batch may have been saved all the same.
    Fault,
}

impl From<BatchError> for ApiError {
    fn from(error: BatchError) -> Self {
        let message = match error {
            BatchError::Conflict => "Others kept changing the same records. Try again.",
            BatchError::Duplicate => return internal_error(),
            BatchError::Fault => "The database did not answer. Try again.",
        };
        Self::new(ErrorCode::StorageUnavailable, message)
    }
}

pub(super) struct D1 {
    pub binding: D1Database,
    pub log: Log,
}

impl D1 {
    /// `contested` names the unique keys that a rival may take first, as SQLite's error does.
    pub async fn run(
        &self,
        statements: &[InstallStatement],
        contested: &[&str],
    ) -> Result<Vec<Rows>, BatchError> {
        if statements.is_empty() {
            return Ok(Vec::new());
        }
        self.send(statements).await.map_err(|error| {
            let message = match error.dyn_ref::<js_sys::Error>() {
                Some(error) => error.message().into(),
                None => format!("{error:?}"),
            };
            let error = classify(&message, contested);
            if !matches!(error, BatchError::Conflict) {
                self.log.error("D1 failed.", &message);
            }
            error
        })
    }

    /// Uses the binding itself, because the wrapper in `worker` panics where this returns errors.
    async fn send(&self, statements: &[InstallStatement]) -> Result<Vec<Rows>, JsValue> {
        let binding: &Binding = self.binding.as_ref().unchecked_ref();
        let prepared = Array::new();
        for statement in statements {
            let parameters = statement.parameters.iter().map(bindable).collect();
            prepared.push(&binding.prepare(&statement.text)?.bind(parameters)?.into());
        }
        let results = JsFuture::from(binding.batch(prepared)?).await?;
        let rows = Array::new();
        for result in results.unchecked_into::<Array>() {
            let result = result.unchecked_into::<D1Result>();
            rows.push(&result.results()?.unwrap_or_default());
        }
        // One string crosses into wasm, which is far cheaper than each field on its own.
        let text = String::from(JSON::stringify(&rows)?);
        serde_json::from_str(&text).map_err(|cause| cause.to_string().into())
    }
}

fn classify(message: &str, contested: &[&str]) -> BatchError {
    match message.split_once(BROKEN_INDEX) {
        // `table.a, table.b: …` or, for an index on an expression, `index 'name': …`.
        Some((_, key))
            if key
                .split([' ', ',', ':', '\''])
                .any(|it| contested.contains(&it)) =>
        {
            BatchError::Conflict
        }
        Some(_) => BatchError::Duplicate,
        None if message.contains("commit_guard") => BatchError::Conflict,
        None => BatchError::Fault,
    }
}

fn bindable(value: &Value) -> JsValue {
    match value {
        Value::Null => JsValue::NULL,
        Value::Bool(flag) => u8::from(*flag).into(),
        Value::Number(number) => number.as_f64().into(),
        Value::String(text) => text.into(),
        Value::Array(_) | Value::Object(_) => value.to_string().into(),
    }
}
