//! A change of plan that a player asks for. A better plan starts once the difference is paid. Any
//! other starts with the next renewal.

mod quote;
mod replacing;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, PageUrl};
use crate::billing::NextCharge;
use crate::checkouts::Checkout;
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::Provider;
use crate::time::Timestamp;

pub use quote::Situation;
pub use replacing::{Attempt, Replacement};

string_enum! {
    SwitchKind {
        /// The new plan starts once `due_now` is paid.
        Upgrade = "upgrade",
        /// Nothing is paid now, and the new plan starts with `next_charge`.
        AtRenewal = "at_renewal",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SwitchRequest {
    /// The new plan's code.
    pub plan: Code,
    /// The default is the subscription's. One that PayPal renews can change only there.
    pub provider: Option<Provider>,
    /// Where the player goes afterwards. The default is the payer's page.
    pub return_url: Option<PageUrl>,
    /// The quote's `due_now`. If it is another by now, the change is refused with 409.
    pub expected_price: Option<Money>,
}

/// What a change of plan would charge, and when.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct SwitchQuote {
    pub kind: SwitchKind,
    pub plan: Code,
    pub provider: Provider,
    pub due_now: Money,
    /// The end of the time that `due_now` is for. Null if nothing is due.
    pub covers_until: Option<Timestamp>,
    /// The first at the new plan's price. Null if nothing will renew.
    pub next_charge: Option<NextCharge>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SwitchStarted {
    #[serde(flatten)]
    pub quote: SwitchQuote,
    /// Send the player here. Nothing changes unless they agree. Null if the provider needs no more.
    pub url: Option<String>,
    /// That of an upgrade.
    pub checkout: Option<Checkout>,
}
