//! The dates that an earlier release gave.

use super::*;

/// A fee and a month, which an earlier release took for two months.
fn upgraded() -> Store {
    let dates = KeptDates {
        trial_ends_at: None,
        paid_through: Some(at("2026-05-10")),
        access_until: at("2026-05-24"),
    };
    store_of(&[
        activated("2026-03-10"),
        sale_of("0.50", "FEE", "2026-03-10"),
        sale("A", "2026-03-10"),
        Action::KeepDates(dates).on("I-1", at("2026-03-20")),
    ])
}

#[test]
fn too_much_time_is_kept_and_listed_and_the_next_payment_adds_to_it() {
    let mut store = upgraded();
    assert!(!store.lay_out("I-1").changes_anything());
    assert_eq!(
        store.subscriptions["I-1"].access_until,
        Some(at("2026-05-24"))
    );
    assert_eq!(store.layouts["I-1"].surplus_until(), Some(at("2026-05-10")));

    store.record(&[sale("B", "2026-04-10")]);
    assert_eq!(
        store.period_of("B"),
        Some((at("2026-05-10"), at("2026-06-10")))
    );
    store.record(&[refund("R", "B", "5")]);
    assert_eq!(store.end_of("player-1", "basic"), Some(at("2026-05-10")));
}

#[test]
fn kept_dates_end_with_a_new_refund_and_not_with_an_old_one_that_is_found() {
    for (refunded_at, end) in [("2026-03-21", None), ("2026-03-15", Some(at("2026-05-10")))] {
        let mut store = upgraded();
        store.record(&[returned(RefundKind::Refund, "R", "A", "5", refunded_at)]);
        assert_eq!(store.end_of("player-1", "basic"), end);
    }
}
