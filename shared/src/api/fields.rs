//! Reads a request's fields into a type, and names the one that is wrong.

use std::fmt::Display;

use serde::{Deserialize, Deserializer};

use super::ApiError;

/// Parsers quote their input, which may be long.
const MAX_QUOTED_CHARACTERS: usize = 400;

pub fn parse_fields<'de, T: Deserialize<'de>>(
    source: impl Deserializer<'de>,
) -> Result<T, ApiError> {
    serde_path_to_error::deserialize(source)
        .map_err(|error| field_error(error.path(), error.inner()))
}

fn field_error(path: &dyn Display, cause: &dyn Display) -> ApiError {
    let (path, cause) = (shorten(path), shorten(cause));
    // Serde reports a missing field at its parent.
    match cause.strip_prefix("missing field `") {
        Some(rest) => {
            let field = format!("{path}.{}", rest.trim_end_matches('`'));
            ApiError::field(field.trim_start_matches('.'), "is required")
        }
        None => ApiError::field(&path, &cause),
    }
}

/// True for the routes of 0.1.0, whose callers may be sending anything. No other is ever added.
pub fn ignores_unknown_parameters(action: &str) -> bool {
    include_str!("lenient_routes.txt")
        .lines()
        .any(|it| it == action)
}

pub fn shorten(text: &dyn Display) -> String {
    let text = text.to_string();
    text.chars().take(MAX_QUOTED_CHARACTERS).collect()
}

/// For a field of an edit that can be left out (`None`), cleared (`Some(None)`) or set.
pub(crate) fn given<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    source: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(source).map(Some)
}
