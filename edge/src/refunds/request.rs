//! An operator asks for a refund, or says what became of one.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Target;
use bursar_shared::id::{PaymentId, RefundId};
use bursar_shared::paypal::requests;
use bursar_shared::providers::Provider;
use bursar_shared::refunds::{Answer, NewRefund, Refund, RefundStatus, Resolution};

use super::{settle, store};
use crate::commit::Commit;
use crate::finance::deposits;
use crate::http::{Change, Created, Json, Path, Reply, Tenant};
use crate::providers::StoredConnection;
use crate::storage::{insert, sql};
use crate::{Result, platform};

pub async fn request(
    tenant: Tenant,
    Path(payment): Path<PaymentId>,
    Json(new): Json<NewRefund>,
) -> Result<Created<Refund>> {
    let (app, brand) = (&tenant.app, tenant.brand);
    let id: RefundId = platform::new_id();
    let recorded: Created<Refund> = tenant
        .mutate(async || intend(&tenant, &id, &payment, &new).await)
        .await?;
    let recorded = recorded.value()?;
    // With another id, this is a repeat of an earlier request, whose job it was to ask.
    if recorded.id == id
        && let Err(cause) = settle::ask_and_record(app, brand, &recorded, true).await
    {
        // The intent stands and the job will finish it, so this must not look like a failure.
        app.log.warn("A refund is left to the job.", &cause);
    }
    let refund = store::load(app, brand, &recorded.id)
        .await
        .unwrap_or(recorded);
    if refund.status == RefundStatus::Failed {
        return Err(ApiError::new(
            ErrorCode::ProviderRefused,
            refund.error.unwrap_or_default(),
        ));
    }
    Ok(Reply::new(&refund))
}

async fn intend(
    tenant: &Tenant,
    id: &RefundId,
    payment_id: &PaymentId,
    new: &NewRefund,
) -> Result<Change<Refund>> {
    let (detail, came_through) = store::load_payment(tenant, payment_id).await?;
    let (amount, payment) = (detail.check_refund(new.amount)?, &detail.payment);
    if payment.provider == Provider::PayPal {
        requests::amount(amount)?;
    }
    let connection = StoredConnection::serving(
        &tenant.app,
        tenant.brand,
        payment.provider,
        came_through.as_ref(),
    )
    .await?;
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
         WHERE brand_id = ?1 AND id = ?2 AND status = ?3 AND refunded = ?4 AND dispute IS ?5
           AND (SELECT count(*) FROM refunds WHERE brand_id = ?1 AND payment_id = ?2) = ?6",
        tenant.brand,
        payment_id,
        payment.state.status,
        payment.state.refunded.minor_units(),
        payment.state.dispute,
        detail.refunds.len(),
    ));
    commit.forbid(deposits::approved_of(tenant.brand, payment_id));
    commit.write(insert!("refunds" {
        id: refund.id,
        brand_id: tenant.brand,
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
    Ok(
        Change::new(Target::new("payment", payment_id), commit, &refund)
            .recording(&(), &refund.audited())
            .because(Some(&new.reason)),
    )
}

pub async fn resolve(
    tenant: Tenant,
    Path(id): Path<RefundId>,
    Json(found): Json<Resolution>,
) -> Result<Reply<Refund>> {
    let (app, brand) = (&tenant.app, tenant.brand);
    let decide = async || {
        let before = store::load(app, brand, &id).await?;
        before.check_resolve()?;
        let answer = match found.reference.clone() {
            Some(reference) if before.provider == Provider::BtcPay => {
                let connection = StoredConnection::serving(
                    app,
                    brand,
                    before.provider,
                    Some(&before.connection),
                )
                .await?;
                Answer::Made {
                    claim_url: connection.btcpay(app)?.claim_url(&reference),
                    reference,
                }
            }
            Some(reference) => Answer::Made {
                reference,
                claim_url: None,
            },
            None => Answer::Refused("An operator found that it was never made.".into()),
        };
        let (commit, after) = settle::outcome(app, brand, &before, &answer).await?;
        Ok(Change::new(Target::new("refund", &id), commit, &after)
            .recording(&before.audited(), &after.audited())
            .because(Some(&found.reason)))
    };
    tenant.mutate(decide).await
}
