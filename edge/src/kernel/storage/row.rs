//! Rows as D1 returns them, and their reading into types.

use std::fmt::Display;

use bursar_shared::api::ApiError;
use bursar_shared::money::{Currency, Money};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::kernel::error::{Result, internal_error};

#[derive(Clone, Deserialize)]
pub struct Row(Value);

pub trait FromRow: Sized {
    fn from_row(row: &Row) -> Result<Self>;
}

/// For a row that cannot be read by itself, such as one with an encrypted column.
impl FromRow for Row {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(row.clone())
    }
}

impl Row {
    pub fn get<T: DeserializeOwned>(&self, column: &str) -> Result<T> {
        T::deserialize(self.column(column)?).map_err(|cause| unreadable(column, &cause))
    }

    /// Null if the column was not selected.
    pub fn optional(&self, column: &str) -> Value {
        self.0[column].clone()
    }

    /// The whole row, for a type whose fields are named as its columns are.
    pub fn whole<T: DeserializeOwned>(&self) -> Result<T> {
        T::deserialize(&self.0).map_err(|cause| unreadable("*", &cause))
    }

    /// A column that holds JSON text. SQL's null reads as JSON's.
    pub fn json<T: DeserializeOwned>(&self, column: &str) -> Result<T> {
        let text = self.column(column)?.as_str().unwrap_or("null");
        let value: Value = serde_json::from_str(text).map_err(|c| unreadable(column, &c))?;
        T::deserialize(&value).map_err(|cause| unreadable(column, &cause))
    }

    /// The same, for hundreds of rows at once. It is quicker, and makes the wasm larger for each `T`.
    pub fn json_in_bulk<T: DeserializeOwned>(&self, column: &str) -> Result<T> {
        let text = self.column(column)?.as_str().unwrap_or("null");
        serde_json::from_str(text).map_err(|cause| unreadable(column, &cause))
    }

    /// A list of objects within a `Snapshot`.
    pub fn rows<T: FromRow>(&self, field: &str) -> Result<Vec<T>> {
        self.get::<Rows>(field)?.all()
    }

    pub fn flag(&self, column: &str) -> Result<bool> {
        Ok(self.get::<u8>(column)? != 0)
    }

    /// Minor units in this column, with their currency in the column `currency`.
    pub fn money(&self, column: &str) -> Result<Money> {
        let minor_units = self.get(column)?;
        Currency::parse(&self.get::<String>("currency")?)
            .and_then(|currency| Money::new(minor_units, currency))
            .map_err(|cause| unreadable(column, &cause))
    }

    fn column(&self, column: &str) -> Result<&Value> {
        (self.0.get(column)).ok_or_else(|| unreadable(column, &"it was not selected"))
    }
}

fn unreadable(column: &str, cause: &dyn Display) -> ApiError {
    worker::console_error!("The stored column {column} cannot be read: {cause}");
    internal_error()
}

/// The rows of one statement.
#[derive(Clone, Default, Deserialize)]
pub struct Rows(pub Vec<Row>);

impl Rows {
    pub fn all<T: FromRow>(&self) -> Result<Vec<T>> {
        self.0.iter().map(T::from_row).collect()
    }

    pub fn first<T: FromRow>(&self) -> Result<Option<T>> {
        self.0.first().map(T::from_row).transpose()
    }

    /// The first row or, without one, the 404 for this kind of thing.
    pub fn found<T: FromRow>(&self, what: &str) -> Result<T> {
        self.first()?.ok_or_else(|| ApiError::not_found(what))
    }

    /// The row of a statement that always gives one.
    pub fn only(&self) -> Result<&Row> {
        (self.0.first()).ok_or_else(|| unreadable("*", &"there is no row"))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}
