//! A connection to a BTCPay store.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Network;
use crate::api::{Reference, Text};
use crate::crypto::Secret;
use crate::providers::Retired;
use crate::time::Timestamp;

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
pub struct ConnectBtcPay {
    pub url: Text<500>,
    pub store_id: Reference,
    pub api_key: Secret,
    /// Leave it out to have Bursar register the webhook at BTCPay.
    pub webhook_secret: Option<Secret>,
}
