use super::*;
use PaymentStatus::{Completed, PartiallyRefunded, Refunded, Reversed};

fn reversal(amount: &str, time: &str) -> Fact {
    returned(RefundKind::Reversal, "A", "A", amount, time)
}

fn paid(more: &[Fact]) -> Books {
    books_of(&[&[activated("2026-03-10"), sale("A", "2026-03-10")], more].concat())
}

/// Reads the API as reconciliation does, and gives the payment's status afterwards.
fn reconcile(books: &mut Books, listed_as: ListedAs, time: &str) -> PaymentStatus {
    let listing = Fact::Listing(Listing {
        as_of: at(time),
        payment: name("A"),
        listed_as,
    });
    let refund = (listed_as == ListedAs::Returned).then(|| {
        Fact::Refund(RefundFact {
            at: at("2026-03-10"),
            refund: name("A"),
            payment: name("A"),
            kind: RefundKind::Refund,
            amount: None,
        })
    });
    let answer: Vec<_> = refund.into_iter().chain([listing]).collect();
    let news = books.news(&answer);
    record(books, &news);
    books.payments[0].status
}

#[test]
fn naming_no_winner_overturns_nothing() {
    use DisputeState::{Closed, Lost, Open, Won};
    for (states, expected) in [
        (&[Open, Closed][..], (Reversed, Closed)),
        (&[Closed, Won], (Completed, Won)),
        (&[Won, Closed], (Completed, Won)),
        (&[Won, Open, Closed], (Reversed, Closed)),
        (&[Lost, Open, Closed], (Reversed, Lost)),
    ] {
        let words = states.iter().zip(12..);
        let mut facts: Vec<_> = words
            .map(|(&it, day)| dispute("A", it, &format!("2026-03-{day}")))
            .collect();
        facts.push(reversal("5", "2026-03-11"));
        let payment = &paid(&facts).payments[0];
        assert_eq!(
            (payment.status, payment.dispute.unwrap()),
            expected,
            "{states:?}"
        );
    }
}

#[test]
fn a_listing_undoes_the_reversals_before_it_and_no_other() {
    let mut books = paid(&[reversal("5", "2026-03-12")]);
    assert_eq!(
        reconcile(&mut books, ListedAs::Kept, "2026-03-11"),
        Reversed
    );
    assert_eq!(
        reconcile(&mut books, ListedAs::Kept, "2026-03-13"),
        Completed
    );
    record(&mut books, &[reversal("5", "2026-03-13")]);
    assert_eq!(books.payments[0].status, Reversed);
    assert_eq!(
        reconcile(&mut books, ListedAs::Kept, "2026-03-13"),
        Completed
    );
}

#[test]
fn a_list_that_only_lagged_is_corrected_by_the_next() {
    let mut books = paid(&[reversal("5", "2026-03-12")]);
    assert_eq!(
        reconcile(&mut books, ListedAs::Kept, "2026-03-12"),
        Completed
    );
    assert_eq!(
        reconcile(&mut books, ListedAs::Returned, "2026-03-12"),
        Reversed
    );
}

#[test]
fn a_reversal_that_was_only_listed_is_undone_too() {
    let mut books = paid(&[]);
    assert_eq!(
        reconcile(&mut books, ListedAs::Returned, "2026-03-12"),
        Refunded
    );
    assert_eq!(
        reconcile(&mut books, ListedAs::Kept, "2026-03-13"),
        Completed
    );
    record(&mut books, &[reversal("5", "2026-03-11")]);
    assert_eq!(books.payments[0].status, Completed);
}

#[test]
fn a_listing_undoes_no_refund_lost_dispute_or_partial_reversal() {
    for (fact, listed_as, expected) in [
        (refund("R", "A", "5"), ListedAs::Kept, Refunded),
        (
            dispute("A", DisputeState::Lost, "2026-03-12"),
            ListedAs::Kept,
            Reversed,
        ),
        (
            reversal("2", "2026-03-12"),
            ListedAs::PartlyReturned,
            PartiallyRefunded,
        ),
        (
            reversal("5", "2026-03-12"),
            ListedAs::PartlyReturned,
            Reversed,
        ),
    ] {
        let mut books = paid(&[fact]);
        let before = books.facts.len();
        assert_eq!(reconcile(&mut books, listed_as, "2026-07-01"), expected);
        assert_eq!(books.facts.len(), before);
    }
}

#[test]
fn a_partly_refunded_payment_is_restored_to_that() {
    let mut books = paid(&[refund("R", "A", "2"), reversal("3", "2026-06-02")]);
    let status = reconcile(&mut books, ListedAs::PartlyReturned, "2026-07-01");
    assert_eq!(
        (status, books.payments[0].refunded),
        (PartiallyRefunded, usd("2"))
    );
}
