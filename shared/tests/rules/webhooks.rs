//! What PayPal's events do to an entitlement, and how an event waits.

use bursar_shared::billing::SubscriptionStatus;
use bursar_shared::time::{Span, Timestamp};
use bursar_shared::webhooks::HoldReason;
use serde_json::json;

use crate::shop::Shop;
use crate::support::{noon, start};

#[test]
fn a_pending_sale_that_calls_itself_completed_buys_nothing() {
    let mut shop = Shop::open(start());
    shop.becomes("ACTIVE");
    let mut sale = shop.sale("first");
    sale["state"] = json!("completed");
    sale["payment_hold_status"] = json!("HELD");

    assert!(shop.receive("PAYMENT.SALE.PENDING", sale).is_none());
    shop.assert_never_paid();
}

#[test]
fn the_paid_through_date_is_not_paypals_next_billing_time() {
    let mut shop = Shop::open(start());
    shop.at_paypal["billing_info"] = json!({ "next_billing_time": "2027-01-01T10:00:00Z" });
    shop.becomes("ACTIVE");
    shop.pay("first");
    shop.assert_paid_through(noon("2026-04-10"));
}

#[test]
fn renewals_keep_the_billing_day_through_a_leap_february() {
    let mut shop = Shop::open(noon("2027-12-30"));
    shop.becomes("ACTIVE");
    for day in ["2028-01-30", "2028-02-29", "2028-03-30"] {
        shop.pay(&format!("until-{day}"));
        shop.assert_paid_through(noon(day));
        // PayPal bills at a fixed hour, here two hours before the period ends.
        shop.now = noon(day) - Span::hours(2);
    }
}

#[track_caller]
fn assert_seven_days_of_grace(mut shop: Shop, failed_at: Option<Timestamp>) {
    let end = noon("2026-04-17");
    shop.now = Timestamp::from_millis(end.millis() - 1);
    shop.assert_paid_through(noon("2026-04-10"));
    let subscription = &shop.entitlement().subscriptions[0];
    assert_eq!(subscription.status, SubscriptionStatus::PastDue);
    assert_eq!(subscription.payment_failed_at, failed_at);

    shop.now = end;
    shop.assert_lapsed_since(noon("2026-04-10"));
}

#[test]
fn a_late_renewal_gets_seven_days_of_grace() {
    assert_seven_days_of_grace(Shop::subscribed(start()), None);
}

#[test]
fn a_denied_renewal_gets_seven_days_of_grace() {
    let mut shop = Shop::subscribed(start());
    shop.now = noon("2026-04-10");
    shop.receive("PAYMENT.SALE.DENIED", shop.sale("second"));
    assert_seven_days_of_grace(shop, Some(noon("2026-04-10")));
}

#[test]
fn a_renewal_that_succeeds_on_paypals_retry_keeps_the_billing_day() {
    let mut shop = Shop::subscribed(start());
    shop.now = noon("2026-04-10");
    shop.fail_renewal();

    shop.now = noon("2026-04-15");
    shop.pay("second");
    shop.assert_paid_through(noon("2026-05-10"));
}

#[test]
fn a_return_after_a_suspension_gives_nothing_until_it_buys_a_whole_month() {
    let mut shop = Shop::subscribed(start());
    shop.now = noon("2026-04-01");
    shop.becomes("SUSPENDED");

    shop.now = noon("2026-06-20");
    shop.becomes("ACTIVE");
    shop.assert_lapsed_since(noon("2026-04-10"));
    shop.pay("second");
    shop.assert_paid_through(noon("2026-07-20"));
}

#[test]
fn an_amount_that_cannot_be_kept_exactly_is_held_and_buys_nothing() {
    let mut shop = Shop::open(start());
    shop.becomes("ACTIVE");
    for total in ["5.001", "5e0", "", "99999999999999999999"] {
        let mut sale = shop.sale("first");
        sale["amount"]["total"] = json!(total);
        let hold = shop.receive("PAYMENT.SALE.COMPLETED", sale);
        assert_eq!(
            hold.map(|it| it.reason),
            Some(HoldReason::Unreadable),
            "{total}"
        );
    }
    shop.assert_never_paid();
}

#[test]
fn retries_double_their_wait_up_to_a_day_and_then_end() {
    let waits: Vec<_> = (0..100)
        .map_while(|retries| HoldReason::ProviderUnavailable.next_retry(retries, start()))
        .map(|at| (at.seconds() - start().seconds()) / 60)
        .collect();
    assert_eq!(waits[..11], [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]);
    assert_eq!(waits[11..], [24 * 60; 24]);
}

#[test]
fn what_is_the_owners_to_decide_is_neither_retried_nor_asked_for_again() {
    for reason in [
        HoldReason::PaidLate,
        HoldReason::PaidPartially,
        HoldReason::WrongAmount,
    ] {
        assert!(reason.is_owners_decision() && !reason.wants_redelivery());
        assert_eq!(reason.next_retry(0, start()), None);
    }
}
