//! How long one payment lasts.

use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

string_enum! {
    Period {
        Day = "day",
        Week = "week",
        Month = "month",
        Quarter = "quarter",
        Year = "year",
        /// A one-off purchase, which lasts for ever.
        Once = "once",
    }
}

impl Period {
    /// The end of `count` periods. Counting from the start, and not from the last end, is what
    /// takes 31 January to 28 February and then on to 31 March.
    pub fn after(self, start: Timestamp, count: u32) -> Timestamp {
        match self {
            Self::Day => start + Span::days(count),
            Self::Week => start + Span::days(count.saturating_mul(7)),
            Self::Month => start.plus_months(count),
            Self::Quarter => start.plus_months(count.saturating_mul(3)),
            Self::Year => start.plus_months(count.saturating_mul(12)),
            Self::Once if count == 0 => start,
            Self::Once => Timestamp::FOR_EVER,
        }
    }

    /// The start of `count` periods that end at `end`.
    pub fn before(self, end: Timestamp, count: u32) -> Timestamp {
        match self {
            Self::Day => end - Span::days(count),
            Self::Week => end - Span::days(count.saturating_mul(7)),
            Self::Month => end.minus_months(count),
            Self::Quarter => end.minus_months(count.saturating_mul(3)),
            Self::Year => end.minus_months(count.saturating_mul(12)),
            Self::Once if count == 0 => end,
            Self::Once => Timestamp::from_millis(0),
        }
    }

    /// PayPal bills at 10:00 UTC or later on the day that a renewal is due, and retries a failure
    /// 5 and 10 days on, within that period. Grace outlasts the last try, and is never more than a
    /// period.
    pub fn default_grace_days(self) -> u32 {
        match self {
            Self::Day => 1,
            Self::Week => 7,
            Self::Month | Self::Quarter | Self::Year => 11,
            Self::Once => 0,
        }
    }

    /// For comparing prices, not for dates.
    pub fn nominal_days(self) -> u32 {
        match self {
            Self::Day => 1,
            Self::Week => 7,
            Self::Month => 30,
            Self::Quarter => 90,
            Self::Year => 360,
            Self::Once => 3600,
        }
    }
}
