//! Looks at a sale before it is refunded, where the provider would make any refund that it is asked for.

use bursar_shared::billing::References;
use bursar_shared::id::PaymentId;
use bursar_shared::money::Money;
use bursar_shared::refunds::{NewRefund, PaymentDetail};
use bursar_shared::webhooks::Trigger;

use super::store;
use crate::Result;
use crate::flows::reconciliation::compare_sales;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::Sale;
use crate::kernel::http::Tenant;
use crate::kernel::storage::BrandDb;
use crate::money::billing::StoredBooks;
use crate::money::connections::StoredConnection;

/// Records what the provider knows and Bursar does not, such as a refund that was made there.
/// Gives the sale, if its provider shows sales.
pub(super) async fn catch_up(
    tenant: &Tenant,
    id: &PaymentId,
    new: &NewRefund,
) -> Result<Option<Box<dyn Sale>>> {
    let (db, (detail, came_through)) = (&tenant.db, store::load_payment(tenant, id).await?);
    let payment = &detail.payment;
    if !payment.provider.capabilities().lists_sales {
        return Ok(None);
    }
    detail.check_refund(new.amount)?;
    let connection = StoredConnection::serving(db, payment.provider, came_through.as_ref()).await?;
    let sales = [gateway(payment.provider)?
        .read_sale(&db.app, &connection, &payment.state.reference)
        .await?];
    compare_sales(db, &connection, &sales, Trigger::Reconcile).await?;
    Ok(sales.into_iter().next())
}

/// Whether the sale leaves room for `amount`, on top of what has gone back or is about to.
pub(super) async fn check(
    db: &BrandDb,
    sale: &dyn Sale,
    detail: &PaymentDetail,
    amount: Money,
) -> Result<()> {
    let references = References {
        payments: [sale.reference().clone()].into(),
        ..References::default()
    };
    let stored = StoredBooks::load(db, references).await?;
    sale.check_refund(&stored.books, detail.returned_with(amount))
}
