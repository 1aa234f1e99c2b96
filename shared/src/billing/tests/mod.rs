//! Builders for facts, and books that store what is applied as the worker does.

mod entitlement;
mod handovers;
mod holds;
mod kept;
mod order;
mod periods;
mod refunds;
mod reversals;

use serde_json::json;

use super::*;
use crate::catalogue::Plan;
use crate::testing::{at, name, plan, usd};

fn catalogue() -> Vec<Plan> {
    vec![
        plan("basic", json!({})),
        plan("gold", json!({ "price": usd("25"), "grace_days": 3 })),
        plan("yearly", json!({ "price": usd("50"), "period": "year" })),
        plan("tryout", json!({ "trial_days": 14 })),
    ]
}

fn empty_books() -> Books {
    Books {
        plans: catalogue(),
        ..Books::default()
    }
}

fn record(books: &mut Books, facts: &[Fact]) -> BillingUpdate {
    let update = books.apply(facts);
    books.facts.extend(update.new_facts.iter().cloned());
    for Revision { after, .. } in &update.subscriptions {
        books
            .subscriptions
            .retain(|it| it.reference != after.reference);
        books.subscriptions.push(after.clone());
    }
    for Revision { after, .. } in &update.payments {
        books.payments.retain(|it| it.reference != after.reference);
        books.payments.push(after.clone());
    }
    books.subscriptions.sort_by_key(|it| it.reference.clone());
    books.payments.sort_by_key(|it| it.reference.clone());
    update
}

fn books_of(facts: &[Fact]) -> Books {
    let mut books = empty_books();
    for fact in facts {
        record(&mut books, std::slice::from_ref(fact));
    }
    books
}

fn state_of(facts: &[Fact]) -> SubscriptionState {
    let [state] = books_of(facts).subscriptions.try_into().unwrap();
    state
}

fn snapshot(state: AgreementState, time: &str) -> Agreement {
    Agreement {
        as_of: at(time),
        subscription: name("I-1"),
        state,
        state_since: at(time),
        player: Some(name("player-1")),
        plan: Some(name("P-basic")),
        starts_at: None,
        last_paid_at: None,
        last_failed_at: None,
        overridden: false,
    }
}

fn status(state: AgreementState, time: &str) -> Fact {
    Fact::Agreement(snapshot(state, time))
}

fn activated(time: &str) -> Fact {
    status(AgreementState::Active, time)
}

fn on_plan(code: &str, time: &str) -> Fact {
    Fact::Agreement(Agreement {
        plan: Some(name(&format!("P-{code}"))),
        ..snapshot(AgreementState::Active, time)
    })
}

fn charge(id: &str, time: &str) -> Charge {
    Charge {
        as_of: at(time),
        payment: name(id),
        state: ChargeState::Completed,
        amount: usd("5"),
        paid_at: at(time),
        player: None,
        agreement: Some(name("I-1")),
        prepaid: None,
    }
}

fn sale(id: &str, time: &str) -> Fact {
    Fact::Charge(charge(id, time))
}

fn prepaid(id: &str, plan: &str, time: &str) -> Fact {
    Fact::Charge(Charge {
        agreement: None,
        player: Some(name("player-1")),
        prepaid: Some(Prepaid {
            plan: name(plan),
            player: name("player-1"),
        }),
        ..charge(id, time)
    })
}

fn returned(kind: RefundKind, id: &str, payment: &str, amount: &str, time: &str) -> Fact {
    Fact::Refund(RefundFact {
        at: at(time),
        refund: name(id),
        payment: name(payment),
        kind,
        amount: Some(usd(amount)),
    })
}

fn refund(id: &str, payment: &str, amount: &str) -> Fact {
    returned(RefundKind::Refund, id, payment, amount, "2026-06-01")
}

fn dispute(payment: &str, state: DisputeState, time: &str) -> Fact {
    Fact::Dispute(Dispute {
        as_of: at(time),
        dispute: name("PP-1"),
        payment: name(payment),
        state,
        amount: Some(usd("5")),
    })
}

/// Asserts the paid-through date and the end of access.
#[track_caller]
fn assert_dates(facts: &[Fact], paid_through: &str, access_until: &str) {
    let state = state_of(facts);
    assert_eq!(
        (state.paid_through, state.access_until),
        (Some(at(paid_through)), Some(at(access_until)))
    );
}
