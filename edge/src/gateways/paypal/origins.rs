//! Finds the checkout that an event came from, which knows its player and what was bought.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Books, ChargeState, Fact, Hold};
use bursar_shared::paypal::Origin;
use serde_json::Value;

use crate::Result;
use crate::gateways::interface::{Examination, OnCheckoutPayment};
use crate::kernel::commit::Commit;
use crate::kernel::registry::offered;
use crate::kernel::storage::{joined, sql};
use crate::money::billing;

/// JSON that reads as an `Origin`, or null. It is found by PayPal's id for the checkout, `?2`, or
/// as the deposit that the payment `?3` is on record for.
pub(super) const ORIGIN: &str = "coalesce(
    (SELECT json_object('checkout', id, 'player', player, 'plan', plan) FROM checkouts
     WHERE brand_id = :brand AND reference = ?2 AND provider = 'paypal'),
    (SELECT json_object('checkout', id, 'player', player) FROM checkouts
     WHERE brand_id = :brand AND payment_reference = ?3 AND plan IS NULL))";

pub(super) async fn find(
    exam: &Examination<'_>,
    event: &Value,
    facts: &[Fact],
) -> Result<Option<Origin>> {
    let (checkout, payment) = (Origin::reference_in(event), one_off_payment(facts));
    if checkout.is_none() && payment.is_none() {
        return Ok(None);
    }
    let query = sql!(
        joined!(
            "SELECT json_quote(json(",
            ORIGIN,
            ")) AS origin FROM provider_connections WHERE brand_id = :brand AND id = ?1"
        ),
        exam.arrival.connection,
        checkout,
        payment
    );
    exam.db.query(query).await?.only()?.json("origin")
}

pub(super) fn one_off_payment(facts: &[Fact]) -> Option<&Reference> {
    facts.iter().find_map(|fact| match fact {
        Fact::Charge(charge) if charge.agreement.is_none() => Some(&charge.payment),
        _ => None,
    })
}

/// Ties a one-off payment to its checkout, or gives the hold of one that has none.
pub(super) fn account_for(
    origin: Option<&Origin>,
    facts: &[Fact],
    books: &Books,
    commit: &mut Commit,
) -> Option<Hold> {
    let Some(origin) = origin else {
        return books.hold_without_checkout(facts);
    };
    // An order can have a capture that failed beside the one that paid it.
    let has_failed = |it: &Fact| matches!(it, Fact::Charge(it) if it.state == ChargeState::Failed);
    if let Some(payment) = one_off_payment(facts).filter(|_| !facts.iter().any(has_failed)) {
        for OnCheckoutPayment(react) in offered() {
            react(&origin.checkout, payment, commit);
        }
        // A deposit changes nothing in the books, which may have had its payment already.
        if origin.plan.is_none() {
            billing::follow_again(commit, payment);
        }
    }
    None
}
