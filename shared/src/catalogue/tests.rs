use serde_json::json;

use crate::api::ErrorCode;
use crate::testing::plan;

#[test]
fn grace_suits_the_period_unless_it_is_given() {
    for (period, days) in [
        ("day", 1),
        ("week", 7),
        ("month", 11),
        ("quarter", 11),
        ("year", 11),
    ] {
        for (given, expected) in [(None, days), (Some(0), 0), (Some(30), 30)] {
            let made = plan("basic", json!({ "period": period, "grace_days": given }));
            assert_eq!(made.terms.grace_days, expected, "{period}");
        }
    }
}

#[test]
fn a_tier_that_renews_is_not_sold_again_unless_each_pays_for_its_own_thing() {
    let renewing = [plan("basic", json!({})), plan("land", json!({}))];
    for (fields, is_refused) in [
        (json!({ "tier": "basic" }), true),
        (json!({ "tier": "basic", "period": "year" }), true),
        (json!({ "tier": "basic", "product": "other" }), false),
        (json!({ "tier": "gold" }), false),
        (json!({ "tier": "land" }), false),
        (json!({ "tier": "free", "period": "once" }), false),
    ] {
        let outcome = plan("wanted", fields.clone()).check_not_doubled(&renewing, &["land"]);
        let expected = is_refused.then_some(ErrorCode::AlreadySubscribed);
        assert_eq!(outcome.err().map(|it| it.code), expected, "{fields}");
    }
}
