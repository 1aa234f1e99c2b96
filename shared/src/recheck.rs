//! What becomes of a payment that was booked at its price, once its provider has been asked again.

use crate::billing::PaymentState;
use crate::money::Money;
use crate::time::Span;

/// How long a payment stays listed for the owner, and a provider that fails is asked again.
pub const LISTED_FOR: Span = Span::days(30);

/// What the owner must still be told. `payment` is as it stands after any correction.
pub fn problem(booked: Money, received: Money, payment: &PaymentState) -> Option<String> {
    let consequence = if received >= booked {
        return None;
    } else if payment.amount > received {
        "It is left as it was, since correcting it would end the player's access."
    } else if payment.status.was_taken_back() {
        "It is corrected, but more may have been refunded than came."
    } else if payment.subscription_reference.is_none() {
        "It is corrected. If its deposit was already approved, the wallet has too much."
    } else {
        return None;
    };
    Some(format!(
        "It was booked as {booked}, and {received} arrived. {consequence}"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::billing::PaymentStatus::{Completed, PartiallyRefunded, Refunded};
    use crate::testing::{payment, usd};

    #[test]
    fn the_owner_is_told_only_of_what_a_correction_does_not_mend() {
        for (status, amount, buys_time, expected) in [
            (Completed, "2", true, None),
            (Completed, "2", false, Some("wallet")),
            (PartiallyRefunded, "5", true, Some("left as it was")),
            (Refunded, "2", true, Some("refunded")),
        ] {
            let payment = PaymentState {
                amount: usd(amount),
                subscription_reference: buys_time.then(|| "basic/42".into()),
                ..payment(status, "0")
            };
            let told = problem(usd("5"), usd("2"), &payment);
            assert_eq!(told.is_some(), expected.is_some());
            assert!(told.unwrap_or_default().contains(expected.unwrap_or("")));
            assert_eq!(problem(usd("5"), usd("5"), &payment), None);
        }
    }
}
