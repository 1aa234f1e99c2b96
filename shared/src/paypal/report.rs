//! A subscription as PayPal's API shows it now, read into the same facts that its events give.

use serde_json::Value;

use super::particulars::country_in;
use super::resource::{Resource, reference};
use crate::billing::{
    AgreementState, Charge, ChargeState, Fact, ListedAs, Listing, RefundFact, RefundKind,
};
use crate::checkouts::Checkout;
use crate::time::{Span, Timestamp};

pub struct SubscriptionReport {
    pub facts: Vec<Fact>,
}

impl SubscriptionReport {
    /// From the answers for the subscription and for its transactions.
    pub fn read(subscription: &Value, transactions: &[Value], now: Timestamp) -> Option<Self> {
        let resource = |json| Resource {
            json,
            fallback_time: now,
        };
        let agreement = resource(subscription).agreement(None).ok()?;
        let reference = agreement.subscription.clone();
        let mut facts = resource(subscription).with_last_payment(agreement);
        for transaction in transactions {
            facts.extend(listed_payment(resource(transaction), |charge| Charge {
                agreement: Some(reference.clone()),
                ..charge
            })?);
            facts.extend(listing(transaction, now).map(Fact::Listing));
            facts.extend(country_of(transaction, subscription));
        }
        Some(Self { facts })
    }

    /// Whether the payer has yet to agree to it.
    pub fn is_unapproved(&self) -> bool {
        matches!(&self.facts[..], [Fact::Agreement(it)] if it.state == AgreementState::Pending)
    }

    /// Whether the API has caught up with what an event claimed, so that it can stand in for it.
    /// It can lag behind, and it does not show disputes or the amount of a partial refund.
    pub fn accounts_for(&self, claim: &Fact) -> bool {
        self.facts.iter().any(|fact| match (fact, claim) {
            (Fact::Agreement(now), Fact::Agreement(then)) => {
                now.state_since > then.as_of || (now.state == then.state && now.plan == then.plan)
            }
            (Fact::Agreement(_), Fact::LastPayment(_) | Fact::Particular(_)) => true,
            (Fact::Charge(now), Fact::Charge(then)) => {
                now.payment == then.payment
                    && (now.state == then.state || then.state == ChargeState::Pending)
            }
            (Fact::Charge(now), Fact::Delay(then)) => now.payment == then.payment,
            (Fact::Refund(now), Fact::Refund(then)) => now.payment == then.payment,
            _ => false,
        })
    }
}

/// The payments of an order that sold `prepaid`.
pub fn captures_of(order: &Value, checkout: &Checkout, now: Timestamp) -> Option<Vec<Fact>> {
    let captures = order["purchase_units"][0]["payments"]["captures"].as_array();
    let mut facts = Vec::new();
    for json in captures.into_iter().flatten() {
        facts.extend(listed_payment(
            Resource {
                json,
                fallback_time: now,
            },
            |charge| Charge {
                player: Some(checkout.player.clone()),
                prepaid: checkout.purchase(),
                ..charge
            },
        )?);
        facts.extend(country_of(json, order));
    }
    Some(facts)
}

/// A payment names no payer. Its order or its subscription may.
fn country_of(payment: &Value, bought_under: &Value) -> Option<Fact> {
    Some(country_in(bought_under)?.of(&reference(&payment["id"])?))
}

/// A payment as the API lists it, where one status stands for its refunds as well.
fn listed_payment(resource: Resource, attach: impl Fn(Charge) -> Charge) -> Option<Vec<Fact>> {
    let status = resource.json["status"].as_str().unwrap_or_default();
    let state = match status {
        // The payer has paid one that is HELD. PayPal only keeps it from the seller for a while.
        "COMPLETED" | "HELD" | "PARTIALLY_REFUNDED" | "REFUNDED" => ChargeState::Completed,
        "DECLINED" | "FAILED" => ChargeState::Failed,
        _ => ChargeState::Pending,
    };
    let charge = attach(resource.charge(state).ok()?);
    // The list gives neither the refund's id nor its time.
    let refund = (status == "REFUNDED").then(|| RefundFact {
        at: charge.paid_at,
        refund: charge.payment.clone(),
        payment: charge.payment.clone(),
        kind: RefundKind::Refund,
        amount: None,
    });
    let mut facts = resource.with_delay(charge);
    facts.extend(refund.map(Fact::Refund));
    Some(facts)
}

fn listing(transaction: &Value, now: Timestamp) -> Option<Listing> {
    Some(Listing {
        as_of: now.floor(Span::seconds(1)),
        payment: reference(&transaction["id"])?,
        listed_as: match transaction["status"].as_str()? {
            "COMPLETED" => ListedAs::Kept,
            "PARTIALLY_REFUNDED" => ListedAs::PartlyReturned,
            "REFUNDED" => ListedAs::Returned,
            _ => return None,
        },
    })
}
