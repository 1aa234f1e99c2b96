//! What a subscription is charged, and when.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Period, Terms};
use crate::money::Money;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct Schedule {
    /// Taken once, at sign-up. It buys no time.
    pub set_up_fee: Option<Money>,
    /// The cycles that come first, in order. One with no price is a free trial.
    pub introductory: Vec<Introduction>,
    pub regular: Cycle,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct Cycle {
    pub price: Money,
    pub period: Period,
    /// How many periods one payment is for.
    pub periods: u32,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
pub struct Introduction {
    #[serde(flatten)]
    pub cycle: Cycle,
    /// How many such cycles there are.
    pub times: u32,
}

impl Terms {
    /// How a provider that renews the plan should charge for it.
    pub fn schedule(&self) -> Schedule {
        let trial = Introduction {
            cycle: Cycle {
                price: Money::zero(self.price.currency()),
                period: Period::Day,
                periods: self.trial_days,
            },
            times: 1,
        };
        Schedule {
            set_up_fee: None,
            introductory: Vec::from_iter((self.trial_days > 0).then_some(trial)),
            regular: Cycle {
                price: self.price,
                period: self.period,
                periods: 1,
            },
        }
    }
}

impl Schedule {
    pub fn without_introduction(&self) -> Self {
        Self {
            introductory: Vec::new(),
            ..self.clone()
        }
    }

    /// Whether both begin alike, however each writes its lengths.
    pub fn begins_as(&self, other: &Self) -> bool {
        let outline = |it: &Introduction| {
            let cycle = it.cycle;
            match cycle.is_free() {
                true => (0, 1, cycle.months_and_days(it.times)),
                false => (
                    cycle.price.minor_units(),
                    it.times,
                    cycle.months_and_days(1),
                ),
            }
        };
        (self.introductory.iter().map(outline)).eq(other.introductory.iter().map(outline))
    }
}

impl Cycle {
    pub fn is_free(self) -> bool {
        self.price.minor_units() == 0
    }

    /// Twelve months are a year, and seven days a week.
    pub fn lasts_as_long_as(self, other: Self) -> bool {
        self.months_and_days(1) == other.months_and_days(1)
    }

    /// The length of so many cycles.
    pub fn months_and_days(self, times: u32) -> (u32, u32) {
        let of = |each: u32| each.saturating_mul(self.periods).saturating_mul(times);
        match self.period {
            Period::Day => (0, of(1)),
            Period::Week => (0, of(7)),
            Period::Month => (of(1), 0),
            Period::Quarter => (of(3), 0),
            Period::Year => (of(12), 0),
            Period::Once => (0, u32::MAX),
        }
    }

    fn length(self, times: u32) -> String {
        match self.periods.saturating_mul(times) {
            1 => format!("a {}", self.period),
            count => format!("{count} {}s", self.period),
        }
    }
}

impl fmt::Display for Cycle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.period, self.periods) {
            (Period::Once, _) => write!(f, "{} once", self.price),
            (period, 1) => write!(f, "{} a {period}", self.price),
            _ => write!(f, "{} every {}", self.price, self.length(1)),
        }
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(fee) = self.set_up_fee {
            write!(f, "{fee} to set up, then ")?;
        }
        for &Introduction { cycle, times } in &self.introductory {
            match (cycle.is_free(), times) {
                (true, _) => write!(f, "nothing for {}, then ", cycle.length(times))?,
                (false, 1) => write!(f, "{} for {}, then ", cycle.price, cycle.length(1))?,
                (false, _) => write!(f, "{cycle} for {}, then ", cycle.length(times))?,
            }
        }
        self.regular.fmt(f)
    }
}
