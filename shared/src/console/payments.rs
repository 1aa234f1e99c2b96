//! What the pages of payments and subscriptions ask for besides the books.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::Code;
use crate::billing::PaymentStatus;
use crate::money::Currency;
use crate::providers::Provider;
use crate::sentences::EntryWithSentence;
use crate::time::Timestamp;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct PaymentFilters {
    pub status: Option<PaymentStatus>,
    pub provider: Option<Provider>,
    pub plan: Option<Code>,
    pub currency: Option<Currency>,
    /// Payments made at or after this time.
    pub from: Option<Timestamp>,
    /// Payments made before this time.
    pub to: Option<Timestamp>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SubscriptionHistory {
    /// The latest 100 things that were done to it through Bursar, newest first.
    pub actions: Vec<EntryWithSentence>,
    pub awaited_approval: Option<AwaitedApproval>,
}

/// A change of plan that the payer has yet to agree to at the provider.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct AwaitedApproval {
    pub plan: Code,
    /// For the payer. Null for a caller who may not change plans.
    pub url: Option<String>,
    pub asked_at: Timestamp,
}
