//! Lengths of time in the calendar, and laying them end to end.

use serde::{Deserialize, Serialize};

use crate::catalogue::Cycle;
use crate::time::{Span, Timestamp};

/// Months are kept apart, since how long one is depends on where it is laid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Length {
    months: u32,
    rest: Span,
}

impl Length {
    pub fn of(cycle: Cycle, times: u32) -> Self {
        let (months, days) = cycle.months_and_days(times);
        Self {
            months,
            rest: Span::days(1).times(days),
        }
    }

    pub fn exactly(rest: Span) -> Self {
        Self { months: 0, rest }
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            months: self.months.saturating_add(other.months),
            rest: self.rest + other.rest,
        }
    }
}

/// The end of an unbroken run of months. Counting from its start, and not from its last end, is
/// what takes 31 January to 28 February and then on to 31 March.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Run {
    start: Timestamp,
    months: u32,
}

impl Run {
    pub fn at(start: Timestamp) -> Self {
        Self { start, months: 0 }
    }

    pub fn end(self) -> Timestamp {
        self.start.plus_months(self.months)
    }

    pub fn plus(self, length: Length) -> Self {
        let longer = Self {
            months: self.months.saturating_add(length.months),
            ..self
        };
        match length.rest == Span::default() {
            true => longer,
            false => Self::at(longer.end() + length.rest),
        }
    }

    /// This one, if they end together.
    pub fn or_later(self, other: Self) -> Self {
        if other.end() > self.end() {
            other
        } else {
            self
        }
    }
}
