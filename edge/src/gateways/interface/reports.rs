//! What a gateway tells of its provider's records.

use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::billing::{Fact, HoldReason, PaymentStatus};
use serde_json::Value;

pub struct StartedCheckout {
    pub reference: Reference,
    pub url: PageUrl,
    /// The id that its payment will have, if that is known already.
    pub payment: Option<Reference>,
}

impl StartedCheckout {
    /// For a provider at which the checkout and its payment are one thing.
    pub fn being_its_payment((reference, url): (Reference, PageUrl)) -> Self {
        Self {
            payment: Some(reference.clone()),
            reference,
            url,
        }
    }
}

pub enum CheckoutNews {
    Nothing,
    /// All that the provider has on the subscription that the checkout began.
    Subscription(Vec<Fact>),
    /// The gateway has taken the money, or found it taken.
    Captured(Vec<Fact>),
    /// The provider would not take the money, for a reason that concerns only this checkout.
    Declined,
    Sale(Box<dyn Sale>),
    /// The body of an event, to be examined like one that was delivered.
    Event(Value),
}

pub struct SubscriptionFacts {
    pub facts: Vec<Fact>,
    /// The payer never agreed to it.
    pub is_unapproved: bool,
}

/// A one-off sale as its provider has it now.
pub trait Sale {
    fn reference(&self) -> &Reference;

    /// The event that must have been missed, if the sale differs from what is on record: its
    /// payment's status, and the reason for which its last event was held.
    fn missed_event(
        &self,
        status: Option<PaymentStatus>,
        held_for: Option<HoldReason>,
    ) -> Option<Value>;
}

pub struct HistoryPage {
    pub listed: Listed,
    /// Reads this same page again.
    pub cursor: String,
    pub next_cursor: Option<String>,
}

pub enum Listed {
    /// The bodies of the events that it sent, oldest first.
    Events(Vec<Value>),
    Sales(Vec<Box<dyn Sale>>),
}
