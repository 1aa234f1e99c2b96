//! What a release has published, and no longer fits the layers. Nothing in this crate uses it.
//!
//! Each method here needs a module above its type's own, so it cannot stand beside that type.

pub mod finance;

#[cfg(test)]
mod paths;
#[cfg(test)]
mod tests;

use crate::billing::{BillingUpdate, Books, Fact};
use crate::id::PlayerId;
use crate::providers::Provider;
use crate::webhooks::{Delivery, Envelope, RawDelivery};
use crate::{connections, regions};

impl Books {
    #[doc(hidden)]
    pub fn post(&self, reported: &[Fact]) -> BillingUpdate {
        let update = self.apply(reported);
        BillingUpdate {
            region_subscriptions: regions::affected_subscriptions(&update, &self.plans),
            ..update
        }
    }
}

impl Delivery {
    #[doc(hidden)]
    pub fn new(provider: Provider, header: impl Fn(&str) -> Option<String>, body: Vec<u8>) -> Self {
        connections::delivery_format(provider).delivery(header, body)
    }

    #[doc(hidden)]
    pub fn without_signature(self) -> RawDelivery {
        connections::without_signature(self)
    }
}

impl Envelope {
    #[doc(hidden)]
    pub fn open(provider: Provider, delivery: &Delivery) -> Self {
        connections::delivery_format(provider).envelope(delivery)
    }

    #[doc(hidden)]
    pub fn mentioned_player(&self) -> Option<PlayerId> {
        connections::mentioned_player(self)
    }

    #[doc(hidden)]
    pub fn payer(&self) -> Option<&str> {
        connections::payer(self)
    }
}
