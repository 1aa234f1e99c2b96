use serde_json::json;

use super::*;
use crate::books::tests::calendar;
use crate::money::Currency;
use crate::testing::{at, name, usd};

/// `payments` are (moment, cents, days).
fn payers(count: u32, first_moment: usize, payments: &[(usize, i64, i64)]) -> Payers {
    let holding = |&(moment, amount, days)| Holding {
        moment,
        currency: Currency::USD,
        amount,
        days,
    };
    Payers {
        count,
        first_moment,
        holdings: payments.iter().map(holding).collect(),
    }
}

/// In dollars a month, at the start of January and at the end of each month:
///
/// | Who              | Start | Jan | Feb | Mar |
/// |------------------|-------|-----|-----|-----|
/// | Two steady ones  | 2×10  | 2×10| 2×10| 2×10|
/// | Yearly, at 120   | 10    | 10  | 10  | 10  |
/// | Leaves, returns  | 10    | 10  |     | 10  |
/// | Half price first |       | 5   | 10  | 10  |
/// | Goes down, goes  |       | 25  | 10  |     |
/// | Weekly, at 7     |       |     |     |30.44|
#[test]
fn a_case_worked_by_hand() {
    let payers = [
        payers(
            2,
            0,
            &[(0, 1000, 31), (1, 1000, 31), (2, 1000, 28), (3, 1000, 31)],
        ),
        payers(1, 0, &[0, 1, 2, 3].map(|moment| (moment, 12_000, 365))),
        payers(1, 0, &[(0, 1000, 31), (1, 1000, 31), (3, 1000, 31)]),
        payers(1, 1, &[(1, 500, 31), (2, 1000, 28), (3, 1000, 31)]),
        payers(1, 1, &[(1, 2500, 31), (2, 1000, 28)]),
        payers(1, 3, &[(3, 700, 7)]),
    ];
    let trials = [TrialCount {
        moment: 1,
        ended: 3,
        converted: 2,
    }];
    let months = ["2026-01", "2026-02", "2026-03"].map(name);
    let growth = Growth::of(&months, &payers, &trials).unwrap();

    let people = |it: &GrowthMonth| (it.subscribers, it.joined, it.lost, it.subscriber_churn);
    assert_eq!(
        Vec::from_iter(growth.months.iter().map(people)),
        [
            (6, 2, 0, Some(0.0)),
            (5, 0, 1, Some(0.1667)),
            (6, 2, 1, Some(0.1429))
        ]
    );
    let revenue = || growth.months.iter().map(|it| &it.revenue[0]);
    let amounts = |it: &RecurringRevenue| {
        [
            it.mrr,
            it.new,
            it.expansion,
            it.reactivation,
            it.contraction,
            it.churn,
        ]
    };
    assert_eq!(
        Vec::from_iter(revenue().map(amounts)),
        [
            ["70", "30", "0", "0", "0", "0"].map(usd),
            ["50", "0", "5", "0", "15", "10"].map(usd),
            ["80.44", "30.44", "0", "10", "0", "10"].map(usd),
        ]
    );
    // February lost 25 of 70, and gained 5. March lost 10 of 50, and won 10 back.
    assert_eq!(
        Vec::from_iter(revenue().map(|it| (it.gross_churn.unwrap(), it.net_churn.unwrap()))),
        [(0.0, 0.0), (0.3571, 0.2857), (0.2, 0.0)]
    );
    assert_eq!(
        Vec::from_iter(growth.months.iter().map(|it| it.trial_conversion)),
        [Some(0.6667), None, None]
    );
    assert_eq!(
        json!(growth.cohorts),
        json!([{ "month": "2026-01", "retained": [2, 2, 1] }, { "month": "2026-03", "retained": [1] }])
    );
}

fn sum(currency: &str, is_deposit: u8, plan: Option<&str>, gross: i64) -> Sum {
    let fields = json!({
        "currency": currency, "is_deposit": is_deposit, "plan": plan, "payments": 1, "gross": gross,
        "refunds": 100, "chargebacks": 20, "fees": 3, "tax": 0, "unknown_fees": 0,
    });
    serde_json::from_value(fields).unwrap()
}

#[test]
fn currencies_and_deposits_are_kept_apart() {
    let entry = || MonthEntry::of(&calendar("UTC"), &name("2026-03"));
    let sums = [
        sum("USD", 0, None, 500),
        sum("USD", 0, Some("gold"), 2500),
        sum("JPY", 0, Some("gold"), 800),
        sum("USD", 1, None, 9900),
    ];
    let report = MonthReport::of(entry(), &sums).unwrap();
    let nets = |all: &[Figures]| Vec::from_iter(all.iter().map(|it| it.net.to_string()));
    assert_eq!(nets(&report.totals), ["677 JPY", "27.54 USD"]);
    assert_eq!(nets(&report.deposits), ["97.77 USD"]);
    let plans = report.by_plan.iter().map(|it| it.name.as_deref());
    assert_eq!(Vec::from_iter(plans), [Some("gold"), Some("gold"), None]);

    let huge = [(); 2].map(|()| sum("USD", 0, None, crate::money::MAX_MINOR_UNITS));
    assert!(
        MonthReport::of(entry(), &huge)
            .unwrap_err()
            .message
            .contains("more than")
    );
}

#[test]
fn a_month_closes_once_it_has_ended_in_its_zone_and_all_is_booked() {
    let entry = MonthEntry::of(&calendar("Europe/Berlin"), &name("2026-03"));
    let check = |has_unbooked, now| check_closing(&entry, has_unbooked, at(now)).is_ok();
    assert!(!check(false, "2026-03-31T21:59:59Z"));
    assert!(check(false, "2026-03-31T22:00:00Z"));
    assert!(!check(true, "2026-04-05"));
}
