//! What Bursar has on record about one invoice.

use std::collections::BTreeMap;

use crate::api::Reference;
use crate::billing::{Asked, Charge, ChargeState, Fact, Prepaid};
use crate::money::Money;

pub(super) struct Record<'a> {
    charges: Vec<&'a Charge>,
    asked: Vec<&'a Asked>,
    /// By pull payment. `None` is the whole.
    pub refunds: BTreeMap<&'a Reference, Option<Money>>,
}

impl<'a> Record<'a> {
    pub fn of(invoice: &Reference, facts: impl IntoIterator<Item = &'a Fact>) -> Self {
        let (mut charges, mut asked, mut refunds) = (Vec::new(), Vec::new(), BTreeMap::new());
        for fact in facts.into_iter().filter(|it| it.payment() == Some(invoice)) {
            match fact {
                Fact::Charge(charge) => charges.push(charge),
                Fact::Asked(it) => asked.push(it),
                Fact::Refund(it) => _ = refunds.insert(&it.refund, it.amount),
                _ => {}
            }
        }
        charges.sort();
        Self {
            charges,
            asked,
            refunds,
        }
    }

    pub fn latest(&self) -> Option<&'a Charge> {
        self.charges.last().copied()
    }

    /// The latest charge, if it stands as paid.
    pub fn paid(&self) -> Option<&'a Charge> {
        self.latest()
            .filter(|it| it.state == ChargeState::Completed)
    }

    pub fn has_failed(&self) -> bool {
        self.latest()
            .is_some_and(|it| it.state == ChargeState::Failed)
    }

    /// The charge that first fulfilled it.
    pub fn fulfilment(&self) -> Option<&'a Charge> {
        (self.charges.iter().copied()).find(|it| it.state == ChargeState::Completed)
    }

    pub fn purchase(&self) -> Option<&'a Prepaid> {
        self.charges.iter().find_map(|it| it.prepaid.as_ref())
    }

    pub fn was_accepted(&self) -> bool {
        self.asked.iter().any(|it| it.accepted)
    }

    /// Whether it was booked at its price, as version 0.1.0 did, and not by what arrived.
    pub fn is_unmeasured(&self) -> bool {
        self.paid().is_some() && self.asked.is_empty()
    }

    /// Whether booking `received` in place of its price would take away, or give back, a period that
    /// a refund had settled. An upgrade does neither.
    pub fn must_stay_unmeasured(&self, received: Money) -> bool {
        let refunded = (self.refunds.values())
            .map(|amount| amount.map_or(i64::MAX, Money::minor_units))
            .fold(0, i64::saturating_add);
        let is_all_back = |amount: Money| refunded > 0 && refunded >= amount.minor_units();
        self.is_unmeasured()
            && (self.paid()).is_some_and(|it| is_all_back(it.amount) != is_all_back(received))
    }
}
