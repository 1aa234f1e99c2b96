//! What a gateway is given of a delivery, and what it makes of it.

use bursar_shared::api::Reference;
use bursar_shared::audit::AuditAction;
use bursar_shared::billing::{Hold, References};
use bursar_shared::checkouts::Checkout;
use bursar_shared::connections::{Provider, delivery_format};
use bursar_shared::id::{CheckoutId, ConnectionId, EventId, PlayerId};
use bursar_shared::money::Money;
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::{
    Amounts, Assignment, Delivery, Envelope, EventState, Reading, Rejection, Trigger,
};
use serde_json::Value;

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::error::Work;
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{BrandDb, Rows, Statement};
use crate::money::billing::StoredBooks;
use crate::money::connections::StoredConnection;

/// The route that the provider calls.
pub struct Webhook {
    /// `/webhooks/<provider>/{connection}`
    pub path: &'static str,
    pub action: AuditAction,
    pub summary: &'static str,
    /// If not, anyone can send it, and it is only a hint of which checkout to look at.
    pub is_signed: bool,
}

/// A delivery that is about to be examined, for the first time or again.
pub struct Arrival {
    pub provider: Provider,
    pub connection: ConnectionId,
    pub delivery: Delivery,
    pub envelope: Envelope,
    pub trigger: Trigger,
    pub received_at: Timestamp,
    /// The entry of the log that it was taken from, unless it has just been delivered.
    pub stored_as: Option<EventId>,
    /// What the operator who accepts it says arrived.
    pub stated_amount: Option<Money>,
    /// Whose payment an operator says it is. The gateway reads it as if it had named them.
    pub assignment: Option<Assignment>,
}

impl Arrival {
    pub fn new(
        provider: Provider,
        connection: ConnectionId,
        delivery: Delivery,
        trigger: Trigger,
    ) -> Self {
        Self {
            provider,
            connection,
            envelope: delivery_format(provider).envelope(&delivery),
            delivery,
            trigger,
            received_at: platform::now(),
            stored_as: None,
            stated_amount: None,
            assignment: None,
        }
    }

    /// Whether an operator takes the payment even if it is late, partly paid or mismatched.
    pub fn is_accepted(&self) -> bool {
        self.trigger == Trigger::Accept || self.assignment.as_ref().is_some_and(|it| it.accept)
    }

    /// An event that Bursar read from the provider's API, in place of one that was not delivered.
    pub fn fetched(connection: &StoredConnection, body: &Value, trigger: Trigger) -> Self {
        Self::new(
            connection.provider(),
            connection.id.clone(),
            Delivery::fetched(body),
            trigger,
        )
    }
}

/// None of it is believed yet.
#[derive(Default)]
pub struct Claims {
    /// For a provider whose bodies hold the facts. The books that they bear on are read ahead.
    pub reading: Option<Reading>,
    /// The provider's id for a checkout that says what was bought. Those books are read ahead too.
    pub checkout: Option<Reference>,
    /// One more value that the gateway needs. Its first parameter is the connection.
    pub own_query: Option<Statement>,
}

pub struct Examination<'a> {
    pub db: &'a BrandDb,
    pub connection: &'a StoredConnection,
    pub arrival: &'a Arrival,
    /// What the log already has for its event.
    pub logged: EventState,
    pub claimed: Option<Claimed>,
    /// What `own_query` found.
    pub own_value: Value,
    /// For writes to the gateway's own tables. It is saved whatever the verdict.
    pub commit: &'a mut Commit,
}

/// A claimed reading, with its books still unparsed, since most forgeries never need them.
pub struct Claimed {
    pub reading: Reading,
    pub references: References,
    pub checkout: Option<Reference>,
    pub rows: Rows,
}

impl Claimed {
    pub fn with_books(self) -> Result<(Reading, StoredBooks)> {
        Ok((
            self.reading,
            StoredBooks::from_rows_with(self.references, self.checkout, &self.rows)?,
        ))
    }
}

pub enum Verdict {
    Rejected(Rejection),
    /// Another copy of an event that needs nothing more.
    Repeat,
    Genuine(Box<Interpretation>),
}

/// What a genuine event comes to.
pub struct Interpretation {
    pub reading: Reading,
    /// What was on record when the reading was made.
    pub books: Option<StoredBooks>,
    /// Holds the event even though its facts are recorded.
    pub still_held: Option<Hold>,
    /// If it is held, trying again can mend that, whatever the reason.
    pub is_worth_retrying: bool,
    /// Its subscription's terms have just been read from the provider.
    pub has_fresh_terms: bool,
    /// For the log, when the event is applied.
    pub note: Option<&'static str>,
    /// Whom and what an event without facts is about.
    pub player: Option<PlayerId>,
    pub payment: Option<Reference>,
    pub body_trusted: bool,
    /// From a provider that can take more or less than it asked for.
    pub amounts: Option<Amounts>,
}

impl Interpretation {
    pub fn new(reading: Reading, books: Option<StoredBooks>) -> Self {
        Self {
            reading,
            books,
            still_held: None,
            is_worth_retrying: false,
            has_fresh_terms: false,
            note: None,
            player: None,
            payment: None,
            body_trusted: true,
            amounts: None,
        }
    }
}

impl From<Interpretation> for Verdict {
    fn from(interpretation: Interpretation) -> Self {
        Self::Genuine(Box::new(interpretation))
    }
}

/// Finds the checkout that a connection's provider knows by this id, for a gateway whose events
/// mean nothing without it.
pub struct CheckoutFinder(
    pub for<'a> fn(&'a BrandDb, &'a ConnectionId, &'a str) -> Work<'a, Option<Checkout>>,
);

/// Is told, in the commit that records a payment, which checkout it paid.
pub struct OnCheckoutPayment(pub fn(&CheckoutId, &Reference, &mut Commit));

impl Offer for CheckoutFinder {}
impl Offer for OnCheckoutPayment {}

impl Examination<'_> {
    pub async fn checkout(&self, reference: &str) -> Result<Option<Checkout>> {
        match offered().next() {
            Some(CheckoutFinder(find)) => find(self.db, &self.connection.id, reference).await,
            None => Ok(None),
        }
    }
}
