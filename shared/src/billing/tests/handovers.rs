//! Subscriptions that go to another player, or to another plan.

use super::*;
use crate::providers::Provider;

#[test]
fn what_is_bought_for_a_merged_account_goes_to_the_kept_one_for_good() {
    let renewed = vec![activated("2026-03-10"), sale("A", "2026-03-10")];
    for facts in [vec![prepaid("A", "basic", "2026-03-10")], renewed] {
        let mut books = empty_books();
        books.merged.push(MergedAccount {
            player: name("player-1"),
            into: name("kept"),
            closed_at: at("2026-03-01"),
        });
        record(&mut books, &facts);
        assert_eq!(books.subscriptions[0].player, name("kept"));
        assert_eq!(books.payments[0].player, Some(name("kept")));
        assert!(books.apply(&facts).new_facts.is_empty());

        books.merged.clear();
        assert!(!books.apply(&facts).changes_anything());
    }
}

#[test]
fn of_transfers_at_one_time_the_last_holds() {
    let mut store = Store::new(catalogue());
    store.record(&[activated("2026-03-10")]);
    for to in ["z", "y", "x", "a"] {
        store.record(&[Action::Transfer(name(to)).on("I-1", at("2026-03-11"))]);
        assert_eq!(store.subscriptions["I-1"].player, name(to));
    }
}

#[test]
fn a_change_of_plan_stays_among_periods_or_among_items() {
    let plans = [
        ("period", plan("basic", json!({}))),
        ("period", plan("yearly", json!({ "period": "year" }))),
        (
            "item",
            plan("hat", json!({ "period": "once", "tier": "free" })),
        ),
        (
            "item",
            plan("cape", json!({ "period": "once", "tier": "free" })),
        ),
        ("lifetime", plan("founder", json!({ "period": "once" }))),
    ];
    for kind in [SubscriptionKind::Prepaid, SubscriptionKind::Granted] {
        for (sort, from) in &plans {
            let record = SubscriptionRecord {
                id: [0; 12].into(),
                provider: Provider::BtcPay,
                state: SubscriptionState {
                    kind,
                    reference: format!("{}/player-1", from.code),
                    plan: from.code.clone(),
                    ..state_of(&[prepaid("A", "basic", "2026-03-10")])
                },
                plan: from.clone(),
                created_at: at("2026-03-10"),
            };
            for (other_sort, to) in &plans {
                let is_allowed = sort == other_sort && from.code != to.code;
                assert_eq!(record.check_change_to(to).is_ok(), is_allowed);
            }
        }
    }
}
