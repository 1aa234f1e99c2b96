//! Finds the sale of a reversal that comes with nothing but its own id. That id is the sale's in
//! some bodies, and in PayPal's own sample a refund's.

use bursar_shared::billing::{Books, Fact, RefundFact, RefundKind};

use super::client::Client;

/// Whether a reversal names only itself, and no payment on record has that id.
pub(super) fn any_untraced(facts: &[Fact], books: &Books) -> bool {
    (facts.iter()).any(|fact| matches!(fact, Fact::Refund(it) if is_untraced(it, books)))
}

/// One that PayPal cannot place is left as it is, since its sale may yet arrive under that id.
pub(super) async fn trace(client: &Client, facts: &mut [Fact], books: &Books) {
    for fact in facts {
        if let Fact::Refund(reversal) = fact
            && is_untraced(reversal, books)
            && let Ok(sale) = client.payment_of_refund(&reversal.refund).await
        {
            reversal.payment = sale;
        }
    }
}

fn is_untraced(it: &RefundFact, books: &Books) -> bool {
    it.kind == RefundKind::Reversal
        && it.refund == it.payment
        && !(books.payments.iter()).any(|payment| payment.reference == it.payment)
}
