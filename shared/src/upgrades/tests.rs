use serde_json::{Value, json};

use super::*;
use crate::billing::{AgreementState, SubscriptionKind, SubscriptionRecord, SubscriptionState};
use crate::catalogue::Plan;
use crate::id::SubscriptionId;
use crate::testing::{at, plan, usd};

fn priced(code: &str, price: &str) -> Plan {
    plan(code, json!({ "price": usd(price) }))
}

fn prepaid(plan: Plan, through: &str) -> SubscriptionRecord {
    let state: Value = json!({
        "reference": "R", "kind": "prepaid", "player": "ada", "plan": plan.code,
        "paid_through": at(through), "access_until": at(through),
    });
    SubscriptionRecord {
        id: [0; 12].into(),
        provider: Provider::BtcPay,
        state: serde_json::from_value(state).unwrap(),
        plan,
        created_at: at("2026-03-10"),
    }
}

fn renewing(plan: Plan, through: &str) -> SubscriptionRecord {
    let record = prepaid(plan, through);
    SubscriptionRecord {
        provider: Provider::PayPal,
        state: SubscriptionState {
            kind: SubscriptionKind::Recurring,
            agreement: Some(AgreementState::Active),
            ..record.state
        },
        ..record
    }
}

fn situation<'a>(from: &'a SubscriptionRecord, to: &'a Plan, now: &str) -> Situation<'a> {
    let due = from.state.paid_through.max(from.state.trial_ends_at);
    Situation {
        from,
        to,
        provider: from.provider,
        last_price: None,
        next_charge: (due.filter(|_| from.state.is_renewing())).map(|at| NextCharge {
            at,
            amount: usd("5"),
        }),
        held: &[],
        separate_tiers: &["land"],
        now: at(now),
    }
}

fn due(situation: Situation) -> String {
    situation.quote().unwrap().due_now.amount()
}

fn refusal(situation: Situation) -> String {
    let error = situation.quote().unwrap_err();
    format!("{} {:?}", error.message, error.fields)
}

#[test]
fn the_difference_is_for_the_share_of_the_very_months_that_are_left() {
    let gold = priced("gold", "25");
    for (through, now, expected) in [
        ("2026-04-10", "2026-03-10", "20.00"),
        ("2026-04-10", "2026-03-10T00:59:00Z", "20.00"),
        // 16 of March's 31 days, and 14 of February's 28.
        ("2026-04-10", "2026-03-25", "10.32"),
        ("2026-03-10", "2026-02-24", "10.00"),
        ("2026-06-10", "2026-03-25", "50.32"),
    ] {
        let from = prepaid(priced("silver", "5"), through);
        assert_eq!(due(situation(&from, &gold, now)), expected, "{now}");
    }
}

#[test]
fn plans_of_other_periods_are_compared_over_the_same_days() {
    let from = renewing(priced("silver", "5"), "2026-04-10");
    let yearly = plan("gold", json!({ "price": usd("365"), "period": "year" }));
    let quote = situation(&from, &yearly, "2026-03-10").quote().unwrap();
    let next = NextCharge {
        at: at("2026-04-10"),
        amount: usd("365"),
    };
    assert_eq!((quote.due_now, quote.next_charge), (usd("26"), Some(next)));
}

#[test]
fn a_price_lowered_since_and_time_already_held_are_not_paid_for_again() {
    let (from, gold) = (
        prepaid(priced("silver", "5"), "2026-04-10"),
        priced("gold", "25"),
    );
    let usual = || situation(&from, &gold, "2026-03-10");
    assert_eq!(
        due(Situation {
            last_price: Some(usd("8")),
            ..usual()
        }),
        "17.00"
    );
    assert_eq!(
        due(Situation {
            last_price: Some(usd("1")),
            ..usual()
        }),
        "20.00"
    );
    let held = [prepaid(gold.clone(), "2026-03-25")];
    assert_eq!(
        due(Situation {
            held: &held,
            ..usual()
        }),
        "10.32"
    );
    let held = [prepaid(gold.clone(), "2026-04-10")];
    assert!(
        refusal(Situation {
            held: &held,
            ..usual()
        })
        .contains("no difference")
    );
    let held = [prepaid(priced("bronze", "9"), "2026-04-10")];
    assert!(
        refusal(Situation {
            held: &held,
            ..usual()
        })
        .contains("bronze instead")
    );
}

#[test]
fn a_difference_is_never_nothing_nor_finer_than_a_provider_takes() {
    let from = prepaid(priced("silver", "5"), "2026-04-10");
    assert_eq!(
        due(situation(&from, &priced("gold", "5.01"), "2026-04-09")),
        "0.01"
    );
    let forints = |code, amount| {
        plan(
            code,
            json!({ "price": { "amount": amount, "currency": "HUF" } }),
        )
    };
    let from = prepaid(forints("silver", "500"), "2026-04-10");
    assert_eq!(
        due(situation(&from, &forints("gold", "2500"), "2026-03-25")),
        "1032.00"
    );
}

#[test]
fn all_else_waits_for_the_renewal() {
    let from = renewing(priced("silver", "5"), "2026-04-10");
    let yearly = plan(
        "year",
        json!({ "tier": "silver", "price": usd("99"), "period": "year" }),
    );
    for (to, now) in [
        (priced("bronze", "2"), "2026-03-25"),
        (yearly, "2026-03-25"),
        (priced("gold", "25"), "2026-04-08T21:00:00Z"),
    ] {
        let quote = situation(&from, &to, now).quote().unwrap();
        let next = NextCharge {
            at: at("2026-04-10"),
            amount: to.terms.price,
        };
        assert_eq!(
            (quote.kind, quote.due_now, quote.next_charge),
            (SwitchKind::AtRenewal, usd("0"), Some(next))
        );
    }
}

#[test]
fn a_trial_is_upgraded_for_the_difference_and_never_for_nothing() {
    let (mut from, gold) = (
        renewing(priced("silver", "5"), "2026-04-10"),
        priced("gold", "25"),
    );
    from.state.trial_ends_at = from.state.paid_through.take();
    assert_eq!(due(situation(&from, &gold, "2026-03-25")), "10.32");
    assert!(refusal(situation(&from, &gold, "2026-04-09")).contains("first payment"));
}

#[test]
fn a_refusal_names_its_cause() {
    let (silver, gold) = (
        renewing(priced("silver", "5"), "2026-04-10"),
        priced("gold", "25"),
    );
    let mut granted = prepaid(priced("silver", "5"), "2026-04-10");
    granted.state.kind = SubscriptionKind::Granted;
    let euros = json!({ "price": { "amount": "25", "currency": "EUR" } });
    for (from, to, cause) in [
        (&silver, priced("silver", "5"), "the plan that it is on"),
        (
            &silver,
            plan("gold", json!({ "product": "other" })),
            "another product",
        ),
        (
            &silver,
            plan("gold", json!({ "period": "once" })),
            "one-off",
        ),
        (&silver, plan("gold", euros), "currency"),
        (&granted, gold.clone(), "paid for by the period"),
        (
            &renewing(priced("land", "5"), "2026-04-10"),
            gold.clone(),
            "would not pay for",
        ),
        (
            &renewing(priced("silver", "5"), "2026-03-20"),
            gold.clone(),
            "no paid time",
        ),
        (
            &prepaid(gold.clone(), "2026-04-10"),
            priced("silver", "5"),
            "when its time ends",
        ),
    ] {
        let said = refusal(situation(from, &to, "2026-03-25"));
        assert!(said.contains(cause), "{said}");
    }
    let elsewhere = Situation {
        provider: Provider::BtcPay,
        ..situation(&silver, &gold, "2026-03-25")
    };
    assert!(refusal(elsewhere).contains("the one that renews"));
}

#[test]
fn one_subscription_is_left_charging_whatever_was_agreed_to_and_paid() {
    let id = |number: usize| SubscriptionId::from([number as u8; 12]);
    let left = |paid: &[bool], now| {
        let attempts = paid.iter().enumerate().map(|(place, &is_paid)| Attempt {
            subscription: id(place + 1),
            is_paid,
            has_the_same_player: true,
            deadline: at("2026-04-09"),
        });
        let replacement = Replacement {
            old: Some(id(0)),
            attempts: attempts.collect(),
        };
        let cancelled = replacement.to_cancel(at(now));
        Vec::from_iter((0..=paid.len()).filter(|&it| !cancelled.contains(&&id(it))))
    };
    assert_eq!(left(&[false], "2026-03-25"), [0, 1]);
    assert_eq!(left(&[true, false], "2026-03-25"), [1, 2]);
    for (paid, kept) in [
        (&[][..], 0),
        (&[false], 0),
        (&[true], 1),
        (&[true, true], 2),
        (&[true, false], 1),
        (&[false, false], 0),
    ] {
        assert_eq!(left(paid, "2026-04-09"), [kept], "{paid:?}");
    }
}

#[test]
fn a_subscription_that_has_changed_hands_is_not_cancelled() {
    let attempt = Attempt {
        subscription: [1; 12].into(),
        is_paid: true,
        has_the_same_player: false,
        deadline: at("2026-04-09"),
    };
    let replacement = Replacement {
        old: Some([0; 12].into()),
        attempts: vec![attempt],
    };
    assert!(replacement.to_cancel(at("2026-03-25")).is_empty());
}
