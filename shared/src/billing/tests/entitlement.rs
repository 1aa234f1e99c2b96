use super::*;
use crate::providers::Provider;

fn entitlement(plans: Vec<Plan>, facts: &[Fact], now: &str) -> Entitlement {
    let mut books = Books {
        plans,
        ..Books::default()
    };
    record(&mut books, facts);
    let records = books.subscriptions.iter().map(|state| SubscriptionRecord {
        id: [0; 12].into(),
        provider: Provider::BtcPay,
        plan: books
            .plans
            .iter()
            .find(|it| it.code == state.plan)
            .unwrap()
            .clone(),
        state: state.clone(),
        created_at: at("2026-01-01"),
    });
    Entitlement::of(
        name("player-1"),
        Default::default(),
        records.collect(),
        at(now),
    )
}

#[test]
fn the_dearest_active_plan_gives_the_tier_and_its_own_date() {
    let facts = [
        prepaid("A", "yearly", "2026-01-01"),
        prepaid("B", "gold", "2026-03-01"),
    ];
    for (now, active, tier, paid_through) in [
        ("2026-03-15", true, "gold", "2026-04-01"),
        ("2026-04-01", true, "yearly", "2027-01-01"),
        ("2027-01-01", false, "free", "2027-01-01"),
    ] {
        let answer = entitlement(catalogue(), &facts, now);
        assert_eq!(
            (answer.active, &*answer.tier, answer.paid_through),
            (active, tier, Some(at(paid_through)))
        );
    }
}

#[test]
fn rank_beats_price_and_benefits_are_pooled() {
    let plans = vec![
        plan(
            "a",
            json!({ "rank": 1, "features": ["x"], "limits": { "ships": 9, "bases": 1 } }),
        ),
        plan(
            "b",
            json!({ "price": usd("99"), "features": ["y"], "limits": { "ships": 3 } }),
        ),
        plan(
            "lapsed",
            json!({ "rank": 2, "features": ["z"], "limits": { "ships": 99 } }),
        ),
    ];
    let facts = [
        prepaid("A", "a", "2026-03-01"),
        prepaid("B", "b", "2026-03-01"),
        prepaid("C", "lapsed", "2026-01-01"),
    ];
    let answer = json!(entitlement(plans, &facts, "2026-03-15"));
    assert_eq!(answer["tier"], "a");
    assert_eq!(answer["features"], json!(["x", "y"]));
    assert_eq!(answer["limits"], json!({ "bases": 1, "ships": 9 }));
}

#[test]
fn items_crowd_out_neither_the_tier_nor_one_another() {
    let (mut plans, mut facts) = (catalogue(), Vec::new());
    for code in (0..150).map(|n| format!("a{n}")) {
        plans.push(plan(
            &code,
            json!({ "period": "once", "tier": "free", "features": [code] }),
        ));
        facts.push(prepaid(&code, &code, "2026-01-01"));
    }
    facts.push(prepaid("B", "gold", "2026-03-01"));
    for (now, tier) in [("2026-03-15", "gold"), ("2026-05-01", "free")] {
        let answer = entitlement(plans.clone(), &facts, now);
        assert_eq!((&*answer.tier, answer.features.len()), (tier, 150));
        assert_eq!(answer.subscriptions.len(), 100);
        assert_eq!(&*answer.subscriptions[99].plan, "gold");
    }
}
