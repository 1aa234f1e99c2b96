//! Instants and lengths of time.

use std::borrow::Cow;
use std::fmt;
use std::ops::{Add, Sub};

use chrono::{DateTime, Months, SecondsFormat, Utc};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// An instant, to the millisecond, in the years 1970 to 9999.
///
/// It is always written at the same width, so D1 can order and compare the text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(i64);

impl Timestamp {
    const LAST_MILLIS: i64 = 253_402_300_799_999;

    /// The end of something that does not end.
    pub const FOR_EVER: Self = Self(Self::LAST_MILLIS);

    /// Arithmetic stops at the ends of the range, so no date in a provider's body can overflow.
    pub fn from_millis(millis: i64) -> Self {
        Self(millis.clamp(0, Self::LAST_MILLIS))
    }

    pub fn from_seconds(seconds: i64) -> Self {
        Self::from_millis(seconds.saturating_mul(1000))
    }

    /// Reads RFC 3339, with any offset.
    pub fn parse(text: &str) -> Option<Self> {
        let time = DateTime::parse_from_rfc3339(text).ok()?;
        Some(Self::from_millis(time.timestamp_millis()))
    }

    pub fn millis(self) -> i64 {
        self.0
    }

    pub fn seconds(self) -> i64 {
        self.0 / 1000
    }

    /// The same day of a later month, or that month's last day when it is shorter.
    pub fn plus_months(self, months: u32) -> Self {
        let later = self.utc().checked_add_months(Months::new(months));
        Self::from_millis(later.map_or(i64::MAX, |time| time.timestamp_millis()))
    }

    /// The same for an earlier month.
    pub fn minus_months(self, months: u32) -> Self {
        let earlier = self.utc().checked_sub_months(Months::new(months));
        Self::from_millis(earlier.map_or(0, |time| time.timestamp_millis()))
    }

    /// The start of the fixed window of this length that holds the instant.
    pub fn floor(self, window: Span) -> Self {
        Self(self.0 - self.0 % window.0.max(1))
    }

    pub(crate) fn utc(self) -> DateTime<Utc> {
        DateTime::from_timestamp_millis(self.0).unwrap_or_default()
    }
}

/// A length of time, which may be negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span(i64);

impl Span {
    pub const fn seconds(seconds: u32) -> Self {
        Self(seconds as i64 * 1000)
    }

    pub const fn minutes(minutes: u32) -> Self {
        Self(minutes as i64 * 60_000)
    }

    pub const fn hours(hours: u32) -> Self {
        Self(hours as i64 * 3_600_000)
    }

    pub const fn days(days: u32) -> Self {
        Self(days as i64 * 86_400_000)
    }

    pub const fn as_seconds(self) -> i64 {
        self.0 / 1000
    }

    pub const fn abs(self) -> Self {
        Self(self.0.abs())
    }

    pub const fn half(self) -> Self {
        Self(self.0 / 2)
    }

    /// It stops at the longest span that lies between two instants.
    pub fn times(self, count: u32) -> Self {
        Self::bounded(self.0.saturating_mul(count.into()))
    }

    fn bounded(millis: i64) -> Self {
        Self(millis.clamp(-Timestamp::LAST_MILLIS, Timestamp::LAST_MILLIS))
    }
}

impl Add for Span {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::bounded(self.0 + other.0)
    }
}

impl Add<Span> for Timestamp {
    type Output = Self;

    fn add(self, span: Span) -> Self {
        Self::from_millis(self.0 + span.0)
    }
}

impl Sub<Span> for Timestamp {
    type Output = Self;

    fn sub(self, span: Span) -> Self {
        Self::from_millis(self.0 - span.0)
    }
}

impl Sub for Timestamp {
    type Output = Span;

    fn sub(self, earlier: Self) -> Span {
        Span(self.0 - earlier.0)
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.utc().to_rfc3339_opts(SecondsFormat::Millis, true))
    }
}

impl fmt::Debug for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Timestamp {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.to_string())
    }
}

impl<'de> Deserialize<'de> for Timestamp {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&String::deserialize(deserializer)?).ok_or_else(|| {
            de::Error::custom("must be an RFC 3339 time, such as 2026-01-31T12:00:00Z")
        })
    }
}

impl JsonSchema for Timestamp {
    fn schema_name() -> Cow<'static, str> {
        "Timestamp".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "format": "date-time" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::at;

    #[test]
    fn writes_utc_at_one_width() {
        assert_eq!(
            at("2018-08-15T12:13:29-07:00").to_string(),
            "2018-08-15T19:13:29.000Z"
        );
    }

    #[test]
    fn refuses_an_impossible_date() {
        assert_eq!(Timestamp::parse("2018-19-12T22:20:32.000Z"), None);
    }

    #[test]
    fn arithmetic_stops_at_the_ends_of_the_range() {
        let last = "9999-12-31T23:59:59.999Z";
        assert_eq!(at("2026-01-01").plus_months(u32::MAX).to_string(), last);
        assert_eq!((at("9999-01-01") + Span::days(u32::MAX)).to_string(), last);
        assert_eq!(at("1970-01-02") - Span::days(9), at("1970-01-01"));
    }
}
