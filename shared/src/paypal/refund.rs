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

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::providers::Provider;
    use crate::refunds::RefundStatus;
    use crate::testing::{at, name, requested_refund};

    #[test]
    fn a_status_that_is_not_known_to_be_final_is_pending() {
        for (answer, status) in [
            (json!({ "status": "COMPLETED" }), RefundStatus::Completed),
            (json!({ "status": "FAILED" }), RefundStatus::Failed),
            (json!({ "status": "CANCELLED" }), RefundStatus::Failed),
            (json!({ "status": "PENDING" }), RefundStatus::Pending),
            (json!({ "status": "completed" }), RefundStatus::Pending),
            (json!({}), RefundStatus::Pending),
        ] {
            let outcome = read_refund(name("R-1"), &answer);
            let after = requested_refund(Provider::PayPal).after(&outcome, at("2026-03-11"));
            assert_eq!(after.status, status, "{answer}");
            assert_eq!(after.reference.is_some(), status != RefundStatus::Failed);
        }
    }

    #[test]
    fn a_failure_is_final_only_if_no_earlier_try_can_have_worked() {
        let unanswered = requested_refund(Provider::PayPal);
        let accepted = Refund {
            reference: Some(name("R-1")),
            ..unanswered.clone()
        };
        // On the first try, on a later one, and when reading a refund that was accepted.
        for (failure, expected) in [
            (CallFailure::NoAnswer, [false, false, false]),
            (CallFailure::Overloaded(429), [false, false, false]),
            (CallFailure::Overloaded(500), [false, false, false]),
            (CallFailure::Refused(409), [false, false, false]),
            (CallFailure::Refused(422), [true, true, false]),
            (CallFailure::Refused(401), [true, false, false]),
            (CallFailure::Refused(404), [true, false, false]),
        ] {
            let tries = [
                (&unanswered, true),
                (&unanswered, false),
                (&accepted, false),
            ];
            let found =
                tries.map(|(refund, is_first)| is_refund_failure_final(failure, refund, is_first));
            assert_eq!(found, expected, "{failure:?}");
        }
    }
}
