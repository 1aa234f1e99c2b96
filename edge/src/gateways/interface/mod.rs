//! What Bursar needs of a payment provider. A gateway turns its provider's deliveries and answers
//! into facts, and Bursar's wishes into calls. It saves nothing but its own tables: the flows do that.

mod deliveries;
mod disputes;
mod reports;

use async_trait::async_trait;
use bursar_shared::api::{ApiError, PageUrl, Reference};
use bursar_shared::billing::Fact;
use bursar_shared::catalogue::{Plan, Schedule};
use bursar_shared::checkouts::{Checkout, Order};
use bursar_shared::connections::{Capabilities, Provider, Reconnect};
use bursar_shared::money::Money;
use bursar_shared::refunds::{Refund, RefundOutcome};
use bursar_shared::time::Timestamp;
use serde_json::Value;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::registry::Module;
use crate::kernel::storage::BrandDb;
use crate::money::books::look_ups::LookUp;
use crate::money::connections::{Scan, StoredConnection};

pub use deliveries::{
    Arrival, CheckoutFinder, Claimed, Claims, Examination, Interpretation, OnCheckoutPayment,
    Verdict, Webhook,
};
pub use disputes::{DisputeGateway, OnDisputeReport};
pub use reports::{
    CheckoutNews, FoundSubscriptions, HistoryPage, Listed, RecordedSale, Sale, StartedCheckout,
    StartedSubscription, SubscriptionFacts, SubscriptionWish,
};

/// A method with a default is for a capability, and is called only on a gateway that has it.
#[async_trait(?Send)]
pub trait Gateway {
    fn provider(&self) -> Provider;

    /// The provider's own routes, jobs and reactions.
    fn module(&self) -> Module;

    /// They are kept in `shared`, whose rules go by them too.
    fn capabilities(&self) -> Capabilities {
        self.provider().capabilities()
    }

    /// The connection with new credentials, once the provider has accepted them.
    async fn reconnect(
        &self,
        app: &App,
        before: &StoredConnection,
        new: &Reconnect,
    ) -> Result<StoredConnection>;

    fn webhook(&self) -> Webhook;

    /// The provider's id for a checkout that this body says to look at.
    fn hinted_checkout(&self, _body: &Value) -> Option<String> {
        None
    }

    /// Whether asking the provider at once may settle this body, should it be held.
    fn needs_a_lookup(&self, _body: &Value) -> bool {
        false
    }

    /// What an arrival says of itself, so that all it bears on can be read in one batch.
    fn claims(&self, _arrival: &Arrival) -> Claims {
        Claims::default()
    }

    /// Checks that an arrival is genuine, and says what it means.
    async fn examine(&self, examination: Examination<'_>) -> Result<Verdict>;

    /// For one payment.
    async fn start_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        order: &Order<'_>,
    ) -> Result<StartedCheckout>;

    /// With `renews`.
    async fn start_subscription(
        &self,
        _db: &BrandDb,
        _connection: &StoredConnection,
        _order: &Order<'_>,
        _wish: &SubscriptionWish<'_>,
    ) -> Result<StartedSubscription> {
        Err(cannot(self.provider(), "renew"))
    }

    async fn follow_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        checkout: &Checkout,
    ) -> Result<CheckoutNews>;

    /// With `renews`. `what` is the subscription, in the words of an error.
    async fn read_subscription(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _id: &Reference,
        _what: &str,
    ) -> Result<SubscriptionFacts> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `renews`. For one that the payer is not known to have approved, which a provider may
    /// have forgotten since.
    async fn read_unapproved_subscription(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
        what: &str,
    ) -> Result<SubscriptionFacts> {
        self.read_subscription(app, connection, id, what).await
    }

    /// With `renews`. `since` is when the search began.
    async fn find_subscriptions(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _cursor: Option<&str>,
        _since: Timestamp,
    ) -> Result<FoundSubscriptions> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `renews`. What one of its plans charges, if it shows that.
    async fn read_plan(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _id: &Reference,
    ) -> Result<Option<Schedule>> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `renews`. It succeeds also if the subscription has already ended.
    async fn cancel(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _id: &Reference,
    ) -> Result<()> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `renews`. Whether the provider could renew this plan.
    fn check_renews(&self, _plan: &Plan) -> Result<()> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `renews`. Gives the page where the payer must approve, if they must.
    async fn change_plan(
        &self,
        _db: &BrandDb,
        _connection: &StoredConnection,
        _id: &Reference,
        _plan: &Plan,
        _return_url: Option<&PageUrl>,
    ) -> Result<Option<String>> {
        Err(cannot(self.provider(), "renew"))
    }

    /// With `refunds`. Whether the provider could be asked for this amount.
    fn check_refund(&self, _amount: Money) -> Result<()> {
        Ok(())
    }

    /// With `refunds`. `is_first` only if the provider cannot have been asked for this one before.
    async fn refund(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _refund: &Refund,
        _is_first: bool,
    ) -> Result<RefundOutcome> {
        Err(cannot(self.provider(), "refund"))
    }

    /// With `refunds` by a claim link. The link of the refund with this id.
    fn claim_url(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _id: &Reference,
    ) -> Result<Option<PageUrl>> {
        Ok(None)
    }

    /// For a provider at which a payer can dispute a payment.
    fn disputes(&self) -> Option<&'static dyn DisputeGateway> {
        None
    }

    /// With `lists_history`.
    async fn history(&self, _app: &App, _scan: &Scan) -> Result<HistoryPage> {
        Err(cannot(self.provider(), "list its history"))
    }

    /// What its API can tell of a payment's fee, coins and payer's country.
    async fn read_particulars(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _wanted: &LookUp,
    ) -> Result<Vec<Fact>> {
        Ok(Vec::new())
    }

    /// With `lists_sales`.
    async fn read_sale(
        &self,
        _app: &App,
        _connection: &StoredConnection,
        _id: &Reference,
    ) -> Result<Box<dyn Sale>> {
        Err(cannot(self.provider(), "show a sale"))
    }
}

fn cannot(provider: Provider, what: &str) -> ApiError {
    ApiError::conflict(format!("{} cannot {what}.", provider.title()))
}

/// The words of errors that every gateway can meet.
pub mod doing {
    pub const RECONNECT: &str = "use the new credentials";
    pub const START_CHECKOUT: &str = "start the checkout at the provider";
    pub const FOLLOW_CHECKOUT: &str = "read the checkout from the provider";
}

/// A field of `Reconnect` that this provider needs.
pub fn required<T: Clone>(value: &Option<T>, field: &str) -> Result<T> {
    (value.clone()).ok_or_else(|| ApiError::field(field, "is required"))
}
