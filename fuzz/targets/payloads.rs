//! What providers send and answer, one JSON value a line, read into facts and applied to the books.
#![no_main]

use bursar_shared::billing::{Books, Fact};
use bursar_shared::btcpay::{Invoice, ReadContext, invoice_to_read};
use bursar_shared::catalogue::{NewPlan, Plan};
use bursar_shared::connections::{delivery_format, mentioned_player};
use bursar_shared::paypal::{SubscriptionReport, Transmission, read_event};
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::Delivery;
use bursar_shared::zaprite::mentioned_order;
use libfuzzer_sys::fuzz_target;
use serde::Deserialize;
use serde_json::{Value, json};

fuzz_target!(|input: &[u8]| {
    let now = Timestamp::from_seconds(1_773_144_000);
    let mut books = Books {
        plans: vec![plan(now)],
        ..Books::default()
    };
    for line in input.split(|&byte| byte == b'\n').take(8) {
        let facts = facts_of(&open(line), &books, now);
        for fact in &facts {
            // A fact that cannot be read back would block every later event of its subscription.
            let stored = serde_json::to_string(fact).unwrap();
            assert_eq!(&serde_json::from_str::<Fact>(&stored).unwrap(), fact);
        }
        let update = books.apply(&facts);
        update.effects();
        for revision in &update.payments {
            assert!(
                revision.after.refunded.minor_units() <= revision.after.amount.minor_units().max(0)
            );
        }
        for revision in &update.subscriptions {
            revision.after.next_reconciliation(now);
            revision.after.reminder(now);
        }
        books.facts.extend(facts);
    }
});

/// The line is the body, and its fields stand in for the headers too.
fn open(line: &[u8]) -> Value {
    let fields: Value = serde_json::from_slice(line).unwrap_or_default();
    let header = |name: &str| fields[name].as_str().map(str::to_owned);
    for provider in [Provider::PayPal, Provider::BtcPay, Provider::Zaprite] {
        let delivery = delivery_format(provider).delivery(header, line.to_vec());
        let stored = Delivery::from_bytes(&delivery.to_bytes()).expect("a delivery reads back");
        assert_eq!(stored.body, line);
        Transmission::parse(&delivery).ok();
        mentioned_player(&delivery_format(provider).envelope(&delivery));
    }
    Delivery::from_bytes(line);
    invoice_to_read(&fields).ok();
    mentioned_order(&fields);
    fields
}

fn facts_of(body: &Value, books: &Books, now: Timestamp) -> Vec<Fact> {
    let mut facts = read_event(body, now).facts().to_vec();
    if let Some(transactions) = body["transactions"].as_array() {
        facts.extend(
            SubscriptionReport::read(body, transactions, now)
                .into_iter()
                .flat_map(|it| it.facts),
        );
    }
    if let Ok(invoice) = Invoice::deserialize(body) {
        let context = ReadContext {
            read_at: now,
            event_says_settled: true,
            accepted: body["accepted"] == true,
        };
        facts.extend_from_slice(invoice.read(books, context).facts());
    }
    facts
}

fn plan(now: Timestamp) -> Plan {
    let fields = json!({
        "code": "gold",
        "product": "game",
        "tier": "gold",
        "price": { "amount": "5.00", "currency": "USD" },
        "period": "month",
        "trial_days": 3,
        "paypal_plan_id": "P-1",
    });
    let new = NewPlan::deserialize(fields).unwrap();
    new.to_plan([0; 12].into(), now).unwrap()
}
