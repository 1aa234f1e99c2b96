mod amounts;
mod refunds;

use serde_json::{Value, json};

use super::*;
use crate::billing::{Books, Fact};
use crate::testing::{at, plan};
use crate::webhooks::Reading;

const OCCASION: fn() -> ReadContext = || ReadContext {
    read_at: at("2026-03-20"),
    event_says_settled: false,
    accepted: false,
};

fn books() -> Books {
    Books {
        plans: vec![plan("basic", json!({}))],
        ..Books::default()
    }
}

/// A settled invoice for the plan's price, with these fields changed.
fn invoice(changes: &Value) -> Invoice {
    let mut fields = json!({
        "id": "A",
        "amount": "5.0",
        "paidAmount": "5.0",
        "currency": "USD",
        "status": "Settled",
        "additionalStatus": "None",
        "createdTime": at("2026-03-10").seconds(),
        "metadata": { "player": 42, "plan": "basic" },
    });
    for (field, value) in changes.as_object().unwrap() {
        fields[field] = value.clone();
    }
    serde_json::from_value(fields).unwrap()
}

fn summary(reading: &Reading) -> String {
    match (reading, reading.facts()) {
        (Reading::Hold(hold), _) => format!("held: {}", hold.reason),
        (_, [Fact::Charge(charge), ..]) => {
            let day = &charge.paid_at.to_string()[..10];
            let bought = charge.subscription().unwrap_or("nothing".into());
            format!("{} {bought} {day}", charge.state)
        }
        _ => "ignored".into(),
    }
}

#[test]
fn each_state_of_an_invoice_has_its_outcome() {
    let state = |status, more| json!({ "status": status, "additionalStatus": more });
    let granted_now = "completed basic/42 2026-03-20";
    // The changes to the invoice, what comes of it, and what does if the owner accepts it.
    for (changes, plain, accepted) in [
        (json!({}), "completed basic/42 2026-03-10", granted_now),
        (
            state("Settled", "PaidOver"),
            "completed basic/42 2026-03-10",
            granted_now,
        ),
        (state("Settled", "Marked"), granted_now, granted_now),
        (state("New", "PaidPartial"), "ignored", "ignored"),
        (state("Processing", "None"), "ignored", "ignored"),
        (state("Expired", "None"), "ignored", "ignored"),
        (state("Expired", "PaidLate"), "held: paid_late", granted_now),
        (
            state("Expired", "PaidPartial"),
            "held: paid_partially",
            granted_now,
        ),
        (state("Invalid", "None"), "held: paid_late", granted_now),
        (state("Invalid", "PaidOver"), "held: paid_late", granted_now),
        (state("Settled", "PaidLate"), "held: paid_late", granted_now),
        (
            json!({ "paidAmount": "0.10" }),
            "held: paid_partially",
            granted_now,
        ),
        (
            json!({ "paidAmount": "0" }),
            "held: paid_partially",
            granted_now,
        ),
        (
            json!({ "paidAmount": "4.99" }),
            "completed basic/42 2026-03-10",
            granted_now,
        ),
        (
            json!({ "paidAmount": null }),
            "held: unreadable",
            "held: unreadable",
        ),
        (
            state("Invalid", "Marked"),
            "failed nothing 2026-03-20",
            "failed nothing 2026-03-20",
        ),
        (
            json!({ "status": "Invalid", "paidAmount": "0" }),
            "failed nothing 2026-03-10",
            "failed nothing 2026-03-20",
        ),
        (
            json!({ "amount": "4.99" }),
            "held: wrong_amount",
            granted_now,
        ),
        (
            json!({ "currency": "EUR" }),
            "held: wrong_amount",
            granted_now,
        ),
        (
            json!({ "currency": "DOGE" }),
            "held: unreadable",
            "held: unreadable",
        ),
        (
            json!({ "metadata": null }),
            "held: no_player",
            "held: no_player",
        ),
        (
            json!({ "metadata": { "player": "p" } }),
            "held: no_plan",
            "held: no_plan",
        ),
    ] {
        for (accepted, expected) in [(false, plain), (true, accepted)] {
            let reading = invoice(&changes).read(
                &books(),
                ReadContext {
                    accepted,
                    ..OCCASION()
                },
            );
            assert_eq!(summary(&reading), expected, "{changes}");
        }
    }
}

#[test]
fn an_event_that_says_settled_is_not_believed_over_the_api() {
    let context = ReadContext {
        event_says_settled: true,
        ..OCCASION()
    };
    let reading = invoice(&json!({ "status": "Processing" })).read(&books(), context);
    assert_eq!(summary(&reading), "held: not_settled");
}

#[test]
fn editing_the_metadata_does_not_buy_a_second_thing() {
    let mut books = books();
    let first = invoice(&json!({})).read(&books, OCCASION());
    books.facts.extend(first.facts().to_vec());
    let edited = invoice(&json!({ "metadata": { "player": "other", "plan": "basic" } }));
    assert_eq!(summary(&edited.read(&books, OCCASION())), summary(&first));
}
