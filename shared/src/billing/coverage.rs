//! Turns a list of payments into a paid-through date.

use crate::catalogue::Period;
use crate::time::{Span, Timestamp};

/// A failed renewal is retried twice, five days apart, and keeps its billing day meanwhile.
const RETRY_WINDOW: Span = Span::days(11);

/// Renewals are billed at a fixed hour, so two can be a little less than a period apart.
const BILLING_SLACK: Span = Span::days(2);

/// An unbroken run of periods of one length.
#[derive(Clone, Copy)]
pub struct Run {
    start: Timestamp,
    period: Period,
    count: u32,
}

impl Run {
    /// A run with nothing paid yet: where billing starts after a trial.
    pub fn starting(start: Timestamp, period: Period) -> Self {
        Self {
            start,
            period,
            count: 0,
        }
    }

    pub fn end(self) -> Timestamp {
        self.period.after(self.start, self.count)
    }

    /// Whether a payment at `time` would be the renewal of this run, or later.
    pub fn is_due_at(self, time: Timestamp) -> bool {
        let last_start = self.period.after(self.start, self.count.saturating_sub(1));
        time >= self.end() - slack(self.end() - last_start)
    }

    /// Adds a payment. One made early starts where the run ends. One made late starts when it
    /// was made, unless `keeps_billing_day` and it can be a retry of the renewal that was due.
    pub fn extend(self, paid_at: Timestamp, period: Period, keeps_billing_day: bool) -> Self {
        let end = self.end();
        let is_retry =
            keeps_billing_day && paid_at < (end + RETRY_WINDOW).min(period.after(end, 1));
        let run = if paid_at > end && !is_retry {
            Self::starting(paid_at, period)
        } else if period == self.period {
            self
        } else {
            Self::starting(end, period)
        };
        Self {
            count: run.count.saturating_add(1),
            ..run
        }
    }
}

/// Whether two times are too close to be two different renewals.
pub fn in_one_cycle(a: Timestamp, b: Timestamp, period: Period) -> bool {
    let (earlier, later) = (a.min(b), a.max(b));
    let next = period.after(earlier, 1);
    later < next - slack(next - earlier)
}

fn slack(period_length: Span) -> Span {
    BILLING_SLACK.min(period_length.half())
}
