//! Connections to payment providers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Reference, Text, string_enum};
use crate::btcpay::Network;
use crate::crypto::Secret;
use crate::id::ConnectionId;
use crate::paypal::PayPalEnvironment;
use crate::time::{Span, Timestamp};

/// Longer than any provider retries a delivery.
const RETIREMENT: Span = Span::days(4);
const MAX_RETIRED: usize = 10;

string_enum! {
    Provider {
        PayPal = "paypal",
        BtcPay = "btcpay",
        Zaprite = "zaprite",
        /// An operator's grant.
        Manual = "manual",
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
    /// Since when the jobs' calls to the provider have all failed, and the latest cause.
    pub failing_since: Option<Timestamp>,
    pub last_error: Option<String>,
    pub disconnected_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "provider", rename_all = "lowercase")]
pub enum Account {
    PayPal(PayPalAccount),
    BtcPay(BtcPayAccount),
    Zaprite {},
}

impl Account {
    pub fn provider(&self) -> Provider {
        match self {
            Self::PayPal(_) => Provider::PayPal,
            Self::BtcPay(_) => Provider::BtcPay,
            Self::Zaprite {} => Provider::Zaprite,
        }
    }
}

/// A webhook's secret or id that has been replaced, and still counts for deliveries on their way.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Retired{T}")]
pub struct Retired<T> {
    pub value: T,
    pub until: Timestamp,
}

impl<T> Retired<T> {
    fn add(list: &mut Vec<Self>, value: T, now: Timestamp) {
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
    fn good_at(list: &[Self], time: Timestamp) -> impl Iterator<Item = &T> {
        list.iter()
            .filter(move |it| time < it.until)
            .map(|it| &it.value)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct PayPalAccount {
    pub environment: PayPalEnvironment,
    pub webhook_id: Reference,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub retired_webhook_ids: Vec<Retired<Reference>>,
}

impl PayPalAccount {
    pub fn replace_webhook_id(&mut self, id: Reference, now: Timestamp) {
        if id != self.webhook_id {
            let old = std::mem::replace(&mut self.webhook_id, id);
            Retired::add(&mut self.retired_webhook_ids, old, now);
        }
    }

    pub fn webhook_ids_at(&self, time: Timestamp) -> impl Iterator<Item = &Reference> {
        [&self.webhook_id]
            .into_iter()
            .chain(Retired::good_at(&self.retired_webhook_ids, time))
    }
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
    /// As it was when the store was connected.
    pub network: Network,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BtcPayCredentials {
    pub api_key: Secret,
    pub webhook_secret: Secret,
    /// In a rotation: stored before BTCPay is told, so either secret works whatever comes of that.
    pub next_secret: Option<Secret>,
    retired_secrets: Vec<Retired<Secret>>,
}

impl BtcPayCredentials {
    pub fn new(api_key: Secret, webhook_secret: Secret) -> Self {
        Self {
            api_key,
            webhook_secret,
            next_secret: None,
            retired_secrets: Vec::new(),
        }
    }

    pub fn replace_secret(&mut self, secret: Secret, now: Timestamp) {
        self.next_secret
            .take_if(|next| next.digest() == secret.digest());
        if secret.digest() != self.webhook_secret.digest() {
            let old = std::mem::replace(&mut self.webhook_secret, secret);
            Retired::add(&mut self.retired_secrets, old, now);
        }
    }

    pub fn secrets_at(&self, time: Timestamp) -> impl Iterator<Item = &Secret> {
        let retired = Retired::good_at(&self.retired_secrets, time);
        [&self.webhook_secret]
            .into_iter()
            .chain(&self.next_secret)
            .chain(retired)
    }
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

/// Also what is stored for a Zaprite connection.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ZapriteCredentials {
    pub api_key: Secret,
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
