//! The one way to D1. Each call is one batch: one round trip and one transaction.

use std::rc::Rc;

use bursar_shared::api::{ApiError, ErrorCode};
use js_sys::{Array, JSON};
use serde_json::Value;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use worker::D1Database;
use worker::worker_sys::types::{D1Database as Binding, D1Result};

use super::{Rows, Statement};
use crate::Result;
use crate::platform::Log;

pub enum BatchError {
    /// A guard or a unique index failed, and nothing was saved.
    Conflict,
    /// Anything else. The batch may have been saved all the same.
    Fault,
}

impl From<BatchError> for ApiError {
    fn from(error: BatchError) -> Self {
        let message = match error {
            BatchError::Conflict => "Others kept changing the same records. Try again.",
            BatchError::Fault => "The database did not answer. Try again.",
        };
        Self::new(ErrorCode::StorageUnavailable, message)
    }
}

#[derive(Clone)]
pub struct Database {
    binding: Rc<D1Database>,
    log: Log,
}

impl Database {
    pub fn new(binding: D1Database, log: Log) -> Self {
        Self {
            binding: Rc::new(binding),
            log,
        }
    }

    pub async fn query(&self, statement: Statement) -> Result<Rows> {
        let [rows] = self.read([statement]).await?;
        Ok(rows)
    }

    /// The statements see one state of the database.
    pub async fn read<const N: usize>(&self, statements: [Statement; N]) -> Result<[Rows; N]> {
        let mut results = self.batch(&statements).await?.into_iter();
        Ok(std::array::from_fn(|_| results.next().unwrap_or_default()))
    }

    pub async fn batch(&self, statements: &[Statement]) -> Result<Vec<Rows>, BatchError> {
        if statements.is_empty() {
            return Ok(Vec::new());
        }
        self.send(statements).await.map_err(|error| {
            let message = match error.dyn_ref::<js_sys::Error>() {
                Some(error) => error.message().into(),
                None => format!("{error:?}"),
            };
            if message.contains("commit_guard") || message.contains("UNIQUE constraint failed") {
                return BatchError::Conflict;
            }
            self.log.error("D1 failed.", &message);
            BatchError::Fault
        })
    }

    /// Uses the binding itself, because the wrapper in `worker` panics where this returns errors.
    async fn send(&self, statements: &[Statement]) -> Result<Vec<Rows>, JsValue> {
        let binding: &Binding = (*self.binding).as_ref().unchecked_ref();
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

fn bindable(value: &Value) -> JsValue {
    match value {
        Value::Null => JsValue::NULL,
        Value::Bool(flag) => u8::from(*flag).into(),
        Value::Number(number) => number.as_f64().into(),
        Value::String(text) => text.into(),
        Value::Array(_) | Value::Object(_) => value.to_string().into(),
    }
}
