//! A brand's days and months. A closed month keeps its own time zone and its own ends, and the open
//! ones beside it meet it there, so every instant is in exactly one month.

use chrono::{Datelike, Months, NaiveDate, NaiveTime};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::TimeZone;
use crate::crypto::Digest;
use crate::macros::checked_string;
use crate::time::{Span, Timestamp};

checked_string! {
    /// `YYYY-MM`.
    Month,
    accepts: |text| day_in(&format!("{text}-01")).is_some(),
    otherwise: "must be a month, such as 2026-03",
    schema: { "pattern": "^[0-9]{4}-(0[1-9]|1[0-2])$" },
}

checked_string! {
    /// `YYYY-MM-DD`.
    Date,
    accepts: |text| day_in(text).is_some(),
    otherwise: "must be a date, such as 2026-03-31",
    schema: { "format": "date" },
}

fn day_in(text: &str) -> Option<NaiveDate> {
    let day = Timestamp::parse(&format!("{text}T00:00:00Z"))?
        .utc()
        .date_naive();
    // A time before 1970 has been moved to its start.
    (day.to_string() == text && day.year() < 9999).then_some(day)
}

impl Date {
    fn naive(&self) -> NaiveDate {
        day_in(self).unwrap_or_default()
    }
}

impl Month {
    fn of(day: NaiveDate) -> Self {
        Self(format!("{:04}-{:02}", day.year(), day.month()))
    }

    fn first_day(&self) -> NaiveDate {
        let number = |range| self.get(range).and_then(|it: &str| it.parse::<u32>().ok());
        (number(0..4).zip(number(5..7)))
            .and_then(|(year, month)| NaiveDate::from_ymd_opt(year as i32, month, 1))
            .unwrap_or_default()
    }

    pub fn next(&self) -> Self {
        Self::of(self.first_day() + Months::new(1))
    }

    pub fn previous(&self) -> Self {
        Self::of(self.first_day() - Months::new(1))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct MonthSpan {
    pub month: Month,
    pub time_zone: TimeZone,
    pub starts_at: Timestamp,
    /// The first instant of the next month.
    pub ends_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ClosedMonth {
    #[serde(flatten)]
    pub span: MonthSpan,
    /// How many it has.
    pub movements: u64,
    /// SHA-256 of its export as CSV.
    pub digest: Digest,
    pub closed_at: Timestamp,
}

/// Gives the seconds by which a zone's clocks are ahead of UTC at an instant.
pub type OffsetFinder = fn(&TimeZone, Timestamp) -> i32;

pub struct Calendar {
    pub time_zone: TimeZone,
    pub closed: Vec<ClosedMonth>,
    pub offset_in: OffsetFinder,
}

impl Calendar {
    pub fn closing_of(&self, month: &Month) -> Option<&ClosedMonth> {
        self.closed.iter().find(|it| it.span.month == *month)
    }

    pub fn span_of(&self, month: &Month) -> MonthSpan {
        let closed = |month: &Month| self.closing_of(month).map(|it| &it.span);
        if let Some(span) = closed(month) {
            return span.clone();
        }
        let start = |month: &Month| self.midnight(&self.time_zone, month.first_day());
        MonthSpan {
            month: month.clone(),
            time_zone: self.time_zone.clone(),
            starts_at: closed(&month.previous()).map_or_else(|| start(month), |it| it.ends_at),
            ends_at: closed(&month.next()).map_or_else(|| start(&month.next()), |it| it.starts_at),
        }
    }

    pub fn month_at(&self, at: Timestamp) -> Month {
        Month::of(self.day_at(at))
    }

    pub fn date_at(&self, at: Timestamp) -> Date {
        Date(self.day_at(at).to_string())
    }

    pub fn start_of(&self, date: &Date) -> Timestamp {
        self.start_of_day(date.naive())
    }

    /// The first instant of the day after it.
    pub fn end_of(&self, date: &Date) -> Timestamp {
        self.start_of_day(date.naive().succ_opt().unwrap_or_default())
    }

    fn start_of_day(&self, day: NaiveDate) -> Timestamp {
        let span = self.span_of(&Month::of(day));
        match day.day() {
            1 => span.starts_at,
            _ => (self.midnight(&span.time_zone, day).max(span.starts_at)).min(span.ends_at),
        }
    }

    fn day_at(&self, at: Timestamp) -> NaiveDate {
        let mut closed = self.closed.iter().map(|it| &it.span);
        let (day, month) = match closed.find(|it| (it.starts_at..it.ends_at).contains(&at)) {
            Some(span) => (self.local_day(&span.time_zone, at), span.month.clone()),
            None => {
                let day = self.local_day(&self.time_zone, at);
                // After a change of zone, some hours of a closed month's days lie outside it.
                let month = match self.closing_of(&Month::of(day)).map(|it| &it.span) {
                    Some(span) if at < span.starts_at => span.month.previous(),
                    Some(span) => span.month.next(),
                    None => return day,
                };
                (day, month)
            }
        };
        let last_day = month.next().first_day().pred_opt().unwrap_or(day);
        day.max(month.first_day()).min(last_day)
    }

    fn local_day(&self, zone: &TimeZone, at: Timestamp) -> NaiveDate {
        let offset = i64::from((self.offset_in)(zone, at));
        Timestamp::from_seconds(at.seconds() + offset)
            .utc()
            .date_naive()
    }

    /// Some zones change their clocks at midnight, which then comes twice or not at all.
    fn midnight(&self, zone: &TimeZone, day: NaiveDate) -> Timestamp {
        let seconds = day.and_time(NaiveTime::MIN).and_utc().timestamp();
        let in_utc = Timestamp::from_seconds(seconds);
        let [one, other] = [in_utc - Span::days(1), in_utc + Span::days(1)]
            .map(|at| Timestamp::from_seconds(seconds - i64::from((self.offset_in)(zone, at))));
        match self.local_day(zone, one.min(other)) >= day {
            true => one.min(other),
            false => one.max(other),
        }
    }
}
