//! What the payment for an upgrade buys: the better tier, beside the time that the player has, until
//! that time ends. So the earlier payments keep what they bought, and a refund undoes only the upgrade.

use serde::{Deserialize, Serialize};

use crate::api::Reference;
use crate::time::{Span, Timestamp};

/// A provider's page lasts no longer, so a payment that takes more was on its way.
const PROMPT_PAYMENT: Span = Span::hours(3);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct UpgradeTerms {
    pub quoted_at: Timestamp,
    /// The end of the time whose difference in price is paid.
    pub until: Timestamp,
}

/// Says that a payment which was made outright is for an upgrade, and not for a period.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct UpgradePayment {
    pub payment: Reference,
    pub terms: UpgradeTerms,
}

impl UpgradeTerms {
    /// A date, and not a length, so that paying the same difference twice cannot buy more days. One
    /// that was slow to clear still gets all the days that it paid for.
    pub(super) fn ends_at(self, usable_from: Timestamp) -> Timestamp {
        match usable_from - self.quoted_at {
            wait if wait > PROMPT_PAYMENT => self.until + wait,
            _ => self.until,
        }
    }
}
