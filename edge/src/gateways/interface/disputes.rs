//! What Bursar needs of a provider at which a payer can dispute a payment.

use async_trait::async_trait;
use bursar_shared::api::Reference;
use bursar_shared::connections::ProviderAccount;
use bursar_shared::disputes::DisputeReport;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::registry::Offer;
use crate::money::connections::StoredConnection;

/// Adds to the commit of a genuine event that describes a dispute.
pub struct OnDisputeReport(pub fn(&DisputeReport, &mut Commit));

impl Offer for OnDisputeReport {}

/// Neither answer has a request id, so one that may have arrived must not be sent again. Only the
/// error `provider_refused` shows that it has not.
#[async_trait(?Send)]
pub trait DisputeGateway {
    /// The page where the seller sees the case.
    fn case_url(&self, account: &ProviderAccount, id: &Reference) -> Option<String>;

    async fn read(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<DisputeReport>;

    async fn send_evidence(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
        notes: &str,
    ) -> Result<()>;

    /// The provider then refunds the payer.
    async fn accept_claim(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<()>;
}
