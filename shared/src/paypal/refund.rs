//! What PayPal's answers say about a refund.

use serde_json::Value;

use crate::api::Reference;
use crate::providers::CallFailure;
use crate::refunds::{Refund, RefundOutcome};

/// From the answer to making a refund, or to reading one. `reference` is that answer's id.
pub fn read_refund(reference: Reference, answer: &Value) -> RefundOutcome {
    match answer["status"].as_str() {
        Some("COMPLETED") => RefundOutcome::Made {
            reference,
            claim_url: None,
        },
        Some(status @ ("FAILED" | "CANCELLED")) => {
            RefundOutcome::Refused(format!("PayPal reports the refund as {status}."))
        }
        _ => RefundOutcome::Pending(reference),
    }
}

/// Whether a failed call shows that the refund was not made. `is_first` only for the request that
/// committed the intent, which alone knows that PayPal has not been asked before.
pub fn is_refund_failure_final(failure: CallFailure, refund: &Refund, is_first: bool) -> bool {
    match failure {
        CallFailure::NoAnswer | CallFailure::Overloaded(_) => false,
        // A twin with the same request id is under way.
        CallFailure::Refused(409) => false,
        // Had an earlier try worked, the same request id would have given its result.
        CallFailure::Refused(422) => refund.reference.is_none(),
        CallFailure::Refused(_) => is_first,
    }
}
