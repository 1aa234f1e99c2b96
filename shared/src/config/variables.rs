//! Reads variables and secrets by kind, and collects what is wrong with them.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use url::Url;

use super::ConfigError;
use crate::address;
use crate::crypto::{Digest, KeyBytes, KeyRing};
use crate::environment::Environment;

pub struct Variables<'a> {
    lookup: &'a dyn Fn(&str) -> Option<String>,
    rings: Vec<KeyRing>,
    errors: Vec<ConfigError>,
}

impl<'a> Variables<'a> {
    pub fn new(lookup: &'a dyn Fn(&str) -> Option<String>) -> Self {
        Self {
            lookup,
            rings: Vec::new(),
            errors: Vec::new(),
        }
    }

    pub fn into_errors(self) -> Vec<ConfigError> {
        self.errors
    }

    pub fn refuse(&mut self, error: ConfigError) {
        self.errors.push(error);
    }

    /// An empty value counts as unset.
    fn text(&self, name: &str) -> Option<String> {
        (self.lookup)(name).filter(|text| !text.is_empty())
    }

    /// `None` when the variable is unset, or was refused.
    pub fn optional<T>(
        &mut self,
        name: &str,
        parse: impl FnOnce(String) -> Result<T, String>,
    ) -> Option<T> {
        let name = name.to_owned();
        parse(self.text(&name)?)
            .map_err(|problem| self.refuse(ConfigError::Variable { name, problem }))
            .ok()
    }

    pub fn required<T: TryFrom<String, Error: ToString>>(&mut self, name: &str) -> Option<T> {
        if self.text(name).is_none() {
            self.refuse(ConfigError::Variable {
                name: name.to_owned(),
                problem: "is missing".into(),
            });
        }
        self.parsed(name)
    }

    pub fn parsed<T: TryFrom<String, Error: ToString>>(&mut self, name: &str) -> Option<T> {
        self.optional(name, |text| T::try_from(text).map_err(|it| it.to_string()))
    }

    /// The first choice is the default.
    pub fn choice<T: Copy>(&mut self, name: &str, choices: &[(&str, T); 2]) -> T {
        let [(first, default), (second, _)] = *choices;
        self.optional(name, |text| {
            let chosen = choices.iter().find(|(spelling, _)| *spelling == text);
            chosen
                .map(|(_, value)| *value)
                .ok_or_else(|| format!("must be {first} or {second}"))
        })
        .unwrap_or(default)
    }

    pub fn number(&mut self, name: &str, default: u32, range: RangeInclusive<u32>) -> u32 {
        self.optional(name, |text| {
            let (least, most) = (range.start(), range.end());
            let number = text.parse().ok().filter(|number| range.contains(number));
            number.ok_or_else(|| format!("must be a whole number from {least} to {most}"))
        })
        .unwrap_or(default)
    }

    pub fn origin(&mut self, name: &str, environment: Environment) -> Option<Url> {
        self.optional(name, |text| {
            let url = address::parse_base(&text)?;
            if url.path() != "/" {
                return Err("must have no path".into());
            }
            if environment == Environment::Production && !address::is_loopback(&url) {
                address::require_https(&url)?;
            }
            Ok(url)
        })
    }

    fn secret<T>(
        &mut self,
        name: &str,
        parse: impl FnOnce(&Self, &str) -> Result<T, &'static str>,
    ) -> Option<T> {
        let name = name.to_owned();
        self.text(&name)
            .ok_or("is missing")
            .and_then(|text| parse(self, &text))
            .map_err(|problem| self.refuse(ConfigError::Secret { name, problem }))
            .ok()
    }

    pub fn master_key(&mut self, name: &str) -> Option<Digest> {
        self.secret(name, |_, key| {
            if key.len() > 512 || !key.bytes().all(|b| b.is_ascii_graphic()) {
                Err("is malformed: it must be at most 512 visible ASCII characters, with no spaces")
            } else if key.len() < 32 {
                Err("is weak: it must be at least 32 characters")
            } else if is_repetitive(key.as_bytes()) {
                Err("is weak: it is not random")
            } else {
                Ok(Digest::of(key))
            }
        })
    }

    /// A key that cannot be rotated, and so stands alone.
    pub fn key(&mut self, name: &str) -> Option<KeyBytes> {
        match self.key_ring(name)?.keys() {
            [key] => Some(*key),
            _ => self.secret(name, |_, _| Err("is malformed: it must be one key")),
        }
    }

    pub fn key_ring(&mut self, name: &str) -> Option<KeyRing> {
        let ring = self.secret(name, |variables, text| {
            let ring = KeyRing::parse(text)?;
            if variables.rings.iter().any(|r| r.shares_a_key_with(&ring)) {
                return Err("is weak: it shares a key with another secret");
            }
            Ok(ring)
        })?;
        self.rings.push(ring.clone());
        Some(ring)
    }
}

/// Random text has hardly any run of four characters twice. Typed filler has many.
fn is_repetitive(key: &[u8]) -> bool {
    let runs = key.windows(4);
    let total = runs.len();
    runs.collect::<BTreeSet<_>>().len() * 4 < total * 3
}
