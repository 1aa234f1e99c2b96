//! What an install says about itself.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::string_enum;
use crate::config::Environment;
use crate::sign_in::ProviderName;
use crate::time::Timestamp;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Health {
    pub status: String,
}

/// What anyone may know, so that a client can draw its sign-in page.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Status {
    pub version: String,
    pub environment: Environment,
    /// Set when the worker starts. No route changes it.
    pub sandbox: bool,
    /// Empty when sign-in is off.
    pub sign_in_providers: Vec<ProviderName>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Diagnostics {
    pub jobs: Vec<JobRecord>,
    /// Requests whose `X-Operator-Id` disagreed with their credential, ever.
    pub operator_id_mismatches: u64,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct JobRecord {
    pub name: String,
    pub ran_at: Timestamp,
    pub succeeded_at: Option<Timestamp>,
    /// Why the last run failed, if it did.
    pub error: Option<String>,
}

string_enum! {
    AlertKind {
        ReviewOverdue = "review_overdue",
    }
}

/// Something that needs a person, for as long as it does.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Alert {
    pub kind: AlertKind,
    pub message: String,
    pub raised_at: Timestamp,
}
