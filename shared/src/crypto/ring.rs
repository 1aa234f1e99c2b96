//! A list of keys in which the first is used and the rest are still accepted, so that a key can
//! be replaced without downtime.

use std::collections::BTreeSet;

pub type KeyBytes = [u8; 32];

const MAX_KEYS: usize = 16;

/// 32 random bytes hold about 30 different values, and fewer than 17 less than once in 10^14.
const MIN_DISTINCT_BYTES: usize = 17;

#[derive(Clone)]
pub struct KeyRing(Vec<KeyBytes>);

impl KeyRing {
    /// Reads keys in hex with commas between them. The error never quotes a key.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let keys = text
            .split(',')
            .map(parse_key)
            .collect::<Result<Vec<_>, _>>()?;
        if keys.len() > MAX_KEYS {
            return Err("is malformed: it holds more than 16 keys");
        }
        Ok(Self(keys))
    }

    /// Never empty. The first is the active one.
    pub fn keys(&self) -> &[KeyBytes] {
        &self.0
    }

    pub fn shares_a_key_with(&self, other: &Self) -> bool {
        self.0.iter().any(|key| other.0.contains(key))
    }
}

fn parse_key(text: &str) -> Result<KeyBytes, &'static str> {
    let mut key = KeyBytes::default();
    hex::decode_to_slice(text.trim(), &mut key)
        .map_err(|_| "is malformed: it must be keys of 64 hex digits, with commas between them")?;
    if BTreeSet::from(key).len() < MIN_DISTINCT_BYTES {
        return Err("is weak: one of its keys is not random");
    }
    Ok(key)
}
