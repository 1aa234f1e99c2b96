//! Refunds that were made in BTCPay's own screens, and refunds of more than arrived.

use super::amounts::{book, post};
use super::*;
use crate::billing::PaymentStatus;
use crate::testing::usd;

fn pull_payment(amount: &str, currency: &str) -> PullPayment {
    let fields =
        json!({ "id": "P", "name": "Erstattung A", "amount": amount, "currency": currency });
    serde_json::from_value(fields).unwrap()
}

fn paid(amount: &str) -> Invoice {
    let methods = json!([{ "paymentMethodId": "BTC-CHAIN", "rate": "64392.23" }]);
    invoice(&json!({ "paidAmount": amount })).with_methods(serde_json::from_value(methods).unwrap())
}

#[test]
fn a_refund_is_valued_in_any_currency_and_a_doubtful_one_stops_another() {
    // What arrived, what went back, what that is worth, and whether Bursar may refund the rest.
    for (arrived, amount, currency, refunded, leaves_room) in [
        ("5", "2", "USD", "2", true),
        ("5", "0.00007764", "BTC", "5", false),
        ("5", "7764", "SATS", "5", false),
        ("5", "0.00006", "BTC", "3.87", false),
        ("5", "1", "EUR", "5", false),
        ("12", "0.00010870", "BTC", "7", true),
    ] {
        let (mut books, invoice) = (books(), paid(arrived));
        let made = [pull_payment(amount, currency)];
        assert!(invoice.check_refund(&books, &made, usd("1")).is_err());

        let background = Background {
            refund: made.first(),
            ..Background::default()
        };
        for _ in 0..2 {
            let (reading, _) = invoice.read_with(&books, OCCASION(), background);
            let (payment, end) = post(&mut books, reading.facts());
            assert_eq!(payment.refunded, usd(refunded), "{amount} {currency}");
            assert_eq!(end == "never", refunded == arrived);
        }
        let check = invoice.check_refund(&books, &made, usd(arrived));
        assert_eq!(check.is_ok(), leaves_room, "{amount} {currency}");
    }
}

#[test]
fn an_amount_that_shrinks_below_what_was_refunded_leaves_nothing() {
    let mut books = books();
    book(
        &mut books,
        &json!({ "paidAmount": "12" }),
        "2026-03-10",
        false,
    );
    post(
        &mut books,
        &[pull_payment("7", "USD").refund_of(&paid("12"), at("2026-03-11"))],
    );
    let (payment, _) = book(&mut books, &json!({}), "2026-03-12", false);
    assert_eq!(
        (payment.status, payment.refunded),
        (PaymentStatus::Refunded, usd("5"))
    );
}

#[test]
fn measuring_what_was_booked_at_its_price_never_changes_a_period() {
    // What was refunded of the 5.00 that was booked, what arrived, and what is booked afterwards.
    for (refunded, arrived, booked) in [
        (None, "2", "2"),
        (None, "0", "0"),
        (Some("1"), "2", "2"),
        (Some("3"), "2", "5"),
        (Some("5"), "2", "2"),
        (Some("5"), "12", "5"),
    ] {
        let mut books = books();
        let mut facts = paid("5").read(&books, OCCASION()).facts()[..1].to_vec();
        facts.extend(
            refunded.map(|it| pull_payment(it, "USD").refund_of(&paid("5"), at("2026-03-21"))),
        );
        let (_, before) = post(&mut books, &facts);

        let correction = paid(arrived).measure(&books, at("2026-03-22"));
        let (payment, after) = post(&mut books, &correction);
        assert_eq!((payment.amount, after), (usd(booked), before));
        assert!(paid(arrived).measure(&books, at("2026-03-23")).is_empty());
        assert!(
            paid(arrived)
                .check_refund(&books, &[], usd("12.01"))
                .is_err()
        );
    }
}
