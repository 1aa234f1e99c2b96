//! Query parameters that a route does not know. Ignoring a mistyped filter would return everything.

use bursar_shared::api::{ApiError, ignores_unknown_parameters};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use schemars::{Schema, SchemaGenerator};

use super::{Incoming, Route};
use crate::kernel::error::Result;

pub(super) const UNKNOWN_HEADER: &str = "x-unknown-parameters";

const MOST_NAMED: usize = 10;
const LONGEST_NAME: usize = 64;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.');

pub(super) fn names_in(describe: fn(&mut SchemaGenerator) -> Schema) -> Vec<String> {
    let object = describe(&mut SchemaGenerator::default()).to_value();
    (object["properties"].as_object().into_iter().flatten())
        .map(|(name, _)| name.clone())
        .collect()
}

/// Percent-encoded, since they go into a header.
pub(super) fn unknown_names(route: &Route, request: &Incoming) -> Vec<String> {
    let names = request.url.query_pairs().map(|(name, _)| name);
    names
        .filter(|name| !route.query_names.iter().any(|it| it == name))
        .take(MOST_NAMED)
        .map(|name| {
            utf8_percent_encode(
                &name.chars().take(LONGEST_NAME).collect::<String>(),
                ESCAPED,
            )
            .to_string()
        })
        .collect()
}

pub(super) fn check(route: &Route, unknown: &[String]) -> Result<()> {
    let Some(name) = unknown
        .first()
        .filter(|_| !ignores_unknown_parameters(route.action.as_str()))
    else {
        return Ok(());
    };
    let problem = match route.query_names.join(", ") {
        known if known.is_empty() => "is not a parameter of this route, which has none".to_owned(),
        known => format!("is not a parameter of this route, which has {known}"),
    };
    Err(ApiError::field(name, &problem))
}
