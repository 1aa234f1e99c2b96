//! Providers' deliveries: taking each in exactly once, and the log of what became of them.
//!
//! A delivery, a replay, a retry and a reconciliation all run the same way. The provider's module reads and checks
//! the [`Arrival`], and the [`Case`] turns its finding into one commit.

mod admin;
mod case;
mod log;
mod receive;
mod retention;
mod retry;

use bursar_shared::id::{ConnectionId, EventId};
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::{Delivery, Envelope, Receipt, Trigger};

use crate::app::App;
use crate::commit::Commit;
use crate::providers::StoredConnection;
use crate::{Result, btcpay, metrics, paypal, platform, zaprite};
pub use admin::{accept, dismiss, held_causes, list, replay, show, show_raw};
pub use case::{Case, Finding};
pub use log::{effects_of, listing, release};
pub use receive::{receive_btcpay, receive_paypal, receive_zaprite};
pub use retention::drop_old_bodies;
pub use retry::{make_due, retry_due, retry_waiting};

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
}

impl Arrival {
    fn new(
        provider: Provider,
        connection: ConnectionId,
        delivery: Delivery,
        trigger: Trigger,
    ) -> Self {
        Self {
            provider,
            connection,
            envelope: Envelope::open(provider, &delivery),
            delivery,
            trigger,
            received_at: platform::now(),
            stored_as: None,
        }
    }

    /// An event that Bursar read from the provider's API, in place of one that was not delivered.
    pub fn fetched(
        connection: &StoredConnection,
        body: &serde_json::Value,
        trigger: Trigger,
    ) -> Self {
        Self::new(
            connection.provider(),
            connection.id.clone(),
            Delivery::fetched(body),
            trigger,
        )
    }

    async fn examine(&self, app: &App) -> Result<(Commit, Receipt)> {
        match self.provider {
            Provider::PayPal => paypal::examine(app, self).await,
            Provider::BtcPay => btcpay::examine(app, self).await,
            Provider::Zaprite | Provider::Manual => zaprite::examine(app, self).await,
        }
    }

    pub async fn commit(&self, app: &App) -> Result<Receipt> {
        let decide = async || {
            let (mut commit, receipt) = self.examine(app).await?;
            if self.trigger == Trigger::Delivery {
                commit.write(metrics::count_delivery(
                    &self.connection,
                    self.provider,
                    receipt.outcome,
                ));
            }
            Ok((commit, receipt))
        };
        app.transact(decide).await
    }
}
