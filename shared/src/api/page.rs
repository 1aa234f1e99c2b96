//! Lists, paged by cursor.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Bounded;
use crate::macros::checked_string;

checked_string! {
    /// Where the next page starts. Opaque to callers.
    Cursor,
    accepts: |text| (1..=15).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_digit()),
    otherwise: "must be the next_cursor of an earlier page",
    schema: {},
}

impl Cursor {
    pub fn at(seq: u64) -> Self {
        Self(seq.to_string())
    }

    pub fn seq(&self) -> u64 {
        self.0.parse().unwrap_or_default()
    }
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct PageQuery {
    /// The `next_cursor` of the page before.
    pub cursor: Option<Cursor>,
    /// How many items to give. The default is 50.
    pub limit: Option<Bounded<1, 500>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ExportQuery {
    /// The `X-Next-Cursor` of the page before.
    pub cursor: Option<Cursor>,
}

impl PageQuery {
    pub fn limit(&self) -> usize {
        self.limit.map_or(50, |limit| limit.get() as usize)
    }
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "{T}Page")]
pub struct Page<T> {
    pub items: Vec<T>,
    /// Null on the last page.
    pub next_cursor: Option<Cursor>,
}

impl<T> Page<T> {
    /// A list that is short by nature, and so has one page.
    pub fn whole(items: Vec<T>) -> Self {
        Self {
            items,
            next_cursor: None,
        }
    }

    pub fn try_map<U, E>(self, convert: impl FnMut(T) -> Result<U, E>) -> Result<Page<U>, E> {
        Ok(Page {
            items: self
                .items
                .into_iter()
                .map(convert)
                .collect::<Result<_, _>>()?,
            next_cursor: self.next_cursor,
        })
    }

    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page {
            items: self.items.into_iter().map(convert).collect(),
            next_cursor: self.next_cursor,
        }
    }
}
