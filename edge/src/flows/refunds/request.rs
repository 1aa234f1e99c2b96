//! An operator asks for a refund, or says what became of one.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::connections::RefundMethod;
use bursar_shared::id::{PaymentId, RefundId};
use bursar_shared::refunds::{NewRefund, Refund, RefundOutcome, RefundStatus, Resolution};

use super::{REFUND, at_provider, settle, store};
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::Sale;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::registry::offered;
use crate::kernel::storage::{insert, sql};
use crate::money::billing::PAYMENT;
use crate::money::connections::StoredConnection;

pub async fn request(
    tenant: Tenant,
    Path(payment): Path<PaymentId>,
    Json(new): Json<NewRefund>,
) -> Result<Created<Refund>> {
    let db = &tenant.db;
    let id: RefundId = platform::new_id();
    // A failure is given only inside `mutate`, where a repeat gets its first answer instead.
    let sale = at_provider::catch_up(&tenant, &payment, &new).await;
    let decide = async || {
        let sale = sale.as_ref().map_err(Clone::clone)?;
        intend(&tenant, &id, &payment, &new, sale.as_deref()).await
    };
    let committed: Created<Refund> = tenant.mutate(decide).await?;
    let recorded = committed.value()?;
    // With another id, this is a repeat of an earlier request, whose job it was to ask.
    if recorded.id == id
        && let Err(cause) = settle::ask_and_record(db, &recorded, true).await
    {
        // The intent stands and the job will finish it, so this must not look like a failure.
        db.app.log.warn("A refund is left to the job.", &cause);
    }
    let refund = store::load(db, &recorded.id).await.unwrap_or(recorded);
    if refund.status == RefundStatus::Failed {
        return Err(ApiError::new(
            ErrorCode::ProviderRefused,
            refund.error.unwrap_or_default(),
        ));
    }
    Ok(committed.answering(&refund))
}

async fn intend(
    tenant: &Tenant,
    id: &RefundId,
    payment_id: &PaymentId,
    new: &NewRefund,
    sale: Option<&dyn Sale>,
) -> Result<Change<Refund>> {
    let (detail, came_through) = store::load_payment(tenant, payment_id).await?;
    let (amount, payment) = (detail.check_refund(new.amount)?, &detail.payment);
    gateway(payment.provider)?.check_refund(amount)?;
    if let Some(sale) = sale {
        at_provider::check(&tenant.db, sale, &detail, amount).await?;
    }
    let connection =
        StoredConnection::serving(&tenant.db, payment.provider, came_through.as_ref()).await?;
    let refund = Refund {
        id: id.clone(),
        payment: payment_id.clone(),
        payment_reference: payment.state.reference.clone(),
        provider: payment.provider,
        connection: connection.id,
        amount,
        status: RefundStatus::Requested,
        reference: None,
        claim_url: None,
        reason: new.reason.to_string(),
        error: None,
        requested_by: tenant.caller.actor().id,
        created_at: platform::now(),
    };
    let mut commit = Commit::default();
    // What is left can shrink in only two ways: the payment changes, or another refund is added.
    commit.require(sql!(
        "SELECT 1 FROM payments
         WHERE brand_id = :brand AND id = ?1 AND status = ?2 AND refunded = ?3 AND dispute IS ?4
           AND amount = ?6
           AND (SELECT count(*) FROM refunds WHERE brand_id = :brand AND payment_id = ?1) = ?5",
        payment_id,
        payment.state.status,
        payment.state.refunded.minor_units(),
        payment.state.dispute,
        detail.refunds.len(),
        payment.state.amount.minor_units(),
    ));
    for store::InAWallet(query) in offered() {
        commit.forbid(query(payment_id));
    }
    commit.write(insert!("refunds" {
        id: refund.id,
        payment_id: refund.payment,
        payment_reference: refund.payment_reference,
        connection_id: refund.connection,
        provider: refund.provider,
        amount: amount.minor_units(),
        currency: amount.currency().code(),
        status: refund.status,
        reason: refund.reason,
        requested_by: refund.requested_by,
        check_at: refund.next_check(refund.created_at),
        created_at: refund.created_at,
    }));
    Ok(Change::new(PAYMENT.of(payment_id), commit, &refund)
        .recording(&(), &refund.audited())
        .because(Some(&new.reason)))
}

pub async fn resolve(
    tenant: Tenant,
    Path(id): Path<RefundId>,
    Json(found): Json<Resolution>,
) -> Result<Committed<Refund>> {
    let db = &tenant.db;
    let decide = async || {
        let before = store::load(db, &id).await?;
        before.check_resolve()?;
        let answer = match found.reference.clone() {
            Some(reference)
                if before.provider.capabilities().refunds == RefundMethod::ClaimLink =>
            {
                let connection =
                    StoredConnection::serving(db, before.provider, Some(&before.connection))
                        .await?;
                RefundOutcome::Made {
                    claim_url: gateway(before.provider)?.claim_url(
                        &tenant.app,
                        &connection,
                        &reference,
                    )?,
                    reference,
                }
            }
            Some(reference) => RefundOutcome::Made {
                reference,
                claim_url: None,
            },
            None => RefundOutcome::Refused("An operator found that it was never made.".into()),
        };
        let (commit, after) = settle::outcome(db, &before, &answer).await?;
        Ok(Change::new(REFUND.of(&id), commit, &after)
            .recording(&before.audited(), &after.audited())
            .because(Some(&found.reason)))
    };
    tenant.mutate(decide).await
}
