//! The money that a brand has kept, in Rust and in SQL.

use super::*;
use crate::testing::payment;

fn sql_list(has: impl Fn(PaymentStatus) -> bool) -> String {
    let statuses = PaymentStatus::ALL.iter().filter(|&&it| has(it));
    let quoted: Vec<_> = statuses.map(|it| format!("'{it}'")).collect();
    format!("({})", quoted.join(", "))
}

#[test]
fn the_sql_names_the_statuses_that_the_rules_do() {
    let kept = sql_list(|status| payment(status, "2").kept() == usd("3"));
    let lost = sql_list(|status| payment(status, "2").kept() == usd("0"));
    assert_eq!(lost, "('pending', 'failed', 'refunded', 'reversed')");
    assert_eq!(PaymentStatus::KEPT_SQL, kept);
    assert_eq!(
        PaymentState::KEPT_SQL,
        format!("iif(p.status IN {kept}, p.amount - p.refunded, 0)")
    );
    assert_eq!(
        PaymentStatus::RECEIVED_SQL,
        sql_list(PaymentStatus::was_received)
    );
}

/// So a sum of `amount - refunded` over what was received is the sum of what was kept.
#[test]
fn a_payment_that_was_taken_back_has_nothing_left() {
    let (refunded, reversed) = (
        |amount| refund("R-1", "S-1", amount),
        |amount| returned(RefundKind::Reversal, "V-1", "S-1", amount, "2026-06-01"),
    );
    for (facts, kept) in [
        (vec![], "5"),
        (vec![refunded("2")], "3"),
        (vec![reversed("2")], "3"),
        (vec![refunded("9")], "0"),
        (vec![refunded("2"), reversed("3")], "0"),
        (vec![dispute("S-1", DisputeState::Lost, "2026-06-01")], "0"),
    ] {
        let books = books_of(&[vec![sale("S-1", "2026-03-10")], facts].concat());
        let state = &books.payments[0];
        assert!(state.status.was_received());
        assert_eq!(state.kept(), usd(kept));
        assert_eq!(
            state.amount.minor_units() - state.refunded.minor_units(),
            usd(kept).minor_units()
        );
    }
}
