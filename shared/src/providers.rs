//! Connections to payment providers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Reference, Text, string_enum};
use crate::crypto::Secret;
use crate::id::ConnectionId;
use crate::paypal::PayPalEnvironment;
use crate::time::Timestamp;

string_enum! {
    Provider {
        PayPal = "paypal",
        BtcPay = "btcpay",
    }
}

/// A connection as callers see it. Its credentials are never shown.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Connection {
    pub id: ConnectionId,
    #[serde(flatten)]
    pub account: Account,
    /// Where the provider must send its webhooks.
    pub webhook_url: String,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "provider", rename_all = "lowercase")]
pub enum Account {
    PayPal(PayPalAccount),
    BtcPay(BtcPayAccount),
}

impl Account {
    pub fn provider(&self) -> Provider {
        match self {
            Self::PayPal(_) => Provider::PayPal,
            Self::BtcPay(_) => Provider::BtcPay,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct PayPalAccount {
    pub environment: PayPalEnvironment,
    pub webhook_id: Reference,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PayPalCredentials {
    pub client_id: Secret,
    pub client_secret: Secret,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct BtcPayAccount {
    /// Without a final slash.
    pub url: String,
    pub store_id: Reference,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BtcPayCredentials {
    pub api_key: Secret,
    pub webhook_secret: Secret,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectPayPal {
    pub environment: PayPalEnvironment,
    pub client_id: Secret,
    pub client_secret: Secret,
    /// Leave it out to have Bursar register the webhook at PayPal.
    pub webhook_id: Option<Reference>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectBtcPay {
    pub url: Text<500>,
    pub store_id: Reference,
    pub api_key: Secret,
    /// Leave it out to have Bursar register the webhook at BTCPay.
    pub webhook_secret: Option<Secret>,
}
