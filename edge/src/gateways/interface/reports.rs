//! What a gateway tells of its provider's records.

use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::billing::{Books, Fact, HoldReason, PaymentStatus};
use bursar_shared::catalogue::{Mapping, Plan, Schedule};
use bursar_shared::email::Email;
use bursar_shared::money::Money;
use bursar_shared::time::Timestamp;
use serde_json::Value;

use crate::Result;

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

/// What a checkout asks of a provider that renews.
pub struct SubscriptionWish<'a> {
    pub plan: &'a Plan,
    /// False for a player who has had their trial.
    pub may_try: bool,
    /// When its cycles should begin, if not at once.
    pub starts_at: Option<Timestamp>,
    /// All that it is to be charged, if it has a coupon or is an upgrade.
    pub overridden: Option<Schedule>,
}

pub struct StartedSubscription {
    pub checkout: StartedCheckout,
    /// The provider's plan that it is on.
    pub sold: Mapping,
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

#[derive(Default)]
pub struct SubscriptionFacts {
    pub facts: Vec<Fact>,
    /// The payer never agreed to it.
    pub is_unapproved: bool,
    /// What the shop that sold it told the provider of its player.
    pub custom_id: Option<String>,
    pub payer_email: Option<Email>,
    pub next_billing_at: Option<Timestamp>,
}

/// A page of the search for all of an account's subscriptions.
#[derive(Default)]
pub struct FoundSubscriptions {
    pub ids: Vec<Reference>,
    /// `None` at the end.
    pub next_cursor: Option<String>,
    /// Why some may be missing.
    pub warning: Option<String>,
}

/// A one-off sale as its provider has it now.
pub trait Sale {
    fn reference(&self) -> &Reference;

    /// The events that must have been missed, if the sale differs from what is on record.
    fn missed_events(&self, recorded: &RecordedSale) -> Vec<Value>;

    fn received(&self) -> Option<Money> {
        None
    }

    /// The facts that put what was received in place of the price at which it was booked.
    fn measure(&self, _books: &Books) -> Vec<Fact> {
        Vec::new()
    }

    /// Whether the provider's own records leave room for refunds that come to `total` in all.
    fn check_refund(&self, _books: &Books, _total: Money) -> Result<()> {
        Ok(())
    }
}

pub struct RecordedSale {
    /// Its payment's.
    pub status: Option<PaymentStatus>,
    /// The reason for which its last event was held.
    pub held_for: Option<HoldReason>,
    pub facts: Vec<Fact>,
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
