//! What a refund takes from a payment and from the time that it bought.

use bursar_shared::billing::{Payment, PaymentStatus};
use bursar_shared::id;
use bursar_shared::money::Money;
use bursar_shared::providers::Provider;
use bursar_shared::refunds::{Answer, PaymentDetail, Refund, RefundStatus};
use proptest::prelude::*;

use crate::shop::Shop;
use crate::support::{cents, noon, read, seeded, start, usd};

#[track_caller]
fn assert_refunding_the_first_of_two([first, second]: [&str; 2], before: &str, after: &str) {
    let mut shop = Shop::subscribed(noon(first));
    shop.now = noon(second);
    shop.pay("second");
    shop.assert_paid_through(noon(before));

    shop.refund("R-1", "first", "5.00");
    shop.assert_paid_through(noon(after));
}

#[test]
fn refunding_the_payment_before_a_renewal_at_a_months_end_leaves_the_renewal() {
    assert_refunding_the_first_of_two(["2027-01-31", "2027-02-28"], "2027-03-31", "2027-03-31");
}

#[test]
fn refunding_the_first_of_a_double_charge_takes_one_period() {
    assert_refunding_the_first_of_two(["2026-03-10", "2026-03-11"], "2026-05-10", "2026-04-11");
}

#[test]
fn a_refunded_payment_is_not_brought_back_by_the_subscriptions_last_payment() {
    let mut shop = Shop::subscribed(start());
    shop.now = noon("2026-03-11");
    shop.refund("R-1", "first", "5.00");

    assert!(shop.at_paypal["billing_info"]["last_payment"].is_object());
    shop.becomes("CANCELLED");
    shop.assert_never_paid();
}

fn detail(shop: &Shop, refunds: &[Refund]) -> PaymentDetail {
    let payment = Payment {
        details: Default::default(),
        id: id::derive(&["first"]),
        provider: Provider::PayPal,
        subscription: None,
        state: shop.payment("first"),
    };
    PaymentDetail::new(payment, refunds.to_vec(), false)
}

fn requested(amount: Money) -> Refund {
    Refund {
        id: id::derive(&["refund"]),
        payment: id::derive(&["first"]),
        payment_reference: read("first"),
        provider: Provider::PayPal,
        connection: id::derive(&["paypal"]),
        amount,
        status: RefundStatus::Requested,
        reference: None,
        claim_url: None,
        reason: "Asked for".to_owned(),
        error: None,
        requested_by: "master".to_owned(),
        created_at: start(),
    }
}

fn made(reference: &str) -> Answer {
    Answer::Made {
        reference: read(reference),
        claim_url: None,
    }
}

#[test]
fn an_operators_refund_and_paypals_event_about_it_count_once() {
    let mut shop = Shop::subscribed(start());
    let refund = requested(usd("2.50")).after(&made("R-1"), start());
    shop.record(refund.fact().as_slice());
    shop.refund("R-1", "first", "2.50");

    assert_eq!(
        shop.payment("first").status,
        PaymentStatus::PartiallyRefunded
    );
    assert_eq!(detail(&shop, &[refund]).refundable, usd("2.50"));
    shop.assert_paid_through(noon("2026-04-10"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn whatever_the_provider_answers_no_more_is_promised_than_was_paid(
        requests in prop::collection::vec((1..400_i64, 0..4), 1..8),
    ) {
        let mut shop = Shop::subscribed(start());
        let (mut refunds, mut promised, mut returned) = (Vec::new(), 0, 0);
        for (place, (wanted, outcome)) in requests.into_iter().enumerate() {
            let allowed = detail(&shop, &refunds).check_refund(Some(cents(wanted)));
            prop_assert_eq!(allowed.is_ok(), promised + wanted <= 500);
            let Ok(amount) = allowed else { continue };

            let reference = format!("R-{place}");
            let (answer, is_promised, is_returned) = match outcome {
                0 => (made(&reference), true, true),
                1 => (Answer::Pending(read(reference)), true, false),
                2 => (Answer::Unclear("No answer".to_owned()), true, false),
                _ => (Answer::Refused("Declined".to_owned()), false, false),
            };
            promised += wanted * i64::from(is_promised);
            returned += wanted * i64::from(is_returned);
            let refund = requested(amount).after(&answer, start());
            shop.record(refund.fact().as_slice());
            refunds.push(refund);
            prop_assert_eq!(shop.payment("first").kept(), cents(500 - returned));
        }
    }
}
