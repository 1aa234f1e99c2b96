use super::*;

fn after_two_months(more: &[Fact]) -> Vec<Fact> {
    let paid = [
        activated("2026-03-10"),
        sale("A", "2026-03-10"),
        sale("B", "2026-04-10"),
    ];
    [&paid, more].concat()
}

#[track_caller]
fn assert_second_payment(facts: &[Fact], status: PaymentStatus, refunded: &str) {
    let payment = &books_of(facts).payments[1];
    assert_eq!((payment.status, payment.refunded), (status, usd(refunded)));
}

#[test]
fn a_full_refund_takes_its_period_and_leaves_no_grace() {
    let facts = after_two_months(&[refund("R", "B", "5")]);
    assert_dates(&facts, "2026-04-10", "2026-04-10");
    assert_second_payment(&facts, PaymentStatus::Refunded, "5");
}

#[test]
fn refunding_an_old_period_leaves_the_current_one() {
    let facts = after_two_months(&[refund("R", "A", "5")]);
    assert_dates(&facts, "2026-05-10", "2026-05-17");
}

#[test]
fn partial_refunds_take_the_period_only_when_they_add_up_to_it() {
    let facts = after_two_months(&[refund("R1", "B", "2"), refund("R2", "B", "3")]);
    assert_dates(&facts[..4], "2026-05-10", "2026-05-17");
    assert_second_payment(&facts[..4], PaymentStatus::PartiallyRefunded, "2");
    assert_dates(&facts, "2026-04-10", "2026-04-10");
}

#[test]
fn one_refund_reported_twice_counts_once() {
    let report = |time| returned(RefundKind::Refund, "R", "B", "3", time);
    let facts = after_two_months(&[report("2026-04-11"), report("2026-04-12")]);
    assert_second_payment(&facts, PaymentStatus::PartiallyRefunded, "3");
}

#[test]
fn a_reversal_is_undone_by_winning_the_dispute() {
    let facts = after_two_months(&[
        dispute("B", DisputeState::Open, "2026-04-12"),
        returned(RefundKind::Reversal, "V", "B", "5", "2026-04-13"),
        dispute("B", DisputeState::Won, "2026-04-20"),
    ]);
    assert_second_payment(&facts[..4], PaymentStatus::Completed, "0");
    assert_second_payment(&facts[..5], PaymentStatus::Reversed, "5");
    assert_dates(&facts[..5], "2026-04-10", "2026-04-10");
    assert_dates(&facts, "2026-05-10", "2026-05-17");
}

#[test]
fn a_lost_dispute_takes_the_period() {
    let facts = after_two_months(&[dispute("B", DisputeState::Lost, "2026-04-20")]);
    assert_second_payment(&facts, PaymentStatus::Reversed, "5");
    assert_dates(&facts, "2026-04-10", "2026-04-10");
}

#[test]
fn only_a_completed_payment_buys_a_period_and_it_never_goes_back_to_pending() {
    let seen = |state, as_of| {
        Fact::Charge(Charge {
            state,
            as_of: at(as_of),
            ..charge("A", "2026-03-10")
        })
    };
    let facts = [
        activated("2026-03-10"),
        seen(ChargeState::Pending, "2026-03-20"),
        seen(ChargeState::Completed, "2026-03-11"),
        seen(ChargeState::Failed, "2026-03-12"),
    ];
    assert_eq!(state_of(&facts[..2]).paid_through, None);
    assert_dates(&facts[..3], "2026-04-11", "2026-04-18");
    assert_eq!(state_of(&facts).paid_through, None);
}

#[test]
fn a_live_subscription_says_that_its_latest_payment_went_back() {
    let paid = [activated("2026-03-10"), sale("A", "2026-03-10")];
    let after = |more: &[Fact]| state_of(&[&paid, more].concat()).taken_back;
    let whole = || refund("R", "A", "5");
    let reversal = returned(RefundKind::Reversal, "R", "A", "5", "2026-03-11");
    assert_eq!(after(&[whole()]), Some(PaymentStatus::Refunded));
    assert_eq!(after(&[reversal]), Some(PaymentStatus::Reversed));
    assert_eq!(after(&[refund("R", "A", "1")]), None);
    for since in [
        sale("B", "2026-04-10"),
        status(AgreementState::Cancelled, "2026-03-12"),
        Action::Cancel.on("I-1", at("2026-03-12")),
    ] {
        assert_eq!(after(&[whole(), since]), None);
    }
}
