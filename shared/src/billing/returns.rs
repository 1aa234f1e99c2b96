//! When, and by which way, a payment's money went back or returned. The facts are played in order of
//! time through the rule that gives `refunded`, so the steps always add up to that.

use std::collections::BTreeMap;

use super::returned::{Returned, latest_of_each};
use super::{Fact, PaymentState, RefundFact, RefundKind};
use crate::api::Reference;
use crate::time::{Span, Timestamp};

/// Bursar dates its own refund by the request. A provider's time that is this much later shows that
/// the refund was only made on a later try.
const PROMPT_REFUND: Span = Span::hours(1);

#[derive(Debug)]
pub struct Return<'a> {
    /// Names the step, whichever other facts there are.
    pub key: String,
    /// `None` for a refund that is known only from the payment's status.
    pub at: Option<Timestamp>,
    pub reference: &'a Reference,
    pub is_refund: bool,
    /// Less than zero where the money came back to the seller.
    pub minor_units: i64,
}

impl PaymentState {
    /// `facts` are those about this payment, in their own order.
    pub fn returns<'a>(&self, facts: &[&'a Fact]) -> Vec<Return<'a>> {
        let mut steps = BTreeMap::<String, (Return, Vec<&Fact>)>::new();
        for &fact in facts {
            if let Some(step) = step_of(fact, facts) {
                let (_, told_by) = steps.entry(step.key.clone()).or_insert((step, Vec::new()));
                told_by.push(fact);
            }
        }
        let mut steps = Vec::from_iter(steps.into_values());
        steps.sort_by_key(|(step, told_by)| (step.at.is_none(), step.at, told_by[0]));

        let (mut told, mut total, mut returns) = (Vec::new(), 0, Vec::new());
        for (step, told_by) in steps {
            told.extend(told_by);
            told.sort();
            let before = std::mem::replace(&mut total, self.returned_by(&told));
            if total != before {
                returns.push(Return {
                    minor_units: total - before,
                    ..step
                });
            }
        }
        returns
    }

    fn returned_by(&self, facts: &[&Fact]) -> i64 {
        let (mut refunds, mut disputes, mut listings) = (Vec::new(), Vec::new(), Vec::new());
        for fact in facts {
            match fact {
                Fact::Refund(it) => refunds.push(it),
                Fact::Dispute(it) => disputes.push(it),
                Fact::Listing(it) => listings.push(it),
                _ => {}
            }
        }
        let returned = Returned::of(self.amount, &refunds, &latest_of_each(&disputes), &listings);
        self.amount.portion(returned.total()).minor_units()
    }
}

fn step_of<'a>(fact: &'a Fact, facts: &[&Fact]) -> Option<Return<'a>> {
    let (key, at, reference) = match fact {
        Fact::Refund(it) if it.is_only_listed() => ("listed".to_owned(), None, &it.refund),
        Fact::Refund(it) if it.kind == RefundKind::Refund => {
            let (name, at) = match times_of(it, facts) {
                (first, last) if last - first > PROMPT_REFUND => ("late_refund", last),
                (first, _) => ("refund", first),
            };
            (format!("{name}:{}", it.refund), Some(at), &it.refund)
        }
        Fact::Refund(it) => {
            let key = format!("reversal:{}:{}", it.refund, it.at);
            (key, Some(it.at), &it.refund)
        }
        Fact::Dispute(it) => {
            let key = format!("dispute:{}:{}", it.dispute, it.as_of);
            (key, Some(it.as_of), &it.dispute)
        }
        Fact::Listing(it) => (format!("listing:{}", it.as_of), Some(it.as_of), &it.payment),
        _ => return None,
    };
    Some(Return {
        key,
        at,
        reference,
        is_refund: matches!(fact, Fact::Refund(it) if it.kind == RefundKind::Refund),
        minor_units: 0,
    })
}

/// The first and the last time that the same refund has been given.
fn times_of(refund: &RefundFact, facts: &[&Fact]) -> (Timestamp, Timestamp) {
    (facts.iter()).fold((refund.at, refund.at), |(first, last), fact| match fact {
        Fact::Refund(it) if (&it.refund, it.kind) == (&refund.refund, refund.kind) => {
            (first.min(it.at), last.max(it.at))
        }
        _ => (first, last),
    })
}
