//! Keyed digests of personal values, by which they can be matched without being stored. Without
//! the key, a digest of a phone number or an address could be undone by trying them all.

use crate::crypto::{Digest, KeyBytes};
use crate::id::BrandId;

pub struct DigestKey(pub KeyBytes);

impl DigestKey {
    /// The same value gives another digest in another brand, or as another kind of thing.
    pub fn digest(&self, brand: BrandId, kind: &str, value: &str) -> Digest {
        let message = Digest::of_parts(&[&brand.to_string(), kind, value]);
        Digest::hmac(&self.0, &message.bytes())
    }
}
