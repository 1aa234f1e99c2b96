//! What reconciliation found and repaired.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::billing::Effect;
use crate::id::{EventId, PlayerId, SubscriptionId};
use crate::providers::Provider;
use crate::time::Timestamp;

/// Something that the provider knew and Bursar did not.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Difference {
    pub provider: Provider,
    /// The provider's id for the subscription, payment or event.
    pub reference: String,
    pub player: Option<PlayerId>,
    pub subscription: Option<SubscriptionId>,
    /// The entry that it made in the event log, if it made one.
    pub event: Option<EventId>,
    /// What the repair changed. Empty when it is held for an operator.
    pub effects: Vec<Effect>,
    pub found_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Reconciled {
    /// Empty when Bursar and the provider agree.
    pub effects: Vec<Effect>,
}
