//! Sending evidence or accepting a claim, never twice.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{DisputeDetails, DisputeReport, DisputeStage};
use crate::api::{ApiError, Reason, Reference, Text};
use crate::billing::DisputeState;
use crate::id::ids;
use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

/// How long a provider may take to show an answer that it has been given.
const TIME_TO_SHOW: Span = Span::hours(1);

ids! {
    DisputeResponseId "resp_",
}

/// The limit is PayPal's.
pub type EvidenceNotes = Text<2000>;

string_enum! {
    ResponseKind {
        Evidence = "evidence",
        /// The payer is refunded.
        Acceptance = "acceptance",
    }
}

string_enum! {
    ResponseStatus {
        /// The provider has been asked, and has not said. A job finds out.
        Requested = "requested",
        Sent = "sent",
        /// It was refused, or never arrived. Another can be made.
        Failed = "failed",
        /// The case has moved on without showing it.
        Unknown = "unknown",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewEvidence {
    /// The provider reads them, and may show them to the payer.
    pub notes: EvidenceNotes,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClaimAcceptance {
    /// For the audit log. The payer does not see it.
    pub reason: Reason,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DisputeResponse {
    pub id: DisputeResponseId,
    pub dispute: Reference,
    pub kind: ResponseKind,
    pub status: ResponseStatus,
    /// The stage and the deadline that it answers.
    pub stage: Option<DisputeStage>,
    pub respond_by: Option<Timestamp>,
    /// How many pieces of the seller's evidence the case had before.
    pub evidence_before: u32,
    /// Only on a dispute's own page, for a caller who may respond, until the player is erased.
    pub notes: Option<String>,
    pub error: Option<String>,
    pub requested_by: String,
    pub created_at: Timestamp,
}

impl DisputeResponse {
    pub(super) fn answers(&self, details: &DisputeDetails) -> bool {
        (self.stage, self.respond_by) == (details.stage, details.respond_by)
    }

    /// For one whose answer was lost. It is never sent again: the case shows what became of it.
    pub fn status_by(&self, report: &DisputeReport, now: Timestamp) -> ResponseStatus {
        let has_arrived = match self.kind {
            ResponseKind::Evidence => report.evidence_count > self.evidence_before,
            ResponseKind::Acceptance => report.state == DisputeState::Lost,
        };
        if has_arrived {
            ResponseStatus::Sent
        } else if now < self.created_at + TIME_TO_SHOW {
            ResponseStatus::Requested
        } else if report.offers.contains(&self.kind) && self.answers(&report.details) {
            ResponseStatus::Failed
        } else {
            ResponseStatus::Unknown
        }
    }
}

/// `report` must be fresh from the provider. It can still lag, so Bursar's own record counts too.
pub fn check_response(
    kind: ResponseKind,
    report: &DisputeReport,
    earlier: &[DisputeResponse],
) -> Result<(), ApiError> {
    use ResponseKind::{Acceptance, Evidence};
    use ResponseStatus::{Failed, Requested, Sent, Unknown};
    let obstacle = |it: &DisputeResponse| match (it.kind, it.status) {
        (_, Failed) => None,
        (_, Requested) => Some("An earlier answer may have arrived. Bursar is finding out."),
        (Acceptance, Sent) => Some("The claim has been accepted."),
        _ if !it.answers(&report.details) => None,
        (Acceptance, Unknown) => Some("The claim may have been accepted. Look at the case."),
        (Evidence, _) => (kind == Evidence).then_some("Evidence has been sent already."),
    };
    let refusal = match kind {
        _ if report.state != DisputeState::Open => Some("This dispute is over."),
        _ if report.offers.contains(&kind) => None,
        Evidence => Some("The provider takes no evidence in this case at present."),
        Acceptance => Some("The provider does not let this claim be accepted at present."),
    };
    match earlier.iter().find_map(obstacle).or(refusal) {
        Some(message) => Err(ApiError::conflict(message)),
        None => Ok(()),
    }
}
