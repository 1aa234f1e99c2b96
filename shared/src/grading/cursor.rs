//! How far the daily pass through all players has come.

use super::DAY;
use crate::time::Timestamp;

/// A position is the day's number times this, plus the `seq` of the last player graded that day.
const DAY_STEP: i64 = 10_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GradingCursor {
    day: i64,
    /// The slice starts after the player with this `seq`.
    pub after: i64,
}

impl GradingCursor {
    /// From the stored position, which is 0 at first. `None` when today's pass is done. A pass
    /// that outlasts its day goes on to its end before the next begins.
    pub fn due(position: i64, now: Timestamp) -> Option<Self> {
        let today = now.seconds() / DAY.as_seconds();
        match (position / DAY_STEP, position % DAY_STEP) {
            (day, 0) if day > today => None,
            (_, 0) => Some(Self {
                day: today,
                after: 0,
            }),
            (day, after) => Some(Self { day, after }),
        }
    }

    /// The position to store after a slice that ended with `last_seq`.
    pub fn next_position(self, last_seq: i64, is_last_slice: bool) -> i64 {
        if is_last_slice {
            (self.day + 1) * DAY_STEP
        } else {
            self.day * DAY_STEP + last_seq
        }
    }
}
