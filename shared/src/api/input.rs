//! Input types that cannot hold a bad value. Each states its limit once, for both the parser and
//! the OpenAPI description.

use std::borrow::Cow;
use std::fmt;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use url::Url;

use crate::macros::checked_string;

fn is_word(text: &str, max: usize, also: &[u8]) -> bool {
    text.len() <= max
        && text.starts_with(|first: char| first.is_ascii_alphanumeric())
        && text
            .bytes()
            .all(|b| b.is_ascii_alphanumeric() || also.contains(&b))
}

checked_string! {
    /// A short name that programs use: a plan, a tier, a feature.
    Code,
    accepts: |text| is_word(text, 64, b"_-."),
    otherwise: "must be 1 to 64 letters, digits, '_', '-' or '.', starting with a letter or digit",
    schema: { "pattern": "^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$" },
}

checked_string! {
    /// A provider's id for something. It is safe as one segment of a URL's path.
    Reference,
    accepts: |text| is_word(text, 128, b"_-.:"),
    otherwise: "must be 1 to 128 letters, digits, '_', '-', '.' or ':', starting with a letter or digit",
    schema: { "pattern": "^[A-Za-z0-9][A-Za-z0-9_.:-]{0,127}$" },
}

/// Free text of at most `MAX` characters that is not blank.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Text<const MAX: usize>(String);

pub type Name = Text<200>;
pub type Reason = Text<1000>;

fn check_text(text: &str, max: usize) -> Result<(), String> {
    if text.trim().is_empty() {
        Err("must not be blank".into())
    } else if text.chars().count() > max {
        Err(format!("must be at most {max} characters"))
    } else if text.contains('\0') {
        // SQLite's text functions stop at the first one.
        Err("must not contain a NUL character".into())
    } else {
        Ok(())
    }
}

impl<const MAX: usize> TryFrom<String> for Text<MAX> {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        check_text(&text, MAX).map(|()| Self(text))
    }
}

impl<const MAX: usize> Deref for Text<MAX> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl<const MAX: usize> fmt::Display for Text<MAX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl<const MAX: usize> JsonSchema for Text<MAX> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("Text{MAX}").into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "minLength": 1, "maxLength": MAX })
    }
}

/// A whole number from `MIN` to `MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "i64")]
pub struct Bounded<const MIN: u32, const MAX: u32>(u32);

impl<const MIN: u32, const MAX: u32> Bounded<MIN, MAX> {
    /// For a constant. One that is out of range becomes the nearest that is in it.
    pub fn of(number: u32) -> Self {
        Self(number.clamp(MIN, MAX))
    }

    pub fn get(self) -> u32 {
        self.0
    }
}

impl<const MIN: u32, const MAX: u32> TryFrom<i64> for Bounded<MIN, MAX> {
    type Error = String;

    fn try_from(number: i64) -> Result<Self, String> {
        u32::try_from(number)
            .ok()
            .filter(|number| (MIN..=MAX).contains(number))
            .map(Self)
            .ok_or_else(|| format!("must be from {MIN} to {MAX}"))
    }
}

impl<const MIN: u32, const MAX: u32> JsonSchema for Bounded<MIN, MAX> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("From{MIN}To{MAX}").into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "integer", "minimum": MIN, "maximum": MAX })
    }
}

/// The body of an action that needs nothing but, perhaps, a reason for the audit log.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WithReason {
    pub reason: Option<Reason>,
}

checked_string! {
    /// A page that a browser can be sent to.
    PageUrl,
    accepts: |text| {
        text.len() <= 2000
            && text.bytes().all(|byte| byte.is_ascii_graphic())
            && Url::parse(text).is_ok_and(|url| matches!(url.scheme(), "https" | "http"))
    },
    otherwise: "must be an http:// or https:// address of at most 2000 ASCII characters",
    schema: { "format": "uri", "maxLength": 2000 },
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reference_cannot_leave_its_path_segment() {
        assert!("I-BW452GLLEP1G".parse::<Reference>().is_ok());
        for text in ["", "..", "a/b", "a?b", "a#b", "a%2f", "a b"] {
            assert!(text.parse::<Reference>().is_err(), "{text}");
        }
    }

    #[test]
    fn text_is_limited_in_characters_and_kept_as_written() {
        let text = |text: &str| Text::<3>::try_from(text.to_owned());
        assert_eq!(&*text("é\n ").unwrap(), "é\n ");
        assert_eq!(text("abcd").unwrap_err(), "must be at most 3 characters");
        assert_eq!(text(" \t").unwrap_err(), "must not be blank");
        assert_eq!(text("a\0").unwrap_err(), "must not contain a NUL character");
    }
}
