use super::AgreementState::{Active, Cancelled, Pending, Suspended};
use super::*;

#[test]
fn a_payment_buys_a_period_and_the_plans_grace() {
    let facts = [activated("2026-03-10"), sale("A", "2026-03-10")];
    assert_dates(&facts, "2026-04-10", "2026-04-17");
    let state = state_of(&facts);
    for (now, status, has_access) in [
        ("2026-04-09T23:59:59Z", SubscriptionStatus::Active, true),
        ("2026-04-10", SubscriptionStatus::PastDue, true),
        ("2026-04-17", SubscriptionStatus::PastDue, false),
    ] {
        assert_eq!(state.status(at(now)), status);
        assert_eq!(state.gives_access(at(now)), has_access);
    }
}

#[test]
fn activation_alone_grants_nothing() {
    let state = state_of(&[activated("2026-03-10")]);
    assert_eq!(state.access_until, None);
    assert_eq!(state.status(at("2026-03-10")), SubscriptionStatus::Pending);
}

#[test]
fn month_ends_keep_their_day() {
    let mut facts = vec![activated("2028-01-31")];
    for (paid_at, paid_through) in [
        ("2028-01-31", "2028-02-29"),
        ("2028-02-29", "2028-03-31"),
        ("2028-03-31", "2028-04-30"),
        ("2028-04-30T10:00:00Z", "2028-05-31"),
    ] {
        facts.push(sale(&paid_at[..10], paid_at));
        assert_eq!(state_of(&facts).paid_through, Some(at(paid_through)));
    }
}

#[test]
fn a_leap_day_comes_round_again() {
    let years = ["A", "B", "C", "D"].map(|id| prepaid(id, "yearly", "2028-02-29"));
    assert_dates(&years[..1], "2029-02-28", "2029-02-28");
    assert_dates(&years, "2032-02-29", "2032-02-29");
}

#[test]
fn a_retried_renewal_keeps_the_billing_day_and_a_lapse_does_not() {
    let renewed_on = |time| {
        [
            activated("2026-03-10"),
            sale("A", "2026-03-10"),
            sale("B", time),
        ]
    };
    assert_dates(&renewed_on("2026-04-20"), "2026-05-10", "2026-05-17");
    assert_dates(&renewed_on("2026-04-25"), "2026-05-25", "2026-06-01");
}

#[test]
fn a_payment_after_a_suspension_buys_a_whole_period() {
    let facts = [
        sale("A", "2026-03-10"),
        status(Suspended, "2026-04-11"),
        activated("2026-04-19"),
        sale("B", "2026-04-19"),
    ];
    assert_dates(&facts[..2], "2026-04-10", "2026-04-17");
    assert_dates(&facts, "2026-05-19", "2026-05-26");
}

#[test]
fn cancelling_keeps_what_was_paid_and_is_final() {
    let facts = [
        sale("A", "2026-03-10"),
        status(Cancelled, "2026-03-15"),
        activated("2026-03-20"),
    ];
    assert_dates(&facts, "2026-04-10", "2026-04-10");
    assert_eq!(state_of(&facts).agreement, Some(Cancelled));
}

#[test]
fn a_pending_state_never_replaces_a_later_stage() {
    let facts = [activated("2026-03-10"), status(Pending, "2026-03-11")];
    assert_eq!(state_of(&facts).agreement, Some(Active));
}

#[test]
fn a_failed_renewal_shows_until_the_next_payment() {
    let failed = Fact::Agreement(Agreement {
        last_failed_at: Some(at("2026-04-10")),
        ..snapshot(Active, "2026-03-10")
    });
    let facts = [sale("A", "2026-03-10"), failed, sale("B", "2026-04-15")];
    assert_dates(&facts[..2], "2026-04-10", "2026-04-17");
    assert_eq!(
        state_of(&facts[..2]).payment_failed_at,
        Some(at("2026-04-10"))
    );
    assert_eq!(state_of(&facts).payment_failed_at, None);
}

#[test]
fn a_trial_gives_access_and_billing_starts_where_it_ends() {
    let facts = [
        on_plan("tryout", "2026-03-01T15:00:00Z"),
        sale("A", "2026-03-15T10:00:00Z"),
    ];
    let trial = state_of(&facts[..1]);
    assert_eq!(trial.status(at("2026-03-10")), SubscriptionStatus::Trialing);
    assert_eq!(trial.paid_through, None);
    assert_eq!(trial.access_until, Some(at("2026-03-22T15:00:00Z")));
    assert_dates(&facts, "2026-04-15T15:00:00Z", "2026-04-22T15:00:00Z");
}

#[test]
fn a_trial_needs_approval_and_a_future_start_does_not_stretch_it() {
    let on_trial_plan = |state| {
        state_of(&[Fact::Agreement(Agreement {
            plan: Some(name("P-tryout")),
            starts_at: Some(at("2036-01-01")),
            ..snapshot(state, "2026-03-01")
        })])
    };
    assert_eq!(on_trial_plan(Pending).access_until, None);
    assert_eq!(on_trial_plan(Active).trial_ends_at, Some(at("2026-03-15")));
}

#[test]
fn a_change_of_plan_waits_for_the_next_payment() {
    let facts = [
        activated("2026-03-10"),
        sale("A", "2026-03-10"),
        on_plan("yearly", "2026-03-20"),
        sale_of("50", "B", "2026-04-10"),
    ];
    let revised = state_of(&facts[..3]);
    assert_eq!(
        (&*revised.plan, revised.next_plan.as_deref()),
        ("basic", Some("yearly"))
    );
    let renewed = state_of(&facts);
    assert_eq!((&*renewed.plan, renewed.next_plan), ("yearly", None));
    assert_dates(&facts, "2027-04-10", "2027-04-17");
}

#[test]
fn a_reported_payment_stands_in_for_its_sale_and_is_not_counted_twice() {
    let reporting = |time| {
        Fact::Agreement(Agreement {
            last_paid_at: Some(at(time)),
            ..snapshot(Active, time)
        })
    };
    let facts = [
        reporting("2026-03-10"),
        sale("A", "2026-03-10T00:00:03Z"),
        reporting("2026-04-09T10:00:00Z"),
    ];
    assert_dates(&facts[..1], "2026-04-10", "2026-04-17");
    assert_dates(&facts[..2], "2026-04-10T00:00:03Z", "2026-04-17T00:00:03Z");
    assert_dates(&facts, "2026-05-10T00:00:03Z", "2026-05-17T00:00:03Z");

    let refunded = [&facts[..2], &[refund("R", "A", "5")]].concat();
    assert_eq!(state_of(&refunded).access_until, None);
}

#[test]
fn prepaid_periods_add_up_and_start_afresh_after_a_gap() {
    let facts = [
        prepaid("A", "basic", "2026-01-31"),
        prepaid("B", "basic", "2026-02-05"),
        prepaid("C", "basic", "2026-04-02"),
    ];
    assert_dates(&facts[..2], "2026-03-31", "2026-03-31");
    assert_dates(&facts, "2026-05-02", "2026-05-02");
}
