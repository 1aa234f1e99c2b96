//! Any order and any repetition of the same events gives the same books.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::testing::seeded;
use crate::time::{Span, Timestamp};

/// Few different times, so that ties are common.
fn time() -> impl Strategy<Value = Timestamp> {
    (0..12_u32).prop_map(|step| at("2026-01-31") + Span::days(step * 9))
}

fn one_of<T>(names: &'static [&'static str]) -> impl Strategy<Value = T>
where
    T: TryFrom<String, Error: std::fmt::Debug> + std::fmt::Debug,
{
    select(names).prop_map(name)
}

fn agreement() -> impl Strategy<Value = Fact> {
    (
        (time(), time(), select(AgreementState::ALL)),
        one_of(&["I-1", "I-2"]),
        prop::option::of(one_of(&["player-1", "player-2"])),
        prop::option::of(one_of(&["P-basic", "P-yearly", "P-tryout", "P-unknown"])),
        prop::array::uniform3(prop::option::of(time())),
    )
        .prop_map(
            |((as_of, state_since, state), subscription, player, plan, times)| {
                Fact::Agreement(Agreement {
                    as_of,
                    subscription,
                    state,
                    state_since,
                    player,
                    plan,
                    starts_at: times[0],
                    last_paid_at: times[1],
                    last_failed_at: times[2],
                    overridden: false,
                })
            },
        )
}

const PAYMENTS: &[&str] = &["A", "B", "C", "D", "E"];

fn any_charge() -> impl Strategy<Value = Fact> {
    let player = prop::option::of(one_of(&["player-1", "player-2"]));
    (
        select(PAYMENTS),
        select(ChargeState::ALL),
        time(),
        time(),
        player,
    )
        .prop_map(|(id, state, as_of, paid_at, player)| {
            let base = match prepaid(id, "gold", "2026-01-01") {
                Fact::Charge(prepaid) if id >= "D" => prepaid,
                _ => Charge {
                    agreement: Some(name(if id == "C" { "I-2" } else { "I-1" })),
                    player,
                    ..charge(id, "2026-01-01")
                },
            };
            Fact::Charge(Charge {
                state,
                as_of,
                paid_at,
                ..base
            })
        })
}

fn money_back() -> impl Strategy<Value = Fact> {
    let amounts = select(&["2", "3", "5"][..]);
    let refund = (
        select(RefundKind::ALL),
        select(&["R1", "R2"][..]),
        select(PAYMENTS),
        amounts,
        time(),
    )
        .prop_map(|(kind, id, of, amount, time)| returned(kind, id, of, amount, &time.to_string()));
    let dispute = (select(PAYMENTS), select(DisputeState::ALL), time())
        .prop_map(|(of, state, time)| dispute(of, state, &time.to_string()));
    let listing =
        (select(PAYMENTS), select(ListedAs::ALL), time()).prop_map(|(of, listed_as, as_of)| {
            Fact::Listing(Listing {
                as_of,
                payment: name(of),
                listed_as,
            })
        });
    prop_oneof![refund, dispute, listing]
}

fn decision() -> impl Strategy<Value = Fact> {
    let action = prop_oneof![
        Just(Action::Cancel),
        one_of(&["basic", "gold"]).prop_map(Action::ChangePlan),
        one_of(&["player-1", "player-2"]).prop_map(Action::AssignPlayer),
    ];
    (action, select(&["I-1", "gold/player-1"][..]), time())
        .prop_map(|(action, subscription, time)| action.on(subscription, time))
}

/// Some events, and the same ones shuffled with repeats among them.
fn two_arrivals() -> impl Strategy<Value = (Vec<Fact>, Vec<Fact>)> {
    let events = prop::collection::vec(
        prop_oneof![3 => agreement(), 3 => any_charge(), 2 => money_back(), 1 => decision()],
        1..16,
    );
    (events, prop::collection::vec(any::<Index>(), 0..8)).prop_flat_map(|(events, repeats)| {
        let mut again = events.clone();
        again.extend(repeats.iter().map(|index| index.get(&events).clone()));
        (Just(events), Just(again).prop_shuffle())
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn order_and_repetition_do_not_matter((events, shuffled) in two_arrivals()) {
        let (first, second) = (books_of(&events), books_of(&shuffled));
        prop_assert_eq!(&first.subscriptions, &second.subscriptions);
        prop_assert_eq!(&first.payments, &second.payments);
    }

    #[test]
    fn a_repeat_writes_nothing((events, _) in two_arrivals()) {
        let update = books_of(&events).apply(&events);
        prop_assert!(update.new_facts.is_empty() && update.effects().is_empty());
    }

    /// Each held event is either released by a later one, or would still be held.
    #[test]
    fn no_event_waits_for_what_has_arrived((_, events) in two_arrivals()) {
        let mut books = empty_books();
        let mut waiting = Vec::new();
        for event in events {
            let update = record(&mut books, std::slice::from_ref(&event));
            waiting.extend(update.hold.and_then(|hold| hold.awaited).map(|it| (it, event)));
            waiting.retain(|(awaited, _)| !update.arrived.contains(awaited));
        }
        for (_, event) in waiting {
            prop_assert!(books.apply(&[event]).hold.is_some());
        }
    }
}
