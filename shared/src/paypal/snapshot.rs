//! A subscription as PayPal's API shows it now, read into the same facts that its events give.

use serde_json::Value;

use super::resource::Resource;
use crate::billing::{Charge, ChargeState, Fact, Refund, RefundKind};
use crate::time::Timestamp;

pub struct Snapshot {
    pub facts: Vec<Fact>,
}

impl Snapshot {
    /// From the answers for the subscription and for its transactions.
    pub fn read(subscription: &Value, transactions: &[Value], now: Timestamp) -> Option<Self> {
        let resource = |json| Resource {
            json,
            fallback_time: now,
        };
        let agreement = resource(subscription).agreement(None).ok()?;
        let reference = agreement.subscription.clone();
        let mut facts = vec![Fact::Agreement(agreement)];
        for transaction in transactions {
            let status = transaction["status"].as_str().unwrap_or_default();
            let state = match status {
                "COMPLETED" | "PARTIALLY_REFUNDED" | "REFUNDED" => ChargeState::Completed,
                "DECLINED" | "FAILED" => ChargeState::Failed,
                _ => ChargeState::Pending,
            };
            let charge = Charge {
                agreement: Some(reference.clone()),
                ..resource(transaction).charge(state).ok()?
            };
            if status == "REFUNDED" {
                // The list gives neither the refund's id nor its time.
                facts.push(Fact::Refund(Refund {
                    at: charge.paid_at,
                    refund: charge.payment.clone(),
                    payment: charge.payment.clone(),
                    kind: RefundKind::Refund,
                    amount: None,
                }));
            }
            facts.push(Fact::Charge(charge));
        }
        Some(Self { facts })
    }

    /// Whether the API has caught up with what an event claimed, so that the event adds nothing.
    /// It can lag behind, and it does not show disputes or the amount of a partial refund.
    pub fn accounts_for(&self, claim: &Fact) -> bool {
        self.facts.iter().any(|fact| match (fact, claim) {
            (Fact::Agreement(now), Fact::Agreement(then)) => {
                now.as_of >= then.as_of || (now.state == then.state && now.plan == then.plan)
            }
            (Fact::Charge(now), Fact::Charge(then)) => {
                now.payment == then.payment
                    && (now.state == then.state || then.state == ChargeState::Pending)
            }
            (Fact::Refund(now), Fact::Refund(then)) => now.payment == then.payment,
            _ => false,
        })
    }
}
