//! What an invoice books.

use super::*;
use crate::billing::{PaymentState, PaymentStatus};
use crate::money::Money;
use crate::testing::usd;

/// Records what a reading on `day` comes to, and gives the payment and the end of what it bought.
pub fn book(
    books: &mut Books,
    changes: &Value,
    day: &str,
    accepted: bool,
) -> (PaymentState, String) {
    let context = ReadContext {
        read_at: at(day),
        accepted,
        ..OCCASION()
    };
    let reading = invoice(changes).read(books, context);
    post(books, reading.facts())
}

pub fn post(books: &mut Books, facts: &[Fact]) -> (PaymentState, String) {
    books.facts.extend(facts.to_vec());
    let mut update = books.apply(&[]);
    let end = update
        .subscriptions
        .pop()
        .and_then(|it| it.after.paid_through);
    let end = end.map_or("never".into(), |it| it.to_string()[..10].to_owned());
    (update.payments.remove(0).after, end)
}

#[test]
fn without_paid_amount_the_payments_are_valued_and_rounded_down() {
    let paid = |value, fee, status| json!({ "value": value, "fee": fee, "status": status });
    let method = |rate, payments| json!({ "rate": rate, "totalPaid": "9", "payments": payments });
    for (methods, expected) in [
        (json!([method("100000", json!([]))]), Some("0")),
        (json!([{ "payments": null }]), Some("0")),
        (
            json!([
                method("100000", json!([paid("0.000012", "0.000002", "Settled")])),
                method(
                    "50",
                    json!([paid("0.02", "0", "Processing"), paid("1", "0", "Invalid")])
                ),
            ]),
            Some("2"),
        ),
        (
            json!([method(
                "64392.23",
                json!([paid("0.00003105", "0", "Settled")])
            )]),
            Some("1.99"),
        ),
        (
            json!([method("0", json!([paid("1", "0", "Settled")]))]),
            None,
        ),
        (json!([method("1", json!([{}]))]), None),
        (
            json!([method(
                "9999999999999999999",
                json!([paid("9999999999999999999", "0", "Settled")])
            )]),
            None,
        ),
    ] {
        let unread = invoice(&json!({ "paidAmount": null }));
        assert!(unread.needs_methods());
        let read = unread.with_methods(serde_json::from_value(methods.clone()).unwrap());
        assert_eq!(read.received(), expected.map(usd), "{methods}");
    }
}

#[test]
fn an_accepted_invoice_books_what_arrived_and_buys_its_period_even_with_nothing() {
    for paid in ["0", "2", "12"] {
        let (payment, end) = book(
            &mut books(),
            &json!({ "paidAmount": paid }),
            "2026-03-20",
            true,
        );
        assert_eq!((payment.amount, payment.asked), (usd(paid), usd("5")));
        assert_eq!(
            (payment.status, &*end),
            (PaymentStatus::Completed, "2026-04-20")
        );
    }
}

#[test]
fn reading_an_accepted_invoice_again_moves_only_its_amount() {
    for status in ["Expired", "Invalid", "Settled"] {
        let with = |paid| json!({ "status": status, "additionalStatus": "PaidPartial", "paidAmount": paid });
        let mut books = books();
        book(&mut books, &with("2"), "2026-03-20", true);
        let facts = Vec::from_iter(books.facts.clone());
        let is_news =
            |paid| invoice(&with(paid)).has_news(Some(PaymentStatus::Completed), None, &facts);
        assert_eq!((is_news("2"), is_news("3")), (false, true));

        let (payment, end) = book(&mut books, &with("3"), "2026-03-25", false);
        assert_eq!(
            (payment.amount, &*end),
            (usd("3"), "2026-04-20"),
            "{status}"
        );
    }
}

#[test]
fn a_payment_that_goes_missing_is_unbooked_and_shown_to_the_owner() {
    let mut books = books();
    book(&mut books, &json!({}), "2026-03-10", false);
    let emptied = invoice(&json!({ "paidAmount": "0" }));
    let (reading, hold) = emptied.read_with(&books, OCCASION(), Background::default());
    assert!(hold.unwrap().detail.contains("0.00 of 5.00 arrived"));
    assert_eq!(post(&mut books, reading.facts()).0.amount, usd("0"));
}

#[test]
fn only_btcpays_own_rounding_of_a_price_is_that_price() {
    for (currency, price, invoiced, was_ordered, expected) in [
        ("ARS", "1999.99", "2000", false, true),
        ("COP", "1999.40", "1999", false, true),
        ("ARS", "1999.99", "1999.99", false, true),
        ("ARS", "1999.99", "1999", false, false),
        ("ARS", "0.40", "0", false, false),
        ("USD", "5.49", "5", false, false),
        ("HUF", "1999.99", "2000", true, true),
        ("HUF", "1999.99", "2001", true, false),
    ] {
        let [price, invoiced] = [price, invoiced].map(|it| Money::parse(it, currency).unwrap());
        let is_for = price::is_for(price, invoiced, was_ordered.then_some(price));
        assert_eq!(is_for, expected, "{price} as {invoiced}");
    }
}
