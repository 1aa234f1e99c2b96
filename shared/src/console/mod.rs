//! What the console shows.

mod clues;
mod payments;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use clues::{Clues, PaymentEventsQuery, WithClues, payer_email};
pub use payments::{AwaitedApproval, PaymentFilters, SubscriptionHistory};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ConsolePolicy {}
