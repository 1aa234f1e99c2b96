//! Connections to payment providers. It is the one module that names each provider's types.

mod pattern;
mod pattern_preview;

mod deliveries;

pub use pattern::{PlayerPattern, PlayerPatterns, SetPlayerPatterns};
pub use pattern_preview::{PatternPreview, PatternQuery, PreviewedId};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::Reference;
use crate::btcpay::BtcPayAccount;
use crate::crypto::Secret;
use crate::id::ConnectionId;
use crate::paypal::PayPalAccount;
use crate::time::Timestamp;

pub use crate::providers::{Capabilities, Provider, RefundMethod};
pub use deliveries::{delivery_format, mentioned_player, payer, without_signature};

/// A connection as callers see it. Its credentials are never shown.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Connection {
    pub id: ConnectionId,
    #[serde(flatten)]
    pub account: ProviderAccount,
    /// Where the provider must send its webhooks.
    pub webhook_url: String,
    /// Since when the jobs' calls to the provider have all failed, and the latest cause.
    pub failing_since: Option<Timestamp>,
    pub last_error: Option<String>,
    /// How the player is taken out of what the provider was told. Present only if there are any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub player_patterns: Vec<PlayerPattern>,
    pub disconnected_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "provider", rename_all = "lowercase")]
#[schemars(rename = "Account")]
pub enum ProviderAccount {
    PayPal(PayPalAccount),
    BtcPay(BtcPayAccount),
    Zaprite {},
}

impl ProviderAccount {
    pub fn provider(&self) -> Provider {
        match self {
            Self::PayPal(_) => Provider::PayPal,
            Self::BtcPay(_) => Provider::BtcPay,
            Self::Zaprite {} => Provider::Zaprite,
        }
    }
}

/// New credentials for a connection, which keeps its id and its webhook's address.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Reconnect {
    /// PayPal needs these two.
    pub client_id: Option<Secret>,
    pub client_secret: Option<Secret>,
    /// For PayPal, if it has changed. The old one counts for four more days.
    pub webhook_id: Option<Reference>,
    /// BTCPay and Zaprite need this.
    pub api_key: Option<Secret>,
    /// For BTCPay, if it has changed. The old one counts for four more days.
    pub webhook_secret: Option<Secret>,
}
