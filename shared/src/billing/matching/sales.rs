//! The sales of a recurring subscription, with those that only its agreement tells of.

use crate::billing::entries::Moment;
use std::collections::BTreeMap;

use super::Matcher;
use super::pace::slack;
use crate::api::Reference;
use crate::billing::length::{Length, Run};
use crate::billing::{Fact, PaymentStatus};
use crate::money::Money;
use crate::time::Timestamp;

pub(super) struct Sale<'a> {
    /// `None` for an agreement's "last payment", which has no id.
    pub payment: Option<&'a Reference>,
    pub status: PaymentStatus,
    pub was_paid: bool,
    pub amount: Option<Money>,
    pub paid_at: Timestamp,
    /// Later than `paid_at` for one that was pending, as an eCheck is.
    pub usable_from: Timestamp,
    pub turn: usize,
}

impl<'a> Matcher<'a, '_> {
    /// In order of time.
    pub(super) fn sales(&self) -> Vec<Sale<'a>> {
        let mut sales = BTreeMap::new();
        for receipt in &self.history.receipts {
            let (state, turn) = (&receipt.state, receipt.turn);

            let sale = Sale {
                payment: Some(&state.reference),
                status: state.status,
                was_paid: receipt.was_paid(),
                amount: Some(state.amount),
                paid_at: state.paid_at,
                usable_from: receipt.usable_from,
                turn,
            };
            sales.insert(Moment::new(state.paid_at, turn), sale);
        }
        // One that is reported stands in for a sale whose own event has not come. It has no id, so
        // it counts only in a cycle that has no other payment, kept or not.
        for (entry, agreement) in self.history.agreements().filter(|(it, _)| !it.is_folded) {
            let Some(paid_at) = agreement.last_paid_at else {
                continue;
            };
            let mut known = sales.keys().map(|it| it.time).chain(self.pace.seen_at);
            if !known.any(|at| self.are_in_one_cycle(at, paid_at)) {
                let sale = Sale {
                    payment: None,
                    status: PaymentStatus::Completed,
                    was_paid: true,
                    amount: self.amount_reported_for(paid_at),
                    paid_at,
                    usable_from: paid_at,
                    turn: entry.turn,
                };
                sales.insert(Moment::new(paid_at, entry.turn), sale);
            }
        }
        sales.into_values().collect()
    }

    fn amount_reported_for(&self, paid_at: Timestamp) -> Option<Money> {
        let amounts = self
            .history
            .entries
            .iter()
            .filter_map(|entry| match entry.fact {
                Fact::LastPayment(it) if it.paid_at == paid_at => Some(it.amount),
                _ => None,
            });
        amounts.min()
    }

    /// Whether two times are too close to be two different renewals.
    fn are_in_one_cycle(&self, a: Timestamp, b: Timestamp) -> bool {
        let (earlier, later) = (a.min(b), a.max(b));
        let cycle = self.phases[self.phase_at(earlier)].schedules[0].regular;
        let next = Run::at(earlier).plus(Length::of(cycle, 1)).end();
        later < next - slack(next - earlier)
    }
}
