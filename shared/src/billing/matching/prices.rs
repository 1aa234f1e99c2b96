//! What a schedule charges for each cycle, and how close an amount must come.

use super::pace::slack;
use crate::billing::Purchase;
use crate::billing::length::{Length, Run};
use crate::catalogue::{Cycle, Schedule};
use crate::money::Money;
use crate::time::Timestamp;

/// The highest rates of VAT are a little under this.
const MOST_TAX_PERCENT: i64 = 30;

/// A price that was changed stays within this of the present one, unless more shows that it is one.
const MOST_DRIFT_PERCENT: i64 = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    /// The price, or as far from it as the last cycle's amount was.
    Exact,
    /// The price and the set-up fee in one sale.
    WithFee,
    /// The price with tax, or an earlier price.
    Near,
}

impl Fit {
    /// The part of a sale that was for its cycle.
    pub fn cycle_amount(self, amount: Option<Money>, price: Money) -> Money {
        amount.filter(|_| self != Self::WithFee).unwrap_or(price)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rate {
    pub cycle: Cycle,
    pub price: Money,
    pub length: Length,
    pub purchase: Purchase,
    /// Whether the time and the payments so far say that this one is next.
    pub is_in_turn: bool,
}

impl Rate {
    pub fn regular(cycle: Cycle) -> Self {
        Self {
            cycle,
            price: cycle.price,
            length: Length::of(cycle, 1),
            purchase: Purchase::Cycle,
            is_in_turn: true,
        }
    }
}

/// The free cycles that a schedule begins with.
pub(in crate::billing) fn free_trial(schedule: &Schedule) -> Option<Length> {
    let free = (schedule.introductory.iter()).take_while(|it| it.cycle.is_free());
    free.map(|it| Length::of(it.cycle, it.times))
        .reduce(Length::and)
}

/// What a schedule may charge at `time`, once `paid` cycles are paid. The one in turn comes first.
pub(super) fn rates(
    schedule: &Schedule,
    starts_at: Option<Timestamp>,
    paid: u32,
    time: Timestamp,
) -> Vec<Rate> {
    let (mut rates, mut overtaken) = (Vec::new(), Vec::new());
    let (mut run, mut cycles) = (starts_at.map(Run::at), 0_u32);
    for (place, it) in schedule.introductory.iter().enumerate() {
        run = run.map(|run| run.plus(Length::of(it.cycle, it.times)));
        if it.cycle.is_free() {
            continue;
        }
        cycles = cycles.saturating_add(it.times);
        let mut rate = Rate {
            purchase: Purchase::Introductory,
            ..Rate::regular(it.cycle)
        };
        let margin = slack(Run::at(time).plus(rate.length).end() - time);
        // Free cycles that follow paid ones come with the last of those.
        if let Some(next) = schedule
            .introductory
            .get(place + 1)
            .filter(|it| it.cycle.is_free() && paid + 1 == cycles)
        {
            rate.length = rate.length.and(Length::of(next.cycle, next.times));
        }
        match (paid < cycles, run.is_none_or(|it| time < it.end() - margin)) {
            (true, true) => rates.push(rate),
            // A sale can be late, or its cycle's start unknown.
            (true, false) => overtaken.push(rate),
            (false, _) => {}
        }
    }
    rates.push(Rate::regular(schedule.regular));
    rates.append(&mut overtaken);
    for rate in &mut rates[1..] {
        rate.is_in_turn = false;
    }
    rates
}

fn is_within(amount: Money, price: Money, below_percent: i64, above_percent: i64) -> bool {
    let (paid, asked) = (amount.minor_units() * 100, price.minor_units());
    amount.currency() == price.currency()
        && (asked * (100 - below_percent)..=asked * (100 + above_percent)).contains(&paid)
}

pub(super) fn is_with_tax(amount: Money, price: Money) -> bool {
    is_within(amount, price, 0, MOST_TAX_PERCENT)
}

pub(super) fn is_near(amount: Money, price: Money) -> bool {
    is_within(amount, price, MOST_DRIFT_PERCENT, MOST_DRIFT_PERCENT)
}

/// A small fee cannot be told from tax, but either way the sale buys its cycle.
pub(super) fn is_sum_with_tax(amount: Money, fee: Money, price: Money) -> bool {
    let sum = Money::new(fee.minor_units() + price.minor_units(), price.currency());
    sum.is_ok_and(|sum| is_with_tax(amount, sum) && !(amount != sum && is_with_tax(amount, fee)))
}

/// How many times `amount` holds `each`, if what is left over can be tax or its rounding.
pub(super) fn multiple(amount: Money, each: Money) -> Option<u32> {
    let (paid, unit) = (amount.minor_units(), each.minor_units());
    let count = (paid + paid / 100).checked_div(unit)?;
    let whole = Money::new(count.checked_mul(unit)?, each.currency()).ok()?;
    is_within(amount, whole, 1, MOST_TAX_PERCENT).then(|| count.try_into().ok())?
}
