//! Reads refunds, and a payment with its refunds.

use bursar_shared::api::{Detail, Page, PageQuery};
use bursar_shared::connections::RefundMethod;
use bursar_shared::id::{ConnectionId, PaymentId, RefundId};
use bursar_shared::refunds::{PaymentDetail, Refund, RefundQuery};
use bursar_shared::scope::Scope;

use super::routes;
use crate::Result;
use crate::kernel::http::{Path, Query, Reply, Tenant};
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, sql};
use crate::money::billing::payments;

/// Finds a row if the payment's money is in the player's wallet, so that a refund would give it twice.
pub struct InAWallet(pub fn(&PaymentId) -> Statement);

impl Offer for InAWallet {}

impl FromRow for Refund {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            payment: row.get("payment_id")?,
            payment_reference: row.get("payment_reference")?,
            provider: row.get("provider")?,
            connection: row.get("connection_id")?,
            amount: row.money("amount")?,
            status: row.get("status")?,
            reference: row.get("reference")?,
            claim_url: row.get("claim_url")?,
            reason: row.get("reason")?,
            error: row.get("error")?,
            requested_by: row.get("requested_by")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub async fn load(db: &BrandDb, id: &RefundId) -> Result<Refund> {
    let query = sql!(
        "SELECT * FROM refunds WHERE brand_id = :brand AND id = ?1",
        id
    );
    db.query(query).await?.found("refund")
}

/// With the connection that the payment came through.
pub async fn load_payment(
    tenant: &Tenant,
    id: &PaymentId,
) -> Result<(PaymentDetail, Option<ConnectionId>)> {
    let refunds = sql!(
        "SELECT * FROM refunds WHERE brand_id = :brand AND payment_id = ?1 ORDER BY seq",
        id
    );
    let mut reads = vec![payments::find(&tenant.db, id), refunds];
    reads.extend(offered().map(|InAWallet(query)| query(id)));
    let mut results = tenant.db.batch_all(reads).await?.into_iter();
    let [payment, refunds] = std::array::from_fn(|_| results.next().unwrap_or_default());
    let is_in_a_wallet = results.any(|rows| !rows.is_empty());
    let detail = PaymentDetail::new(payment.found("payment")?, refunds.all()?, is_in_a_wallet);
    Ok((detail, payment.only()?.get("connection_id")?))
}

/// Whoever has a claim link, or the id that it is made from, can claim the money.
fn as_seen_by(tenant: &Tenant, refund: Refund) -> Refund {
    if refund.provider.capabilities().refunds != RefundMethod::ClaimLink
        || tenant.caller.has(Scope::SubscriptionsRefund)
    {
        return refund;
    }
    Refund {
        reference: None,
        claim_url: None,
        ..refund
    }
}

pub async fn show_payment(
    tenant: Tenant,
    Path(id): Path<PaymentId>,
) -> Result<Reply<Detail<PaymentDetail>>> {
    let (mut detail, _) = load_payment(&tenant, &id).await?;
    let checks = vec![(
        "canRefund",
        tenant
            .may(routes::REFUND_REQUEST)
            .and(detail.check_refund(None).map(drop)),
    )];
    detail.refunds = detail
        .refunds
        .into_iter()
        .map(|it| as_seen_by(&tenant, it))
        .collect();
    Ok(Reply::new(&Detail::new(detail, checks)))
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<RefundQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Detail<Refund>>>> {
    let refunds: Page<Refund> = Listing::new(&tenant.db, "SELECT * FROM refunds", "seq")
        .by("payment_id = ?", &query.payment)
        .by("status = ?", &query.status)
        .page(&page)
        .await?;
    Ok(Reply::new(&refunds.map(|refund| {
        let checks = vec![(
            "canResolve",
            tenant
                .may(routes::REFUND_RESOLVE)
                .and(refund.check_resolve()),
        )];
        Detail::new(as_seen_by(&tenant, refund), checks)
    })))
}
