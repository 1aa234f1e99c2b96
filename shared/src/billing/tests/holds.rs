use super::*;
use crate::billing::{Awaited, HoldReason};

fn hold(update: &BillingUpdate) -> Option<(HoldReason, Awaited)> {
    let hold = update.hold.clone()?;
    Some((hold.reason, hold.awaited?))
}

#[test]
fn a_refund_waits_for_its_sale_and_the_sale_for_its_subscription() {
    let mut books = empty_books();
    let first = record(&mut books, &[refund("R", "A", "5")]);
    assert_eq!(
        hold(&first),
        Some((HoldReason::UnknownPayment, Awaited::payment("A")))
    );

    let second = record(&mut books, &[sale("A", "2026-03-10")]);
    let subscription = Awaited::subscription("I-1");
    assert_eq!(
        hold(&second),
        Some((HoldReason::UnknownSubscription, subscription.clone()))
    );
    assert_eq!(second.arrived, [Awaited::payment("A")]);

    let third = record(&mut books, &[activated("2026-03-10")]);
    assert_eq!(hold(&third), None);
    assert!(third.arrived.contains(&subscription));
    assert_eq!(books.subscriptions[0].access_until, None);
    assert_eq!(books.payments[0].player, Some(name("player-1")));
}

#[test]
fn the_plan_and_the_player_may_come_in_different_events() {
    let mut books = empty_books();
    let nameless = Agreement {
        player: None,
        ..snapshot(AgreementState::Active, "2026-03-10")
    };
    let first = record(&mut books, &[Fact::Agreement(nameless)]);
    assert_eq!(first.hold.unwrap().reason, HoldReason::NoPlayer);
    assert!(books.subscriptions.is_empty());

    let named = Charge {
        player: Some(name("player-2")),
        ..charge("A", "2026-03-10")
    };
    assert_eq!(record(&mut books, &[Fact::Charge(named)]).hold, None);
    assert_eq!(&*books.subscriptions[0].player, "player-2");
}

#[test]
fn an_unknown_plan_holds_its_event_and_not_the_renewals() {
    let mut books = books_of(&[activated("2026-03-10")]);
    let revised = record(&mut books, &[on_plan("new", "2026-03-20")]);
    assert_eq!(
        hold(&revised),
        Some((HoldReason::UnknownPlan, Awaited::plan("P-new")))
    );
    assert_eq!(record(&mut books, &[sale("A", "2026-04-10")]).hold, None);
    assert_eq!(&*books.subscriptions[0].plan, "basic");

    books.plans.push(plan("new", json!({})));
    let retried = record(&mut books, &[on_plan("new", "2026-03-20")]);
    assert_eq!((retried.hold, retried.new_facts), (None, vec![]));
    assert_eq!(&*books.subscriptions[0].plan, "new");
}

#[test]
fn a_one_off_payment_needs_a_player() {
    let one_off = |player: Option<&str>| {
        empty_books().apply(&[Fact::Charge(Charge {
            agreement: None,
            player: player.map(name),
            ..charge("A", "2026-03-10")
        })])
    };
    assert_eq!(one_off(None).hold.unwrap().reason, HoldReason::NoPlayer);
    assert_eq!(one_off(Some("player-1")).hold, None);
}

#[test]
fn without_a_checkout_it_waits_for_word_of_what_it_bought() {
    let bare = [Fact::Charge(Charge {
        agreement: None,
        player: Some(name("player-1")),
        ..charge("A", "2026-03-10")
    })];
    let hold = empty_books().hold_without_checkout(&bare).unwrap();
    assert_eq!(hold.reason, HoldReason::NoPlan);

    for (next, ends_it) in [
        (refund("R", "A", "2"), false),
        (refund("R", "A", "5"), true),
        (prepaid("A", "gold", "2026-03-10"), true),
    ] {
        let mut books = books_of(&bare);
        let update = record(&mut books, &[next]);
        assert_eq!(update.arrived.contains(&Awaited::purchase("A")), ends_it);
        assert_eq!(books.hold_without_checkout(&bare).is_none(), ends_it);
    }
}
