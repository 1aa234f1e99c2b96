//! One thing, with what the caller may do to it.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use super::ApiError;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "{T}WithPermissions")]
pub struct Detail<T> {
    #[serde(flatten)]
    pub item: T,
    /// `canX` flags, worked out by the same rules that the actions enforce.
    pub permissions: BTreeMap<&'static str, bool>,
    /// For each flag that is false, the error that the action would give.
    pub refusals: BTreeMap<&'static str, ApiError>,
}

impl<T> Detail<T> {
    pub fn new(item: T, checks: Vec<(&'static str, Result<(), ApiError>)>) -> Self {
        Self {
            item,
            permissions: checks
                .iter()
                .map(|(flag, it)| (*flag, it.is_ok()))
                .collect(),
            refusals: (checks.into_iter())
                .filter_map(|(flag, check)| Some((flag, check.err()?)))
                .collect(),
        }
    }
}
