//! A connection to a PayPal app.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::PayPalEnvironment;
use crate::api::Reference;
use crate::crypto::Secret;
use crate::providers::Retired;
use crate::time::Timestamp;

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

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectPayPal {
    pub environment: PayPalEnvironment,
    pub client_id: Secret,
    pub client_secret: Secret,
    /// Leave it out to have Bursar register the webhook at PayPal.
    pub webhook_id: Option<Reference>,
}
