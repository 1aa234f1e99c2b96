//! Shorthand for this crate's tests.

use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::billing::{PaymentState, PaymentStatus};
use crate::catalogue::{NewPlan, Plan};
use crate::crypto::{Digest, KeyRing, SigningKeys};
use crate::money::Money;
use crate::providers::Provider;
use crate::refunds::{Refund, RefundStatus};
use crate::time::Timestamp;

/// A date (midnight UTC) or a full RFC 3339 time.
pub fn at(text: &str) -> Timestamp {
    Timestamp::parse(text)
        .or_else(|| Timestamp::parse(&format!("{text}T00:00:00Z")))
        .unwrap()
}

pub fn usd(amount: &str) -> Money {
    Money::parse(amount, "USD").unwrap()
}

pub fn seeded() -> Config {
    Config {
        cases: 512,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn name<T: TryFrom<String, Error: std::fmt::Debug>>(text: &str) -> T {
    text.to_owned().try_into().unwrap()
}

/// A monthly plan at 5 USD with 7 days of grace, whose PayPal plan is `P-<code>`, with these
/// fields changed.
pub fn plan(code: &str, changes: Value) -> Plan {
    let mut fields = json!({
        "code": code,
        "product": "game",
        "tier": code,
        "price": usd("5"),
        "period": "month",
        "grace_days": 7,
        "paypal_plan_id": format!("P-{code}"),
    });
    for (field, value) in changes.as_object().unwrap() {
        fields[field] = value.clone();
    }
    let new: NewPlan = serde_json::from_value(fields).unwrap();
    new.to_plan([0; 12].into(), at("2020-01-01")).unwrap()
}

pub fn signing_keys(seeds: &[&str]) -> SigningKeys {
    let keys: Vec<_> = seeds.iter().map(|it| Digest::of(it).to_string()).collect();
    SigningKeys::new(&KeyRing::parse(&keys.join(",")).unwrap())
}

/// A payment of 5 USD on 10 March 2026, of which `refunded` has gone back.
pub fn payment(status: PaymentStatus, refunded: &str) -> PaymentState {
    PaymentState {
        reference: name("SALE-1"),
        subscription_reference: None,
        player: Some(name("player-1")),
        plan: None,
        status,
        pending_reason: None,
        awaits_owner: false,
        amount: usd("5"),
        asked: usd("5"),
        refunded: usd(refunded),
        dispute: None,
        paid_at: at("2026-03-10"),
        bought: None,
        period: None,
    }
}

/// A refund of 2 USD of that payment, asked for a day later, with no answer yet.
pub fn requested_refund(provider: Provider) -> Refund {
    Refund {
        id: [1; 12].into(),
        payment: [2; 12].into(),
        payment_reference: name("SALE-1"),
        provider,
        connection: [3; 12].into(),
        amount: usd("2"),
        status: RefundStatus::Requested,
        reference: None,
        claim_url: None,
        reason: "Asked for.".into(),
        error: None,
        requested_by: "master".into(),
        created_at: at("2026-03-11"),
    }
}
