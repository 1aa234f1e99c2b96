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
