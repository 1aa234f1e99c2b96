//! Replacing a webhook's secret or id without losing the deliveries that are on their way.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::time::{Span, Timestamp};

/// Longer than any provider retries a delivery.
const RETIREMENT: Span = Span::days(4);
const MAX_RETIRED: usize = 10;

/// A webhook's secret or id that has been replaced, and still counts for deliveries on their way.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Retired{T}")]
pub struct Retired<T> {
    pub value: T,
    pub until: Timestamp,
}

impl<T> Retired<T> {
    pub(crate) fn add(list: &mut Vec<Self>, value: T, now: Timestamp) {
        list.insert(
            0,
            Self {
                value,
                until: now + RETIREMENT,
            },
        );
        list.truncate(MAX_RETIRED);
    }

    /// They stay in the list afterwards, so that a delivery from their time can be replayed.
    pub(crate) fn good_at(list: &[Self], time: Timestamp) -> impl Iterator<Item = &T> {
        list.iter()
            .filter(move |it| time < it.until)
            .map(|it| &it.value)
    }
}
