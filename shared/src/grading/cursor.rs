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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::at;

    #[test]
    fn a_pass_goes_slice_by_slice_and_then_rests_until_the_next_day() {
        let now = at("2026-03-10T08:00:00Z");
        let first = GradingCursor::due(0, now).unwrap();
        let position = first.next_position(250, false);
        // Installs have this number on record, so its form cannot change.
        assert_eq!((first.after, position), (0, 205_220_000_000_250));
        let second = GradingCursor::due(position, now).unwrap();
        assert_eq!(second.after, 250);

        let done = second.next_position(300, true);
        assert_eq!(GradingCursor::due(done, at("2026-03-10T23:59:59Z")), None);
        assert_eq!(GradingCursor::due(done, at("2026-03-11")).unwrap().after, 0);
    }

    #[test]
    fn a_late_pass_is_finished_and_the_days_that_it_missed_make_one_more() {
        let begun = GradingCursor::due(0, at("2026-03-10")).unwrap();
        let now = at("2026-03-14");
        let resumed = GradingCursor::due(begun.next_position(250, false), now).unwrap();
        assert_eq!(resumed.after, 250);
        let fresh = GradingCursor::due(resumed.next_position(300, true), now).unwrap();
        assert_eq!(fresh.after, 0);
        assert_eq!(GradingCursor::due(fresh.next_position(0, true), now), None);
    }
}
