//! How long a player has: time at one tier adds up, wherever it comes from.

use proptest::prelude::*;
use proptest::test_runner::Config;

use super::AgreementState::{Active, Cancelled};
use super::model::Model;
use super::script::{PLAYERS, World, lines};
use super::*;
use crate::testing::seeded;
use crate::time::{Span, Timestamp};

proptest! {
    #![proptest_config(Config { cases: 256, ..seeded() })]

    #[test]
    fn time_is_the_sum_of_what_was_bought_and_given(lines in lines(false)) {
        let World { store, deeds, .. } = World::play(&lines, false, |_| {});
        let model = Model::of(&deeds);
        for player in PLAYERS {
            for tier in ["silver", "gold"] {
                let (now, left) = model.left(player, tier);
                let end = store.end_of(player, tier).map_or(now, |it| it.max(now));
                prop_assert_eq!(end - now, left, "{} at {}: {:#?}", player, tier, deeds);
            }
        }
        for payment in store.payments.values() {
            let returned = Model::returned(&deeds, &payment.reference);
            prop_assert_eq!(payment.refunded.minor_units() * 100, payment.amount.minor_units() * returned);
            prop_assert!(returned < 100 || payment.period.is_none());
        }
    }
}

fn second(state: AgreementState, plan: &str, time: &str) -> Agreement {
    Agreement {
        subscription: name("I-2"),
        plan: Some(name(&format!("P-{plan}"))),
        ..snapshot(state, time)
    }
}

fn second_sale(id: &str, time: &str) -> Fact {
    Fact::Charge(Charge {
        agreement: Some(name("I-2")),
        ..charge(id, time)
    })
}

fn grant(plan: &str, until: Timestamp, time: &str) -> Fact {
    let (player, plan) = (name("player-1"), name(plan));
    Action::Grant {
        player,
        plan,
        until,
    }
    .on("grant:1", at(time))
}

#[track_caller]
fn assert_end(store: &Store, player: &str, tier: &str, end: &str) {
    assert_eq!(store.end_of(player, tier), Some(at(end)));
}

#[test]
fn subscribing_again_adds_to_what_is_left_until_that_is_refunded() {
    let mut store = store_of(&[
        activated("2026-03-10"),
        sale("A", "2026-03-10"),
        status(Cancelled, "2026-03-10"),
        Fact::Agreement(second(Active, "basic", "2026-03-11")),
        second_sale("B", "2026-03-11"),
        second_sale("C", "2026-04-11"),
    ]);
    assert_eq!(
        store.period_of("B"),
        Some((at("2026-04-10"), at("2026-05-10")))
    );
    assert_end(&store, "player-1", "basic", "2026-06-10");

    let update = store.record(&[refund("R", "A", "5")]);
    assert_end(&store, "player-1", "basic", "2026-05-11");
    assert_eq!((update.payments.len(), update.moved_periods.len()), (1, 2));
}

#[test]
fn plans_of_one_tier_add_up_and_other_tiers_run_beside_them() {
    let store = store_of(&[
        prepaid("A", "basic", "2026-03-10"),
        prepaid("B", "basic-year", "2026-03-11"),
        prepaid("C", "gold", "2026-03-12"),
    ]);
    assert_end(&store, "player-1", "basic", "2027-04-10");
    assert_end(&store, "player-1", "gold", "2026-04-12");
}

#[test]
fn a_grant_keeps_its_date_and_what_is_paid_meanwhile_follows_it() {
    let (given, paid) = (
        grant("basic", at("2026-04-10"), "2026-03-10"),
        prepaid("A", "basic", "2026-03-10"),
    );
    let mut store = store_of(&[given.clone(), paid.clone()]);
    assert_end(&store, "player-1", "basic", "2026-05-10");
    assert_eq!(
        store.subscriptions["grant:1"].paid_through,
        Some(at("2026-04-10"))
    );
    store.record(&[Action::Cancel.on("grant:1", at("2026-03-20"))]);
    assert_end(&store, "player-1", "basic", "2026-04-20");

    assert_end(
        &store_of(&[paid.clone(), given]),
        "player-1",
        "basic",
        "2026-04-10",
    );
    let endless = store_of(&[grant("basic", Timestamp::FOR_EVER, "2026-03-01"), paid]);
    assert_eq!(
        endless.period_of("A"),
        Some((at("2026-03-10"), at("2026-04-10")))
    );
}

#[test]
fn a_payment_that_is_dated_to_the_second_still_follows_what_was_done_in_that_second() {
    let store = store_of(&[
        grant("basic", at("2026-04-10"), "2026-03-10T00:00:00.400Z"),
        prepaid("A", "basic", "2026-03-10"),
    ]);
    assert_end(&store, "player-1", "basic", "2026-05-10");
}

#[test]
fn a_change_of_plan_takes_the_time_along_to_its_new_tier() {
    for plan in ["gold", "land"] {
        let store = store_of(&[
            prepaid("A", "basic", "2026-03-10"),
            Action::ChangePlan(name(plan)).on("basic/player-1", at("2026-03-15")),
            prepaid("B", plan, "2026-03-20"),
        ]);
        assert_end(&store, "player-1", plan, "2026-05-10");
        assert_eq!(store.end_of("player-1", "basic"), None);
    }
}

#[test]
fn only_what_is_left_moves_in_a_transfer_and_a_refund_follows_it() {
    for (moved_at, end) in [("2026-03-10", "2026-05-10"), ("2026-03-25", "2026-04-26")] {
        let mut store = store_of(&[
            prepaid_by("ada", "A", "basic", "2026-03-10"),
            prepaid_by("bo", "B", "basic", "2026-03-10"),
        ]);
        store.transfer("basic/ada", "bo", "grant:1", at(moved_at));
        assert_end(&store, "bo", "basic", end);
        assert_end(&store, "ada", "basic", moved_at);
        assert_eq!(
            store.payment("A").period.as_ref().unwrap().passed_to,
            Some(name("bo"))
        );

        store.record(&[refund("R", "A", "5")]);
        assert_end(&store, "bo", "basic", "2026-04-10");
    }
}

#[test]
fn bought_time_starts_when_it_is_confirmed() {
    let confirmed = |id, plan, time| match prepaid(id, plan, "2026-03-10") {
        Fact::Charge(it) => Fact::Charge(Charge {
            as_of: at(time),
            ..it
        }),
        other => other,
    };
    let pass = store_of(&[confirmed("A", "pass", "2026-03-10T20:00:00Z")]);
    assert_end(&pass, "player-1", "pass", "2026-03-11T20:00:00Z");

    let mut store = store_of(&[prepaid("A", "basic", "2026-03-01")]);
    store.transfer("basic/player-1", "bo", "grant:1", at("2026-03-11"));
    store.record(&[confirmed("B", "basic", "2026-03-12")]);
    assert_end(&store, "player-1", "basic", "2026-04-11");
    assert_end(&store, "bo", "basic", "2026-04-01");
}

#[test]
fn a_player_has_one_trial_of_a_product() {
    let store = store_of(&[
        on_plan("tryout", "2026-03-01"),
        Fact::Agreement(second(Active, "tryout", "2026-03-14")),
    ]);
    let again = &store.subscriptions["I-2"];
    assert_eq!((again.trial_ends_at, again.access_until), (None, None));
    assert_eq!(again.first_payment_at, Some(at("2026-03-28")));
}

#[test]
fn a_late_start_has_grace_only_while_other_time_reaches_it() {
    let waiting = Agreement {
        starts_at: Some(at("2026-04-10")),
        ..snapshot(Active, "2026-03-11")
    };
    let facts = [
        prepaid("A", "basic", "2026-03-10"),
        Fact::Agreement(waiting),
    ];
    let mut store = store_of(&facts);
    let state = &store.subscriptions["I-1"];
    assert_eq!(state.status(at("2026-03-12")), SubscriptionStatus::Pending);
    assert_eq!(
        (state.first_payment_at, state.access_until),
        (Some(at("2026-04-10")), Some(at("2026-04-17")))
    );
    store.record(&[refund("R", "A", "5")]);
    assert_eq!(store.subscriptions["I-1"].access_until, None);

    for billed_at in [
        "2026-04-09T10:00:00Z",
        "2026-04-10T11:14:00Z",
        "2026-04-20T10:00:00Z",
    ] {
        let store = store_of(&[&facts[..], &[sale("B", billed_at)]].concat());
        assert_eq!(
            store.period_of("B"),
            Some((at("2026-04-10"), at("2026-05-10")))
        );
    }
}

#[test]
fn time_adds_up_for_a_thing_only_when_nothing_else_can_pay_for_it() {
    let own = prepaid("A", "land", "2026-03-10");
    let another = [
        Fact::Agreement(second(Active, "land", "2026-03-11")),
        second_sale("B", "2026-03-11"),
    ];
    let two = store_of(&[&[own][..], &another].concat());
    assert_end(&two, "player-1", "land", "2026-04-11");
    assert_eq!(two.subscriptions["I-2"].thing(), "I-2");

    let mut merged = store_of(&[prepaid_by("ada", "A", "land", "2026-03-10")]);
    merged.merge("ada", "player-1", at("2026-03-10"));
    let held = [merged.record_of("land/ada")];
    let start = late_start(&held[0].plan, &held, &["land"], at("2026-03-11"));
    assert_eq!(start, Some(at("2026-04-10")));
    merged.record(&another);
    assert_end(&merged, "player-1", "land", "2026-05-10");
    assert_eq!(merged.subscriptions["I-2"].thing(), "land/ada");
}

#[test]
fn a_checkout_waits_only_for_time_that_it_would_add_to() {
    let store = store_of(&[
        prepaid("A", "basic", "2026-03-10"),
        prepaid("B", "land", "2026-03-10"),
        grant("gold", Timestamp::FOR_EVER, "2026-03-10"),
    ]);
    let held: Vec<_> = store
        .subscriptions
        .keys()
        .map(|it| store.record_of(it))
        .collect();
    let start = |code: &str, now| {
        let plan = store.plans.iter().find(|it| *it.code == *code).unwrap();
        late_start(plan, &held, &["land"], now)
    };
    let (today, end) = (at("2026-03-11"), at("2026-04-10"));
    assert_eq!(start("basic-year", today), Some(end));
    assert_eq!(start("basic", end - Span::minutes(30)), None);
    assert_eq!(
        ["gold", "land", "yearly"].map(|it| start(it, today)),
        [None; 3]
    );
}
