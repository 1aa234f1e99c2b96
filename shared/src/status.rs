//! What an install says about itself.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::ProviderName;
use crate::environment::Environment;
use crate::time::Timestamp;

// Released paths.
#[doc(hidden)]
pub use crate::alerts::{Alert, AlertKind};

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Health {
    pub status: String,
}

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct Readiness {
    pub ready: bool,
    /// Whether D1 answers, with every migration applied.
    pub database: bool,
    /// Whether the triggers that keep the audit log append-only are all there.
    pub triggers: bool,
    /// Jobs that have not succeeded for too long. All of them, if the cron is not firing.
    pub overdue_jobs: Vec<&'static str>,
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
    /// Whether anything is still encrypted with another key than the first of `ENCRYPTION_KEYS`.
    pub uses_old_encryption_keys: bool,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct JobRecord {
    pub name: String,
    pub ran_at: Timestamp,
    pub succeeded_at: Option<Timestamp>,
    /// Why the last run failed, if it did.
    pub error: Option<String>,
}
