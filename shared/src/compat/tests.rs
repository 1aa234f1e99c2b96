//! The released methods that have since moved, or been renamed.

use serde_json::json;

use crate::billing::{Action, Books};
use crate::btcpay::Invoice;
use crate::crypto::{Digest, KeyRing, Vault};
use crate::providers::Provider;
use crate::regions::REGION_TIER;
use crate::testing::{at, name, plan};
use crate::webhooks::{Delivery, Envelope};

#[test]
fn post_names_the_subscriptions_that_pay_for_a_region_or_did() {
    let mut books = Books {
        plans: vec![
            plan("land", json!({ "tier": REGION_TIER })),
            plan("gold", json!({})),
        ],
        ..Books::default()
    };
    let grant = |plan: &str| Action::Grant {
        player: name("player-1"),
        plan: name(plan),
        until: at("2027-01-01"),
    };
    let update = books.post(&[
        grant("land").on("G-1", at("2026-03-10")),
        grant("gold").on("G-2", at("2026-03-10")),
    ]);
    assert_eq!(update.region_subscriptions, ["G-1"]);

    books.facts.extend(update.new_facts);
    books
        .subscriptions
        .extend(update.subscriptions.into_iter().map(|it| it.after));
    let change = |reference, plan| [Action::ChangePlan(name(plan)).on(reference, at("2026-03-11"))];
    assert_eq!(
        books.post(&change("G-1", "gold")).region_subscriptions,
        ["G-1"]
    );
    assert_eq!(
        books.post(&change("G-2", "land")).region_subscriptions,
        ["G-2"]
    );
    assert!(
        books
            .post(&change("G-1", "land"))
            .region_subscriptions
            .is_empty()
    );
}

#[test]
fn a_delivery_is_read_by_its_provider() {
    let body =
        json!({ "id": "WH-1", "resource": { "custom": "ann", "payer": { "payer_id": "P1" } } });
    let delivery = Delivery::new(
        Provider::PayPal,
        |_| Some("sent".into()),
        body.to_string().into_bytes(),
    );
    let envelope = Envelope::open(Provider::PayPal, &delivery);
    assert_eq!(
        (
            &*envelope.event_id,
            envelope.mentioned_player().as_deref(),
            envelope.payer()
        ),
        ("WH-1", Some("ann"), Some("P1"))
    );
    assert_eq!(delivery.without_signature().headers.len(), 4);
}

#[test]
fn what_was_sealed_is_what_is_encrypted() {
    let vault = Vault::new(&KeyRing::parse(&Digest::of("key").to_string()).unwrap());
    assert_eq!(
        vault
            .decrypt("row", &vault.seal("row", b"text", [1; 12]))
            .unwrap(),
        b"text"
    );
    assert_eq!(
        vault
            .open("row", &vault.encrypt("row", b"text", [1; 12]))
            .unwrap(),
        b"text"
    );
}

#[test]
fn an_invoices_topics_are_its_references() {
    let fields = json!({ "id": "I1", "currency": "USD", "status": "New" });
    let invoice: Invoice = serde_json::from_value(fields).unwrap();
    assert_eq!(invoice.topics().payments, [name("I1")].into());
}
