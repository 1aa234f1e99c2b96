use serde_json::{Value, json};

use super::template::lines;
use super::wording::ACTIONS;
use super::{Names, actions_matching, sentence};
use crate::audit::{Entry, Outcome, diff};

fn entry(action: &str, (kind, id): (&str, &str), before: Value, after: Value) -> Entry {
    let entry = json!({
        "time": "2026-03-10T12:00:00.000Z",
        "actor": { "type": "user", "id": "u1", "name": "sam@example.com", "level": "staff" },
        "action": action,
        "target": (!id.is_empty()).then(|| json!({ "type": kind, "id": id })),
        "brand_id": 1,
        "changes": diff(&before, &after),
        "result": "success",
        "request_id": crate::id::derive::<crate::id::RequestId>(&["request"]),
        "method": "POST",
    });
    serde_json::from_value(entry).unwrap()
}

/// `known` is by kind and id.
fn told(entry: &Entry, known: &Value) -> String {
    let mut names = Names::default();
    loop {
        let told = sentence(entry, &names);
        let wanted = names.take_wanted();
        if wanted.is_empty() {
            return told;
        }
        for mention in wanted {
            let fields = known[&mention.kind][&mention.id].clone();
            names.learn(mention, fields);
        }
    }
}

fn usd(amount: &str) -> Value {
    json!({ "amount": amount, "currency": "USD" })
}

#[test]
fn a_refund_says_who_how_much_to_whom_and_how_it_ended() {
    let recorded = json!({ "refund": "r1", "amount": usd("2.00"), "status": "pending" });
    let refund = entry("refund.request", ("payment", "m1"), Value::Null, recorded);
    let mut known = json!({
        "payment": { "m1": { "name": "TX1", "amount": usd("5.00"), "player": "p1" } },
        "player": { "p1": { "name": "Ada {target} [x] | y" } },
        "refund_outcome": { "r1": { "name": "link_issued" } },
    });
    let start = "sam@example.com refunded 2.00 USD of the payment TX1 of 5.00 USD by";
    assert_eq!(
        told(&refund, &known),
        format!("{start} Ada {{target}} [x] | y (p1); outcome: link issued.")
    );

    known["player"]["p1"]["name"] = Value::Null;
    assert_eq!(
        told(&refund, &known),
        format!("{start} the player p1; outcome: link issued.")
    );
}

#[test]
fn a_list_gives_what_came_or_went_and_a_flag_chooses_the_verb() {
    let known = json!({ "user": { "u2": { "name": "kim@example.com" } } });
    let scopes = |names: &str| json!({ "scopes": names.split(' ').collect::<Vec<_>>() });
    let grant = entry(
        "scope.grant",
        ("user", "u2"),
        scopes("a"),
        scopes("a b c d e f"),
    );
    assert_eq!(
        told(&grant, &known),
        "sam@example.com granted b, c, d and 2 more to kim@example.com."
    );

    let (on, off) = (json!({ "enabled": true }), json!({ "enabled": false }));
    let edit = entry("brand.edit", ("brand", "2"), on, off);
    assert_eq!(told(&edit, &known), "sam@example.com disabled the brand 2.");
}

#[test]
fn what_is_gone_is_named_as_the_entry_recorded_it() {
    let notice = json!({ "kind": "notice", "title": "Closed" });
    let removal = entry("content.remove", ("content", "c1"), notice, Value::Null);
    assert_eq!(
        told(&removal, &Value::Null),
        "sam@example.com removed the notice “Closed”."
    );
}

#[test]
fn every_action_reads_as_an_attempt_with_nothing_known() {
    for (key, _) in lines(ACTIONS).filter(|(key, _)| !key.contains('?')) {
        let mut refused = entry(key, ("player", "p1"), Value::Null, Value::Null);
        refused.result = Outcome::Deny;
        let told = told(&refused, &Value::Null);
        assert!(
            !told.contains(key) && !told.contains(['{', '[', '|']),
            "{told}"
        );
        assert!(told.starts_with("sam@example.com tried to "), "{told}");
    }

    let mut failed = entry("endpoint.create", ("", ""), Value::Null, Value::Null);
    failed.result = Outcome::Error;
    assert_eq!(
        told(&failed, &Value::Null),
        "sam@example.com tried to add an endpoint, which failed."
    );
}

#[test]
fn an_action_is_found_by_its_code_or_its_verb() {
    for text in ["refund", "Refunded"] {
        assert!(actions_matching(text).contains(&"refund.request".into()));
    }
    assert!(actions_matching("cancel").contains(&"subscription.cancel.intent".into()));
    assert_eq!(actions_matching("juggle"), [""; 0]);
}
