//! Recurring revenue, subscribers, churn, trials and retention. Each compares who was paying what at
//! the end of one month and of the next.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::month::sum_as_money;
use crate::api::{ApiError, Bounded};
use crate::books::Month;
use crate::money::{Currency, Money};

/// In ten-thousandths of a day, as 365.25 days make twelve.
const MONTH: i64 = 304_375;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct GrowthQuery {
    /// How many months to give, ending with this one. The default is 12.
    months: Option<Bounded<1, 36>>,
}

impl GrowthQuery {
    pub fn months(&self) -> usize {
        self.months.map_or(12, Bounded::get) as usize
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Growth {
    /// Oldest first. The last is this month so far.
    pub months: Vec<GrowthMonth>,
    pub cohorts: Vec<Cohort>,
}

/// A rate is a share from 0 to 1, and null where there is nothing to divide by.
#[derive(Debug, Serialize, JsonSchema)]
pub struct GrowthMonth {
    pub month: Month,
    /// Players who were paying at its end.
    pub subscribers: u32,
    /// New ones, and those who came back.
    pub joined: u32,
    pub lost: u32,
    /// `lost` ÷ (subscribers at its start + `joined`).
    pub subscriber_churn: Option<f64>,
    pub trials_ended: u32,
    /// Those of them that have paid for a period.
    pub trials_converted: u32,
    pub trial_conversion: Option<f64>,
    /// One for each currency.
    pub revenue: Vec<RecurringRevenue>,
}

/// MRR at a month's end, and the changes that led to it. Losses are above zero.
#[derive(Debug, Serialize, JsonSchema)]
pub struct RecurringRevenue {
    pub mrr: Money,
    pub new: Money,
    pub expansion: Money,
    pub reactivation: Money,
    pub contraction: Money,
    pub churn: Money,
    /// (`churn` + `contraction`) ÷ MRR at its start.
    pub gross_churn: Option<f64>,
    /// The same, less `expansion` and `reactivation`. It can be below zero.
    pub net_churn: Option<f64>,
}

/// The subscribers who first paid in one month.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Cohort {
    pub month: Month,
    /// How many were paying at the end of that month, and of each since.
    pub retained: Vec<u32>,
}

/// Players who paid the same over the months. Moment 0 is the start of the first month, and moment
/// `n` is the end of the `n`th.
#[derive(Debug)]
pub struct Payers {
    pub count: u32,
    /// The first moment after their first payment for a period.
    pub first_moment: usize,
    pub holdings: Vec<Holding>,
}

/// The payment that one subscription lived on at one moment.
#[derive(Debug, Deserialize)]
pub struct Holding {
    pub moment: usize,
    pub currency: Currency,
    /// Minor units, without tax.
    pub amount: i64,
    /// Of the period that it bought.
    pub days: i64,
}

/// The trials that ended in the month before this moment.
#[derive(Debug, Deserialize)]
pub struct TrialCount {
    pub moment: usize,
    pub ended: u32,
    pub converted: u32,
}

impl Holding {
    /// A period within three days of whole months counts as those, so February is no dearer than March.
    fn monthly(&self) -> i64 {
        let length = self.days.max(1) * 10_000;
        let months = (length + MONTH / 2) / MONTH;
        let (times, over) = match months > 0 && (length - months * MONTH).abs() <= 30_000 {
            true => (1, months),
            false => (MONTH, length),
        };
        let (amount, over) = (
            i128::from(self.amount) * i128::from(times),
            i128::from(over),
        );
        ((2 * amount + over) / (2 * over))
            .try_into()
            .unwrap_or(i64::MAX)
    }
}

impl Payers {
    fn is_paying(&self, moment: usize) -> bool {
        self.holdings.iter().any(|it| it.moment == moment)
    }

    fn mrr(&self, moment: usize, currency: Currency) -> i64 {
        (self.holdings.iter())
            .filter(|it| (it.moment, it.currency) == (moment, currency))
            .map(Holding::monthly)
            .fold(0, i64::saturating_add)
    }
}

impl Growth {
    pub fn of(
        months: &[Month],
        payers: &[Payers],
        trials: &[TrialCount],
    ) -> Result<Self, ApiError> {
        let count = |is_counted: &dyn Fn(&Payers) -> bool| -> u32 {
            let counted = payers.iter().filter(|it| is_counted(it));
            counted.map(|it| it.count).sum()
        };
        let holdings = payers.iter().flat_map(|it| &it.holdings);
        let currencies: BTreeSet<_> = holdings.map(|it| it.currency).collect();
        let mut growth = Self {
            months: Vec::new(),
            cohorts: Vec::new(),
        };
        for (start, month) in months.iter().enumerate() {
            let end = start + 1;
            let joined = count(&|it| !it.is_paying(start) && it.is_paying(end));
            let lost = count(&|it| it.is_paying(start) && !it.is_paying(end));
            let trials = trials.iter().find(|it| it.moment == end);
            let (ended, converted) = trials.map_or((0, 0), |it| (it.ended, it.converted));
            let at_risk = count(&|it| it.is_paying(start)) + joined;
            growth.months.push(GrowthMonth {
                month: month.clone(),
                subscribers: count(&|it| it.is_paying(end)),
                joined,
                lost,
                subscriber_churn: share(lost.into(), at_risk.into()),
                trials_ended: ended,
                trials_converted: converted,
                trial_conversion: share(converted.into(), ended.into()),
                revenue: (currencies.iter())
                    .map(|&it| revenue(payers, end, it))
                    .collect::<Result<_, _>>()?,
            });
            let is_member = |it: &Payers| it.first_moment == end && it.is_paying(end);
            if count(&is_member) > 0 {
                growth.cohorts.push(Cohort {
                    month: month.clone(),
                    retained: (end..=months.len())
                        .map(|moment| count(&|it| is_member(it) && it.is_paying(moment)))
                        .collect(),
                });
            }
        }
        Ok(growth)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Opening,
    Closing,
    New,
    Expansion,
    Reactivation,
    Contraction,
    Churn,
}

fn revenue(
    payers: &[Payers],
    end: usize,
    currency: Currency,
) -> Result<RecurringRevenue, ApiError> {
    let mut totals = BTreeMap::<Part, i64>::new();
    for it in payers {
        let (before, after) = (it.mrr(end - 1, currency), it.mrr(end, currency));
        let change = match (it.is_paying(end - 1), it.is_paying(end)) {
            (false, _) if it.first_moment == end => Part::New,
            (false, _) => Part::Reactivation,
            (true, false) => Part::Churn,
            (true, true) if after > before => Part::Expansion,
            (true, true) => Part::Contraction,
        };
        let parts = [
            (Part::Opening, before),
            (Part::Closing, after),
            (change, (after - before).abs()),
        ];
        for (part, units) in parts {
            let total = totals.entry(part).or_default();
            *total = total.saturating_add(units.saturating_mul(it.count.into()));
        }
    }
    let units = |part| totals.get(&part).copied().unwrap_or_default();
    let money = |part| sum_as_money(units(part), currency);
    let losses = units(Part::Churn).saturating_add(units(Part::Contraction));
    let gains = units(Part::Expansion).saturating_add(units(Part::Reactivation));
    Ok(RecurringRevenue {
        mrr: money(Part::Closing)?,
        new: money(Part::New)?,
        expansion: money(Part::Expansion)?,
        reactivation: money(Part::Reactivation)?,
        contraction: money(Part::Contraction)?,
        churn: money(Part::Churn)?,
        gross_churn: share(losses, units(Part::Opening)),
        net_churn: share(losses - gains, units(Part::Opening)),
    })
}

/// To a hundredth of a percent.
fn share(part: i64, whole: i64) -> Option<f64> {
    (whole > 0).then(|| (part as f64 / whole as f64 * 1e4).round() / 1e4)
}
