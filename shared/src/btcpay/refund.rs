//! What BTCPay's answers say about a refund.

use crate::providers::CallFailure;

/// Whether a failed call to make a claim link shows that none was made. BTCPay has no request id,
/// so after any other failure the link is looked for, and never asked for again.
pub fn is_refund_failure_final(failure: CallFailure) -> bool {
    matches!(
        failure,
        CallFailure::Refused(_) | CallFailure::Overloaded(429)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_refusal_or_a_rate_limit_shows_that_no_link_was_made() {
        assert!(is_refund_failure_final(CallFailure::Refused(403)));
        assert!(is_refund_failure_final(CallFailure::Refused(409)));
        assert!(is_refund_failure_final(CallFailure::Overloaded(429)));
        assert!(!is_refund_failure_final(CallFailure::Overloaded(503)));
        assert!(!is_refund_failure_final(CallFailure::NoAnswer));
    }
}
