//! SQL with its parameters. Values are always bound, and never written into the text.

use std::borrow::Cow;

use serde::Serialize;
use serde_json::Value;

#[derive(Clone)]
pub struct Statement {
    pub text: Cow<'static, str>,
    /// Booleans bind as 0 and 1, and arrays and objects as JSON text.
    pub parameters: Vec<Value>,
}

/// A value to bind. Passed as `dyn`, it costs the wasm a few bytes at each of some thousand places.
pub trait Parameter {
    fn to_value(&self) -> Value;
}

impl<T: Serialize> Parameter for T {
    fn to_value(&self) -> Value {
        parameter(self)
    }
}

impl Statement {
    #[inline(never)]
    pub fn new(text: Cow<'static, str>, values: &[&dyn Parameter]) -> Self {
        let parameters = values.iter().map(|value| value.to_value()).collect();
        Self { text, parameters }
    }

    /// Adds a column to the rows of this query, which costs D1 less than a second statement. Its
    /// parameters are numbered on from the query's.
    pub fn with_column(mut self, name: &'static str, value: Self) -> Self {
        self.text = format!("SELECT *, ({}) AS {name} FROM ({})", value.text, self.text).into();
        self.parameters.extend(value.parameters);
        self
    }

    /// Adds SQL at the end, such as `ON CONFLICT DO NOTHING`.
    pub fn followed_by(self, tail: &'static str) -> Self {
        Self {
            text: format!("{} {tail}", self.text).into(),
            ..self
        }
    }
}

pub fn parameter(value: &(impl Serialize + ?Sized)) -> Value {
    serde_json::to_value(value).expect("Bursar's types have only string keys")
}

/// `sql!("SELECT … WHERE id = ?1", id)`
macro_rules! sql {
    ($text:expr $(, $value:expr)* $(,)?) => {
        $crate::storage::Statement::new($text.into(), &[$(&&$value),*])
    };
}
pub(crate) use sql;

/// `insert!("table" { column: value, … })`
macro_rules! insert {
    ($table:literal { $first:ident: $first_value:expr $(, $column:ident: $value:expr)* $(,)? }) => {
        $crate::storage::sql!(
            concat!(
                "INSERT INTO ", $table, " (", stringify!($first), $(", ", stringify!($column),)*
                ") VALUES (?", $($crate::storage::insert!(@placeholder $column),)* ")"
            ),
            $first_value $(, $value)*
        )
    };
    (@placeholder $column:ident) => { ", ?" };
}
pub(crate) use insert;

/// `update!("table" { column: value, … } where { column: value, … })`
macro_rules! update {
    (
        $table:literal { $first:ident: $first_value:expr $(, $column:ident: $value:expr)* $(,)? }
        where { $first_key:ident: $first_key_value:expr $(, $key:ident: $key_value:expr)* $(,)? }
    ) => {
        $crate::storage::sql!(
            concat!(
                "UPDATE ", $table, " SET ", stringify!($first), " = ?",
                $(", ", stringify!($column), " = ?",)*
                " WHERE ", stringify!($first_key), " = ?", $(" AND ", stringify!($key), " = ?",)*
            ),
            $first_value $(, $value)*, $first_key_value $(, $key_value)*
        )
    };
}
pub(crate) use update;
