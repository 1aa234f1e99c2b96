//! The provider's billing days: when the next payment is due, and which cycle a payment falls in.
//! They do not depend on refunds, nor on the player's other time, since the provider knows of neither.

use serde::{Deserialize, Serialize};

use super::sales::Sale;
use crate::api::Code;
use crate::billing::length::{Length, Run};
use crate::billing::story::Slot;
use crate::catalogue::Cycle;
use crate::money::Money;
use crate::time::{Span, Timestamp};

/// A failed renewal is retried twice, five days apart, and keeps its billing day meanwhile.
pub(super) const RETRY_WINDOW: Span = Span::days(11);

/// Renewals are billed at a fixed hour, so two can be a little less than a period apart.
const BILLING_SLACK: Span = Span::days(2);

/// No sale makes up for more missed cycles than a provider allows to fail.
const MOST_IN_ARREARS: u32 = 999;

pub(super) fn slack(cycle: Span) -> Span {
    BILLING_SLACK.min(cycle.half())
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::billing) struct Pace {
    /// The start and the end of the cycle that is running.
    current: Option<(Timestamp, Run)>,
    pub(super) cycles: u32,
    pub(super) has_paid_fee: bool,
    pub(super) last: Option<LastCycle>,
    /// The time of the latest payment of any kind.
    pub seen_at: Option<Timestamp>,
    /// Whether nothing that comes later could change what that payment bought.
    pub is_sure: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct LastCycle {
    pub plan: Code,
    pub price: Money,
    pub amount: Money,
    pub paid_at: Timestamp,
}

impl LastCycle {
    /// Whether `amount` stands to `price` as this one's did, to within rounding.
    pub fn scales_to(&self, price: Money, amount: Money) -> bool {
        let units = |money: Money| i128::from(money.minor_units());
        let gap = units(amount) * units(self.price) - units(self.amount) * units(price);
        amount.currency() == self.amount.currency()
            && gap.abs() <= units(self.price).max(units(price))
    }
}

impl Pace {
    pub(super) fn starting(starts_at: Option<Timestamp>, first_due: Option<Run>) -> Self {
        Self {
            current: first_due.map(|due| (starts_at.unwrap_or(due.end()), due)),
            cycles: 0,
            has_paid_fee: false,
            last: None,
            seen_at: None,
            is_sure: false,
        }
    }

    pub(super) fn due(&self) -> Option<Timestamp> {
        self.current.map(|(_, due)| due.end())
    }

    /// Loosely, since the billing day is only inferred from earlier payments.
    pub(super) fn is_about_due(&self, time: Timestamp) -> bool {
        (self.current).is_none_or(|(start, due)| {
            time >= due.end() - BILLING_SLACK.max((due.end() - start).half())
        })
    }

    /// How many cycles have begun unpaid by `time`.
    pub(super) fn cycles_due(&self, cycle: Cycle, time: Timestamp) -> u32 {
        let Some((_, due)) = self.current else {
            return 0;
        };
        let start_of = |count| due.plus(Length::of(cycle, count)).end();
        let margin = slack(start_of(1) - due.end());
        let has_begun = |&count: &u32| start_of(count) - margin <= time;
        (0..MOST_IN_ARREARS)
            .take_while(has_begun)
            .last()
            .map_or(0, |count| count + 1)
    }

    /// One that is on time, or can be a retry, keeps the billing day. Any other starts when it can
    /// be used, and one that is early is an extra, which leaves the billing day alone.
    pub(super) fn lay(&mut self, sale: &Sale, length: Length, was_suspended: bool) -> Slot {
        let mut slot = Slot::new(Run::at(sale.usable_from), length);
        let mut billed_from = Run::at(sale.paid_at);
        if let Some((start, due)) = self.current {
            let margin = match self.cycles {
                0 => BILLING_SLACK,
                _ => slack(due.end() - start),
            };
            if sale.paid_at < due.end() - margin {
                return slot;
            }
            let last_retry = (due.end() + RETRY_WINDOW).min(due.plus(length).end());
            let keeps_the_day = |time| time <= due.end() || (time < last_retry && !was_suspended);
            if keeps_the_day(sale.paid_at) {
                billed_from = due;
            }
            if keeps_the_day(sale.usable_from) {
                slot.from = due;
            }
        }
        self.current = Some((billed_from.end(), billed_from.plus(length)));
        slot
    }

    /// The last `count` cycles that have begun.
    pub(super) fn lay_arrears(&mut self, sale: &Sale, cycle: Cycle, count: u32) -> Slot {
        let begun = self.cycles_due(cycle, sale.paid_at);
        let due = self.current.map_or(Run::at(sale.paid_at), |(_, due)| due);
        let after = |cycles| due.plus(Length::of(cycle, cycles));
        self.current = Some((after(begun.saturating_sub(1)).end(), after(begun)));
        Slot::new(after(begun.saturating_sub(count)), Length::of(cycle, count))
    }
}
