use serde_json::{Value, json};

use super::*;
use crate::testing::{at, plan};

fn priced(amount: &str, currency: &str) -> Plan {
    plan(
        "basic",
        json!({ "price": { "amount": amount, "currency": currency } }),
    )
}

fn candidate(fields: Value, usage: Usage) -> Candidate {
    let new: NewCoupon = serde_json::from_value(fields).unwrap();
    Candidate {
        coupon: new
            .to_coupon([1; 12].into(), &[], at("2026-03-10"))
            .unwrap(),
        usage,
    }
}

#[test]
fn a_price_is_rounded_to_what_every_provider_can_charge() {
    let dollars = |amount: &str| json!({ "amount_off": { "amount": amount, "currency": "USD" } });
    for (fields, price, currency, expected) in [
        (json!({ "percent_off": 30 }), "5.00", "USD", Some("3.50")),
        (json!({ "percent_off": 30 }), "9.99", "USD", Some("6.99")),
        (json!({ "percent_off": 50 }), "0.99", "USD", Some("0.50")),
        (json!({ "percent_off": 33 }), "500", "JPY", Some("335")),
        (
            json!({ "percent_off": 33 }),
            "1990.00",
            "HUF",
            Some("1333.00"),
        ),
        (json!({ "percent_off": 1 }), "0.10", "USD", None),
        (json!({ "percent_off": 99 }), "0.10", "USD", None),
        (dollars("4.99"), "5.00", "USD", Some("0.01")),
        (dollars("5.00"), "5.00", "USD", None),
        (dollars("1.00"), "5.00", "EUR", None),
    ] {
        let left = candidate(fields.clone(), Usage::default())
            .coupon
            .rules
            .price_of(&priced(price, currency));
        assert_eq!(
            left.map(Money::amount).as_deref(),
            expected,
            "{fields} of {price} {currency}"
        );
    }
}

#[test]
fn a_coupon_is_open_from_its_start_until_just_before_its_end() {
    let window =
        json!({ "percent_off": 10, "starts_at": at("2026-04-01"), "ends_at": at("2026-04-02") });
    let sale = candidate(window, Usage::default());
    let is_open = |time| {
        sale.new_redemption(&priced("5.00", "USD"), at(time))
            .is_some()
    };
    let times = [
        "2026-03-31T23:59:59Z",
        "2026-04-01",
        "2026-04-01T23:59:59Z",
        "2026-04-02",
    ];
    assert_eq!(times.map(is_open), [false, true, true, false]);
}

#[test]
fn the_lowest_price_wins_and_a_code_counts_only_when_it_is_typed() {
    let all = [
        candidate(json!({ "percent_off": 20 }), Usage::default()),
        candidate(
            json!({ "code": "half", "percent_off": 50 }),
            Usage::default(),
        ),
        candidate(
            json!({ "code": "tenth", "percent_off": 10 }),
            Usage::default(),
        ),
    ];
    let best = |typed: &str| {
        let chosen = Candidate::best(
            &all,
            CouponCode::read(typed).as_ref(),
            &priced("5.00", "USD"),
            at("2026-03-10"),
        );
        chosen.ok().flatten().map(|(it, _)| it.price.amount())
    };
    assert_eq!(
        ["", " Half ", "tenth", "other"]
            .map(best)
            .each_ref()
            .map(Option::as_deref),
        [Some("4.00"), Some("2.50"), Some("4.00"), None]
    );
}
