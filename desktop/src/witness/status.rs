//! What the page is told about the witness.

use bursar_shared::audit::Checkpoint;
use bursar_shared::crypto::Jwk;
use bursar_shared::time::Timestamp;
use serde::Serialize;

use super::record::Record;
use crate::error::Error;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Status {
    pub kept: Option<Checkpoint>,
    /// The entries up to this one were accepted by the operator, not verified.
    pub accepted_through: Option<u64>,
    pub checked_at: Option<Timestamp>,
    pub fully_verified_at: Option<Timestamp>,
    /// Fingerprints.
    pub pinned_keys: Vec<String>,
    pub offered_keys: Vec<String>,
    pub warning: Option<ShownWarning>,
    /// Newest first.
    pub settled: Vec<ShownSettled>,
    /// Why the last check could not be made.
    pub obstacle: Option<Error>,
    /// Where the pins and the evidence are.
    pub file: String,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct ShownWarning {
    pub message: String,
    pub raised_at: Timestamp,
    /// Set if all that is wrong so far is a key that the operator could trust.
    pub new_key: Option<String>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct ShownSettled {
    pub message: String,
    pub reason: String,
    pub settled_at: Timestamp,
}

impl Status {
    pub(super) fn new(record: Record, obstacle: Option<Error>, file: String) -> Self {
        let fingerprints = |keys: &[Jwk]| keys.iter().map(|key| key.kid.clone()).collect();
        let offered_keys: Vec<String> = fingerprints(&record.offered_keys);
        let warning = record.warning.as_ref().map(|warning| ShownWarning {
            message: warning.cause.to_string(),
            raised_at: warning.raised_at,
            new_key: (record.untrusted_signer().cloned()).filter(|id| offered_keys.contains(id)),
        });
        let settled = record.settled.into_iter().rev().map(|it| ShownSettled {
            message: it.warning.cause.to_string(),
            reason: it.reason,
            settled_at: it.settled_at,
        });
        Self {
            kept: record.kept,
            accepted_through: record.baseline.map(|baseline| baseline.seq),
            checked_at: record.checked_at,
            fully_verified_at: record.fully_verified_at,
            pinned_keys: fingerprints(&record.pinned_keys),
            offered_keys,
            warning,
            settled: settled.collect(),
            obstacle,
            file,
        }
    }
}
