//! What each payment of a recurring subscription bought.
//!
//! A sale names no cycle and carries no mark of a set-up fee, so it is matched to the terms by its
//! time and its amount.

mod pace;
mod prices;
mod sales;

use super::entries::Moment;
use super::history::{History, Phase};
use super::length::Run;
use super::story::{Paid, Slot};
use super::{Action, NextCharge, Purchase};
use crate::catalogue::{Plan, Schedule};
use crate::money::Money;
use crate::time::{Span, Timestamp};
use pace::{LastCycle, RETRY_WINDOW};
use prices::{Fit, Rate};
use sales::Sale;

pub(super) use pace::Pace;
pub(super) use prices::free_trial;

/// The clocks of a provider's sales and of its subscriptions differ by up to this.
const CLOCK_SKEW: Span = Span::hours(1);

/// A set-up fee is taken within this of signing up.
const SIGN_UP: Span = Span::days(1);

pub(super) struct Matcher<'a, 'p> {
    history: &'a History<'a>,
    phases: &'p [Phase<'a>],
    /// When its cycles begin, if that is known.
    starts_at: Option<Timestamp>,
    /// The owner has accepted whatever it charges.
    has_own_terms: bool,
    pace: Pace,
}

/// What a sale is taken for.
enum Match<'a> {
    Cycle(&'a Plan, Rate, Fit),
    Arrears(&'a Plan, Rate, u32),
    Fee,
}

impl<'a, 'p> Matcher<'a, 'p> {
    /// `first_due` is when the first payment is due, after a trial or a late start.
    pub fn new(
        history: &'a History<'a>,
        phases: &'p [Phase<'a>],
        starts_at: Option<Timestamp>,
        first_due: Option<Run>,
        has_own_terms: bool,
    ) -> Self {
        let carried = history.carry.and_then(|it| it.pace.clone());
        Self {
            history,
            phases,
            starts_at,
            has_own_terms,
            pace: carried.unwrap_or_else(|| Pace::starting(starts_at, first_due)),
        }
    }

    pub fn run(&mut self) -> Vec<Paid<'a>> {
        let sales = self.sales();
        (sales.iter().enumerate())
            .filter_map(|(place, sale)| self.take(sale, &sales[place + 1..]))
            .collect()
    }

    /// After [`Self::run`]. Whatever the last cycle cost beyond its price, such as tax, comes again.
    pub fn next_charge(&self) -> Option<NextCharge> {
        let (at, place) = (self.pace.due()?, self.phases.len().checked_sub(1)?);
        let price = self.rates(place, at).first()?.price;
        let last = (self.pace.last.as_ref())
            .filter(|it| it.price == price && it.plan == self.phases[place].plan.code);
        let amount = last.map_or(price, |it| it.amount);
        Some(NextCharge { at, amount })
    }

    fn take(&mut self, sale: &Sale<'a>, later: &[Sale<'a>]) -> Option<Paid<'a>> {
        let mut plan = self.phases[self.phase_at(sale.paid_at)].plan;
        let found = sale.was_paid.then(|| self.explain(sale, later));
        if sale.payment.is_none() && matches!(found, Some(None)) {
            return None;
        }
        self.pace.seen_at = Some(sale.paid_at);
        self.pace.is_sure = false;
        let (bought, slot) = match found {
            None => (None, None),
            Some(None) => (Some(Purchase::Unexplained), None),
            Some(Some(Match::Fee)) => {
                self.pace.has_paid_fee = true;
                match self.history.upgrade() {
                    Some(terms) => (
                        Some(Purchase::Upgrade),
                        Some(Slot::of_upgrade(terms, sale.usable_from)),
                    ),
                    None => (Some(Purchase::SetUpFee), None),
                }
            }
            Some(Some(Match::Cycle(its_plan, rate, fit))) => {
                plan = its_plan;
                let slot = self.pace.lay(sale, rate.length, self.was_suspended(sale));
                self.note_cycle(sale, plan, rate, fit.cycle_amount(sale.amount, rate.price));
                self.pace.has_paid_fee |= fit == Fit::WithFee;
                self.pace.is_sure = fit == Fit::Exact && sale.payment.is_some();
                (Some(rate.purchase), Some(slot))
            }
            Some(Some(Match::Arrears(its_plan, rate, count))) => {
                plan = its_plan;
                // Reactivation moves the billing day, so the missed cycles lie before the sale.
                let slot = match self.was_suspended(sale) {
                    true => self.pace.lay(sale, rate.length, true),
                    false => self.pace.lay_arrears(sale, rate.cycle, count),
                };
                let each = (sale.amount).map(|it| it.portion(it.minor_units() / i64::from(count)));
                self.note_cycle(sale, plan, rate, each.unwrap_or(rate.price));
                (Some(Purchase::Arrears), Some(slot))
            }
        };
        Some(Paid {
            moment: Moment::new(sale.paid_at, sale.turn),
            payment: sale.payment,
            status: sale.status,
            plan: &plan.code,
            bought,
            slot,
            pace: Some(self.pace.clone()),
        })
    }

    fn note_cycle(&mut self, sale: &Sale, plan: &Plan, rate: Rate, amount: Money) {
        self.pace.cycles += 1;
        self.pace.last = Some(LastCycle {
            plan: plan.code.clone(),
            price: rate.price,
            amount,
            paid_at: sale.paid_at,
        });
    }

    /// The surest explanations come first.
    fn explain(&self, sale: &Sale<'a>, later: &[Sale<'a>]) -> Option<Match<'a>> {
        if let Some(plan) = self.named_by_the_owner(sale) {
            let rate = Rate::regular(plan.terms.schedule().regular);
            return Some(Match::Cycle(plan, rate, Fit::Near));
        }
        let place = self.phase_at(sale.paid_at);
        let (plan, in_turn) = (self.phases[place].plan, self.rates(place, sale.paid_at)[0]);
        let Some(amount) = sale.amount else {
            let may_be_the_fee = self.fees(sale).next().is_some();
            return Some(if may_be_the_fee {
                Match::Fee
            } else {
                Match::Cycle(plan, in_turn, Fit::Near)
            });
        };
        let is_fee = |fits: fn(Money, Money) -> bool| {
            self.fees(sale)
                .any(|fee| fits(amount, fee))
                .then_some(Match::Fee)
        };
        let (likely, unlikely) = self.phases_for(sale, place, later);
        let cycle_among =
            |places: &[usize], fit| places.iter().find_map(|&it| self.as_cycle(it, sale, fit));
        (is_fee(|amount, fee| amount == fee))
            .or_else(|| cycle_among(&likely, Fit::Exact))
            .or_else(|| cycle_among(&[place], Fit::WithFee))
            .or_else(|| self.as_arrears(place, sale, amount))
            .or_else(|| is_fee(prices::is_with_tax))
            .or_else(|| self.as_unnamed_fee(place, sale, amount, later))
            .or_else(|| cycle_among(&likely, Fit::Near))
            .or_else(|| cycle_among(&unlikely, Fit::Exact))
            .or_else(|| cycle_among(&unlikely, Fit::Near))
            .or_else(|| {
                let is_its_price = self.has_own_terms || self.recurs(sale, in_turn, later);
                is_its_price.then_some(Match::Cycle(plan, in_turn, Fit::Near))
            })
    }

    fn named_by_the_owner(&self, sale: &Sale) -> Option<&'a Plan> {
        self.history
            .actions()
            .rev()
            .find_map(|action| match action {
                Action::CountAs { payment, plan } if Some(payment) == sale.payment => {
                    self.history.plan(plan)
                }
                _ => None,
            })
    }

    fn phase_at(&self, time: Timestamp) -> usize {
        (self.phases.iter().rposition(|it| it.since <= time)).unwrap_or(0)
    }

    /// The plans that a sale is likely to be for, and those that it is for only if nothing else
    /// fits. The provider can take the old price once more, or tell of a change after charging it.
    fn phases_for(&self, sale: &Sale, place: usize, later: &[Sale]) -> (Vec<usize>, Vec<usize>) {
        let (mut likely, mut unlikely) = (vec![place], Vec::new());
        if let Some(previous) = place.checked_sub(1) {
            let code = &self.phases[previous].plan.code;
            if self.pace.last.as_ref().is_none_or(|it| it.plan == *code) {
                let is_recent = sale.paid_at < self.phases[place].since + RETRY_WINDOW;
                (if is_recent {
                    &mut likely
                } else {
                    &mut unlikely
                })
                .push(previous);
            }
        }
        if let Some(next) = self.phases.get(place + 1) {
            if next.since < sale.paid_at + CLOCK_SKEW {
                likely.push(place + 1);
            } else if !later
                .iter()
                .any(|it| it.was_paid && it.paid_at < next.since)
                && self.pace.is_about_due(sale.paid_at)
            {
                unlikely.push(place + 1);
            }
        }
        (likely, unlikely)
    }

    /// What a phase may charge. The one whose turn it is comes first.
    fn rates(&self, place: usize, time: Timestamp) -> Vec<Rate> {
        let schedules = self.phases[place].schedules.iter();
        let of = |schedule: &Schedule| match place {
            0 => prices::rates(schedule, self.starts_at, self.pace.cycles, time),
            _ => vec![Rate::regular(schedule.regular)],
        };
        schedules.flat_map(of).collect()
    }

    fn as_cycle(&self, place: usize, sale: &Sale, fit: Fit) -> Option<Match<'a>> {
        let (amount, is_due) = (sale.amount?, self.pace.is_about_due(sale.paid_at));
        let is_as_before =
            |price| (self.pace.last.as_ref()).is_some_and(|it| it.scales_to(price, amount));
        let rates = self.rates(place, sale.paid_at);
        let rate = rates.iter().find(|rate| match fit {
            Fit::Exact => {
                amount == rate.price || (is_due && rate.is_in_turn && is_as_before(rate.price))
            }
            Fit::WithFee => self
                .fees(sale)
                .any(|fee| prices::is_sum_with_tax(amount, fee, rate.price)),
            Fit::Near => is_due && rate.is_in_turn && prices::is_near(amount, rate.price),
        })?;
        Some(Match::Cycle(self.phases[place].plan, *rate, fit))
    }

    /// A multiple of the price, where at least that many cycles have fallen due.
    fn as_arrears(&self, place: usize, sale: &Sale, amount: Money) -> Option<Match<'a>> {
        let plan = self.phases[place].plan;
        self.rates(place, sale.paid_at)
            .into_iter()
            .find_map(|rate| {
                let last = (self.pace.last.as_ref()).filter(|it| it.price == rate.price);
                let count = prices::multiple(amount, last.map_or(rate.price, |it| it.amount))?;
                (2..=self.pace.cycles_due(rate.cycle, sale.paid_at))
                    .contains(&count)
                    .then_some(Match::Arrears(plan, rate, count))
            })
    }

    /// The set-up fees that a sale could be.
    fn fees(&self, sale: &Sale) -> impl Iterator<Item = Money> {
        let is_possible = self.is_at_sign_up(sale);
        (self.phases[0].schedules.iter())
            .filter_map(move |it| it.set_up_fee.filter(|_| is_possible))
    }

    fn is_at_sign_up(&self, sale: &Sale) -> bool {
        let is_soon_after = |time: Timestamp| sale.paid_at < time + SIGN_UP;
        !self.pace.has_paid_fee
            && self.pace.cycles <= 1
            && self.starts_at.is_none_or(is_soon_after)
            && (self.pace.last.as_ref()).is_none_or(|it| is_soon_after(it.paid_at))
    }

    /// A second sale at sign-up, beside the one for the first cycle, is a fee that the terms lack.
    fn as_unnamed_fee(
        &self,
        place: usize,
        sale: &Sale,
        amount: Money,
        later: &[Sale],
    ) -> Option<Match<'a>> {
        let rate = self.rates(place, sale.paid_at)[0];
        let is_the_cycle = |it: &Sale| {
            it.was_paid
                && it.paid_at < sale.paid_at + CLOCK_SKEW
                && it
                    .amount
                    .is_some_and(|it| it != amount && prices::is_near(it, rate.price))
        };
        let has_its_cycle = match &self.pace.last {
            Some(last) => sale.paid_at < last.paid_at + CLOCK_SKEW && amount != last.amount,
            None => later.iter().any(is_the_cycle) && !prices::is_with_tax(amount, rate.price),
        };
        let may_have_a_fee = !self.phases[0].is_read || amount < rate.price;
        (self.is_at_sign_up(sale) && has_its_cycle && may_have_a_fee).then_some(Match::Fee)
    }

    /// An amount that comes again one cycle later is that subscriber's price, whatever it is.
    fn recurs(&self, sale: &Sale, rate: Rate, later: &[Sale]) -> bool {
        let due = Run::at(sale.paid_at).plus(rate.length).end();
        let leeway = RETRY_WINDOW.min((due - sale.paid_at).half());
        self.pace.is_about_due(sale.paid_at)
            && (later.iter().find(|it| it.was_paid)).is_some_and(|next| {
                next.amount == sale.amount && (next.paid_at - due).abs() <= leeway
            })
    }

    fn was_suspended(&self, sale: &Sale) -> bool {
        let last_paid_at = self.pace.last.as_ref().map(|it| it.paid_at);
        self.history
            .was_suspended_between(last_paid_at, sale.paid_at)
    }
}
