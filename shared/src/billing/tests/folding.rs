//! Folding changes no result, and keeps what an event reads small.

use proptest::prelude::*;
use proptest::test_runner::Config;

use super::script::{World, lines};
use super::*;
use crate::testing::seeded;
use crate::time::Span;

fn day(number: u32) -> String {
    (at("2026-01-01T10:00:00Z") + Span::days(number)).to_string()
}

fn assert_as_if_unfolded(store: &Store) {
    let update = store.afresh();
    let facts = store
        .facts
        .iter()
        .map(|(fact, fold)| format!("{fold:?} {}\n", json!(fact)));
    assert!(
        !update.is_worth_writing(),
        "{}{}\n{}",
        String::from_iter(facts),
        json!(update.effects()),
        json!(update.moved_periods)
    );
}

proptest! {
    #![proptest_config(Config { cases: 128, ..seeded() })]

    #[test]
    fn folded_books_give_what_whole_ones_do(lines in lines(true)) {
        World::play(&lines, true, assert_as_if_unfolded);
    }
}

/// The facts read by one more purchase, by a refund of the latest, and by a dispute of the third.
fn costs(count: u32, first: &[Fact], purchase: impl Fn(&str, u32) -> Fact) -> [usize; 3] {
    let mut store = store_of(first);
    let history: Vec<_> = (0..count)
        .map(|it| purchase(&format!("P{it}"), it))
        .collect();
    store.record(&history);
    let events = [
        purchase("LAST", count),
        refund("R", "LAST", "5"),
        dispute("P2", DisputeState::Open, &day(count)),
    ];
    let costs = events.map(|event| {
        store.record(&[event]);
        store.facts_read
    });
    assert_as_if_unfolded(&store);
    costs
}

#[test]
fn an_event_reads_as_much_after_thousands_of_purchases_as_after_thirty() {
    let daily = [on_plan("pass", &day(0))];
    type Buying = fn(&str, u32) -> Fact;
    let kinds: [(&[Fact], Buying); 4] = [
        (&daily, |id, number| sale_of("1", id, &day(number))),
        (&[], |id, number| prepaid(id, "hat", &day(number))),
        (&[], |id, number| prepaid(id, "basic", &day(number))),
        (&[], |id, _| prepaid(id, "basic", &day(0))),
    ];
    for (first, purchase) in kinds {
        let few = costs(30, first, purchase);
        assert!(few.iter().all(|&it| it < 20), "{few:?}");
        assert_eq!(costs(5000, first, purchase), few);
    }
}

#[test]
fn an_old_payment_goes_back_cheaply_unless_later_time_rests_on_it() {
    let refund_of_the_third = |first: &[Fact], purchase: &dyn Fn(&str, u32) -> Fact| {
        let mut store = store_of(first);
        store.record(&Vec::from_iter(
            (0..200).map(|it| purchase(&format!("P{it}"), it)),
        ));
        store.record(&[refund("R", "P2", "5")]);
        assert_eq!(store.period_of("P2"), None);
        assert_as_if_unfolded(&store);
        store.facts_read
    };
    let daily = [on_plan("pass", &day(0))];
    assert!(refund_of_the_third(&daily, &|id, it| sale_of("1", id, &day(it))) < 20);
    assert!(refund_of_the_third(&[], &|id, it| prepaid(id, "hat", &day(it))) < 20);
    assert!(refund_of_the_third(&[], &|id, it| prepaid(id, "basic", &day(it))) > 200);
}

#[test]
fn after_a_merge_neither_account_is_read_in_whole_again() {
    let mut store = Store::new(catalogue());
    for player in ["ada", "bo"] {
        let purchases =
            (0..50).map(|it| prepaid_by(player, &format!("{player}{it}"), "basic", &day(it)));
        store.record(&Vec::from_iter(purchases));
    }
    store.merge("ada", "bo", at(&day(60)));
    for player in ["ada", "bo"] {
        store.record(&[prepaid_by(player, player, "basic", &day(61))]);
        assert!(store.facts_read < 10, "{}", store.facts_read);
    }
    assert_as_if_unfolded(&store);
}
