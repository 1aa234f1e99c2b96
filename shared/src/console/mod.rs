//! What the console shows.

mod clues;
mod payments;
mod payouts;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use clues::{Clues, PaymentEventsQuery, WithClues, payer_email};
pub use payments::{AwaitedApproval, PaymentFilters, SubscriptionHistory};
pub use payouts::{PayoutWarning, WithdrawalWithWarning};

/// Hiding a part changes nothing in the API. What waits for a person is shown all the same.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ConsolePolicy {
    /// Deposits, withdrawals and daily statistics.
    pub finance_desk: bool,
    pub agents: bool,
    pub regions: bool,
    #[schemars(title = "ARIA")]
    pub aria: bool,
    /// Accounts that may be one person's.
    pub linked_accounts: bool,
}

impl ConsolePolicy {
    /// For an install from before there was a choice.
    pub const EVERYTHING: Self = Self {
        finance_desk: true,
        agents: true,
        regions: true,
        aria: true,
        linked_accounts: true,
    };
}
