//! Erasing a player's personal data.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::api::{Reason, Text};

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Erasure {
    /// The player's id again, since this cannot be undone.
    pub confirm: Text<127>,
    pub reason: Reason,
}
