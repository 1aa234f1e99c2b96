//! What an install says about itself.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::string_enum;
use crate::brands::BrandId;
use crate::config::Environment;
use crate::sign_in::ProviderName;
use crate::time::Timestamp;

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

string_enum! {
    AlertKind {
        HeldEvents = "held_events",
        ProviderFailing = "provider_failing",
        EndpointFailing = "endpoint_failing",
        DifferencesFound = "differences_found",
        DisputeOpen = "dispute_open",
        RefundUnclear = "refund_unclear",
        LedgerMismatch = "ledger_mismatch",
        DeletedPlayerPaid = "deleted_player_paid",
        DepositRefunded = "deposit_refunded",
        ProviderShared = "provider_shared",
        JobFailing = "job_failing",
        ReviewOverdue = "review_overdue",
    }
}

/// Something that needs a person, for as long as it does.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Alert {
    pub kind: AlertKind,
    /// Null when it concerns the whole install.
    pub brand_id: Option<BrandId>,
    /// The id of the connection, endpoint, payment, player or job. Empty for the other kinds.
    pub subject: String,
    pub message: String,
    pub raised_at: Timestamp,
}

impl Alert {
    /// What makes it the same alert from one minute to the next.
    pub fn key(&self) -> String {
        let brand = self.brand_id.map_or(0, |brand| brand.0);
        format!("{}:{brand}:{}", self.kind, self.subject)
    }
}
