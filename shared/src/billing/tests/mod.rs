//! Builders for facts, and books that store what is applied as the worker does.

mod adding_up;
mod bought;
mod entitlement;
mod folding;
mod handovers;
mod holds;
mod kept;
mod model;
mod order;
mod periods;
mod refunds;
mod reversals;
mod script;
mod store;
mod upgrade;

use serde_json::json;

use self::store::Store;
use super::*;
use crate::catalogue::Plan;
use crate::testing::{at, name, plan, usd};

fn catalogue() -> Vec<Plan> {
    vec![
        plan("basic", json!({})),
        plan("gold", json!({ "price": usd("25"), "grace_days": 3 })),
        plan("yearly", json!({ "price": usd("50"), "period": "year" })),
        plan("tryout", json!({ "trial_days": 14 })),
        plan(
            "basic-year",
            json!({ "price": usd("50"), "period": "year", "tier": "basic" }),
        ),
        plan(
            "pass",
            json!({ "price": usd("1"), "period": "day", "grace_days": 1 }),
        ),
        plan("land", json!({})),
        plan("hat", json!({ "period": "once", "tier": "free" })),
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
    for after in (update.payments.iter().map(|it| &it.after)).chain(&update.moved_periods) {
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
    prepaid_by("player-1", id, plan, time)
}

/// A purchase by any player.
fn prepaid_by(player: &str, id: &str, plan: &str, time: &str) -> Fact {
    Fact::Charge(Charge {
        agreement: None,
        player: Some(name(player)),
        prepaid: Some(Prepaid {
            plan: name(plan),
            player: name(player),
        }),
        ..charge(id, time)
    })
}

fn sale_of(amount: &str, id: &str, time: &str) -> Fact {
    Fact::Charge(Charge {
        amount: usd(amount),
        ..charge(id, time)
    })
}

/// A store to which each fact has come by itself.
fn store_of(facts: &[Fact]) -> Store {
    let mut store = Store::new(catalogue());
    for fact in facts {
        store.record(std::slice::from_ref(fact));
    }
    store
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
