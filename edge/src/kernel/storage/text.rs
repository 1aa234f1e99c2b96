//! What the macros do to a statement's text while the worker is compiled.

/// Stands for the brand in a statement. Storage supplies its value, so a handler cannot.
pub const BRAND: &str = ":brand";

/// SQL that names its brand.
#[derive(Clone, Copy)]
pub struct BrandSql(pub(super) &'static str);

impl BrandSql {
    pub const fn new(text: &'static str) -> Self {
        let mut rest = text.as_bytes();
        while let [_, tail @ ..] = rest {
            if let [b':', b'b', b'r', b'a', b'n', b'd', ..] = rest {
                return Self(text);
            }
            rest = tail;
        }
        panic!("this statement skips the brand: it needs `brand_id = :brand`");
    }
}

pub const fn length(parts: &[&str]) -> usize {
    match parts {
        [] => 0,
        [first, rest @ ..] => first.len() + length(rest),
    }
}

/// `N` is the parts' `length`.
pub const fn concatenate<const N: usize>(mut parts: &[&str]) -> [u8; N] {
    let mut bytes = [0; N];
    let mut free = bytes.as_mut_slice();
    while let [first, rest @ ..] = parts {
        let (place, beyond) = free.split_at_mut(first.len());
        place.copy_from_slice(first.as_bytes());
        (parts, free) = (rest, beyond);
    }
    bytes
}

pub const fn as_text(bytes: &[u8]) -> &str {
    match str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("texts that are joined are still text"),
    }
}
