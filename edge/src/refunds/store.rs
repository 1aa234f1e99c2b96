//! Reads refunds, and a payment with its refunds.

use bursar_shared::access::Scope;
use bursar_shared::api::{Detail, Page, PageQuery};
use bursar_shared::id::{ConnectionId, PaymentId, RefundId};
use bursar_shared::providers::Provider;
use bursar_shared::refunds::{PaymentDetail, Refund, RefundQuery};

use crate::Result;
use crate::app::App;
use crate::billing::payments;
use crate::brands::Brand;
use crate::finance::deposits;
use crate::http::{Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, sql};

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

pub async fn load(app: &App, brand: Brand, id: &RefundId) -> Result<Refund> {
    let query = sql!(
        "SELECT * FROM refunds WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    );
    app.db.query(query).await?.found("refund")
}

/// With the connection that the payment came through.
pub async fn load_payment(
    tenant: &Tenant,
    id: &PaymentId,
) -> Result<(PaymentDetail, Option<ConnectionId>)> {
    let refunds = sql!(
        "SELECT * FROM refunds WHERE brand_id = ?1 AND payment_id = ?2 ORDER BY seq",
        tenant.brand,
        id
    );
    let reads = [
        payments::find(tenant.brand, id),
        refunds,
        deposits::approved_of(tenant.brand, id),
    ];
    let [payment, refunds, deposit] = tenant.app.db.read(reads).await?;
    let detail = PaymentDetail::new(
        payment.found("payment")?,
        refunds.all()?,
        !deposit.is_empty(),
    );
    Ok((detail, payment.only()?.get("connection_id")?))
}

/// Whoever has a claim link, or the id that it is made from, can claim the money.
fn as_seen_by(tenant: &Tenant, refund: Refund) -> Refund {
    if refund.provider != Provider::BtcPay || tenant.caller.has(Scope::SubscriptionsRefund) {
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
            .may("refund.request")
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
    let refunds: Page<Refund> = Listing::new("SELECT * FROM refunds", "seq")
        .with("brand_id = ?", &tenant.brand)
        .by("payment_id = ?", &query.payment)
        .by("status = ?", &query.status)
        .page(&tenant.app.db, &page)
        .await?;
    Ok(Reply::new(&refunds.map(|refund| {
        let checks = vec![(
            "canResolve",
            tenant.may("refund.resolve").and(refund.check_resolve()),
        )];
        Detail::new(as_seen_by(&tenant, refund), checks)
    })))
}
