//! What each sale of a recurring subscription bought.

use super::Purchase::{Arrears, Cycle as OneCycle, Introductory, SetUpFee, Unexplained};
use super::*;
use crate::catalogue::{Cycle, Introduction, Period, Schedule};

fn cycle(price: &str, periods: u32, period: Period) -> Cycle {
    Cycle {
        price: usd(price),
        period,
        periods,
    }
}

fn monthly(price: &str, fee: Option<&str>, introductory: &[(Cycle, u32)]) -> Option<Schedule> {
    Some(Schedule {
        set_up_fee: fee.map(usd),
        introductory: (introductory.iter())
            .map(|&(cycle, times)| Introduction { cycle, times })
            .collect(),
        regular: cycle(price, 1, Period::Month),
    })
}

/// A subscription to `basic` of 10 March. Each sale is its amount, its time and what it should buy.
/// The events come in order, and then all backwards.
#[track_caller]
fn assert_buys(
    terms: &Option<Schedule>,
    others: &[Fact],
    sales: &[(&str, &str, Purchase)],
    paid_through: &str,
) {
    let id = |place: usize| format!("S{place}");
    let mut facts = vec![activated("2026-03-10")];
    facts.extend((sales.iter().enumerate()).map(|(place, it)| sale_of(it.0, &id(place), it.1)));
    facts.extend_from_slice(others);
    for _ in 0..2 {
        let mut store = Store::new(catalogue());
        store
            .provider_terms
            .extend(terms.clone().map(|it| (name("P-basic"), it)));
        for fact in &facts {
            store.record(std::slice::from_ref(fact));
        }
        let bought: Vec<_> = (0..sales.len())
            .map(|it| store.payment(&id(it)).bought.unwrap())
            .collect();
        assert_eq!(bought, sales.iter().map(|it| it.2).collect::<Vec<_>>());
        let end = store.subscriptions["I-1"].paid_through.unwrap().to_string();
        assert_eq!(&end[..10], paid_through);
        facts.reverse();
    }
}

const SIGN_UP: &str = "2026-03-10";
const A_MINUTE_ON: &str = "2026-03-10T00:01:00Z";

#[test]
fn a_set_up_fee_buys_no_time_whether_or_not_the_terms_name_it() {
    for fee in ["0.50", "3.00", "20.00"] {
        for terms in [monthly("5", Some(fee), &[]), None] {
            assert_buys(
                &terms,
                &[],
                &[(fee, SIGN_UP, SetUpFee), ("5", A_MINUTE_ON, OneCycle)],
                "2026-04-10",
            );
            assert_buys(
                &terms,
                &[],
                &[("5", SIGN_UP, OneCycle), (fee, A_MINUTE_ON, SetUpFee)],
                "2026-04-10",
            );
        }
    }
    let as_much = monthly("5", Some("5"), &[]);
    assert_buys(
        &as_much,
        &[],
        &[("5", SIGN_UP, SetUpFee), ("5", A_MINUTE_ON, OneCycle)],
        "2026-04-10",
    );
    assert_buys(
        &as_much,
        &[],
        &[("5.50", SIGN_UP, SetUpFee), ("5.50", A_MINUTE_ON, OneCycle)],
        "2026-04-10",
    );
    let in_one = [("25", SIGN_UP, OneCycle), ("5", "2026-04-10", OneCycle)];
    assert_buys(&monthly("5", Some("20"), &[]), &[], &in_one, "2026-05-10");
}

#[test]
fn a_fee_that_an_agreement_reports_does_not_stand_in_for_a_cycle() {
    let reporting = Agreement {
        last_paid_at: Some(at(SIGN_UP)),
        ..snapshot(AgreementState::Active, SIGN_UP)
    };
    let amount = LastPayment {
        paid_at: at(SIGN_UP),
        subscription: name("I-1"),
        amount: usd("0.50"),
    };
    let mut store = Store::new(catalogue());
    store.record(&[Fact::Agreement(reporting), Fact::LastPayment(amount)]);
    assert_eq!(store.subscriptions["I-1"].access_until, None);
}

#[test]
fn first_cycles_last_as_long_as_their_terms_say() {
    for price in ["1", "5"] {
        let week = monthly("5", None, &[(cycle(price, 7, Period::Day), 1)]);
        assert_buys(&week, &[], &[(price, SIGN_UP, Introductory)], "2026-03-17");
        let sales = [
            (price, SIGN_UP, Introductory),
            ("5", "2026-03-16T10:00:00Z", OneCycle),
        ];
        assert_buys(&week, &[], &sales, "2026-04-17");
    }
    let free_then_cheap = [
        (cycle("0", 14, Period::Day), 1),
        (cycle("2", 1, Period::Month), 2),
    ];
    let sales = [
        ("2.40", "2026-03-24", Introductory),
        ("2.40", "2026-04-24", Introductory),
        ("6", "2026-05-24", OneCycle),
    ];
    assert_buys(
        &monthly("5", None, &free_then_cheap),
        &[],
        &sales,
        "2026-06-24",
    );
}

#[test]
fn tax_or_an_old_price_is_still_one_cycle() {
    for amount in ["6.35", "4", "2", "12"] {
        let sales = [
            (amount, SIGN_UP, OneCycle),
            (amount, "2026-04-10", OneCycle),
        ];
        assert_buys(&monthly("5", None, &[]), &[], &sales, "2026-05-10");
    }
}

#[test]
fn arrears_pay_for_the_cycles_that_were_missed() {
    for (each, both) in [("5", "10"), ("5.95", "11.90")] {
        let sales = [
            (each, SIGN_UP, OneCycle),
            (both, "2026-05-10T10:30:00Z", Arrears),
            (each, "2026-06-10", OneCycle),
        ];
        assert_buys(&None, &[], &sales[..2], "2026-06-10");
        assert_buys(&None, &[], &sales, "2026-07-10");
    }
    let retried = [("5", SIGN_UP, OneCycle), ("15", "2026-06-20", Arrears)];
    assert_buys(&None, &[], &retried, "2026-07-10");
}

#[test]
fn a_sale_that_nothing_explains_buys_nothing_until_the_owner_counts_it() {
    for (amount, time) in [
        ("10", "2026-04-10"),
        ("0.50", "2026-04-10"),
        ("3", "2026-03-15"),
        ("50", "2026-04-10"),
    ] {
        let sales = [("5", SIGN_UP, OneCycle), (amount, time, Unexplained)];
        assert_buys(&None, &[], &sales, "2026-04-10");

        let mut store = store_of(&[activated(SIGN_UP), sale("A", SIGN_UP)]);
        let hold = store.record(&[sale_of(amount, "B", time)]).hold.unwrap();
        assert!(hold.is_unexplained());
        let count = Action::CountAs {
            payment: name("B"),
            plan: name("basic"),
        };
        let update = store.record(&[count.on("I-1", at("2026-04-11"))]);
        assert!(update.arrived.contains(&hold.awaited.unwrap()));
        assert_eq!(store.end_of("player-1", "basic"), Some(at("2026-05-10")));
    }
}

#[test]
fn a_change_of_plan_never_changes_what_an_earlier_sale_bought() {
    let to_yearly = [on_plan("yearly", "2026-03-18")];
    assert_buys(&None, &to_yearly, &[("5", SIGN_UP, OneCycle)], "2026-04-10");
    let with_tax_as_dear_as_the_new_plan = [on_plan("pass", "2026-03-18")];
    let terms = monthly("0.90", None, &[]);
    assert_buys(
        &terms,
        &with_tax_as_dear_as_the_new_plan,
        &[("1", SIGN_UP, OneCycle)],
        "2026-04-10",
    );
}

#[test]
fn the_amount_says_which_side_of_a_change_a_sale_is_on() {
    let first = ("5", SIGN_UP, OneCycle);
    let just_before = [on_plan("yearly", "2026-04-08")];
    assert_buys(
        &None,
        &just_before,
        &[first, ("5", "2026-04-10", OneCycle)],
        "2026-05-10",
    );
    let told_late = [on_plan("yearly", "2026-04-12")];
    assert_buys(
        &None,
        &told_late,
        &[first, ("50", "2026-04-10", OneCycle)],
        "2027-04-10",
    );
}

#[test]
fn the_providers_terms_decide_the_length_and_stay_when_they_change() {
    let mut store = Store::new(catalogue());
    store
        .provider_terms
        .extend(monthly("4", None, &[]).map(|it| (name("P-yearly"), it)));
    store.record(&[on_plan("yearly", SIGN_UP), sale_of("4", "A", SIGN_UP)]);
    store
        .provider_terms
        .extend(monthly("40", None, &[]).map(|it| (name("P-yearly"), it)));
    assert!(!store.afresh().is_worth_writing());
    assert_eq!(store.period_of("A"), Some((at(SIGN_UP), at("2026-04-10"))));
}
