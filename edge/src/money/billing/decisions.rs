//! Records an operator's decision about a subscription. Grants need no provider, and so are here too.

use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::billing::{
    Action, NewGrant, Payment, PaymentExplanation, References, Subscription, SubscriptionKind,
    SubscriptionRecord,
};
use bursar_shared::catalogue::Plan;
use bursar_shared::connections::Provider;
use bursar_shared::id::{PaymentId, SubscriptionId};
use bursar_shared::time::Timestamp;
use serde::Serialize;

use super::{PAYMENT, SUBSCRIPTION, Source, StoredBooks, StoredSubscription, payments};
use crate::Result;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Tenant};
use crate::kernel::platform;
use crate::money::catalogue;

pub fn new_grant_reference() -> String {
    format!("grant:{}", hex::encode(platform::random::<12>()))
}

pub async fn grant(tenant: Tenant, Json(new): Json<NewGrant>) -> Result<Created<Subscription>> {
    let decide = async || {
        let now = platform::now();
        let plan = catalogue::plan_by_code(&tenant, &new.plan).await?;
        let reference = new_grant_reference();
        let subject = Subject {
            reference: &reference,
            provider: Provider::Manual,
            created_at: now,
        };
        let change = subject
            .decide(&tenant, new.action(now)?, &plan, |it| it)
            .await?;
        Ok(change.because(Some(&new.reason)))
    };
    tenant.mutate(decide).await
}

pub async fn revoke_grant(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Subscription>> {
    let stored = StoredSubscription::load(&tenant.db, &id).await?;
    if stored.record.state.kind != SubscriptionKind::Granted {
        return Err(ApiError::not_found("grant"));
    }
    let decide = async || {
        stored.record.state.check_open(platform::now())?;
        let change = Subject::of(&stored)
            .decide(&tenant, Action::Cancel, &stored.record.plan, |it| it)
            .await?;
        Ok(change.because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// For a payment that its subscription's terms do not explain.
pub async fn explain_payment(
    tenant: Tenant,
    Path(id): Path<PaymentId>,
    Json(body): Json<PaymentExplanation>,
) -> Result<Committed<Payment>> {
    let decide = async || {
        let rows = tenant.db.query(payments::find(&tenant.db, &id)).await?;
        let before: Payment = rows.found("payment")?;
        let (subscription, billed) = before.state.check_explain()?;
        let plan = catalogue::plan_by_code(&tenant, body.plan.as_ref().unwrap_or(billed)).await?;
        let facts = [before
            .state
            .count_as(&plan)?
            .on(subscription, platform::now())];
        let (commit, update) = (Source::operator(tenant.brand()))
            .post(&tenant.db, &facts, "an operator's decision")
            .await?;
        let revised = (update.payments.into_iter().map(|it| it.after))
            .find(|it| it.reference == before.state.reference)
            .ok_or_else(|| ApiError::conflict("This payment has just been explained."))?;
        let after = Payment {
            id: before.id.clone(),
            subscription: before.subscription.clone(),
            state: revised,
            details: before.details.clone(),
            ..before
        };
        Ok(Change::new(PAYMENT.of(&id), commit, &after)
            .recording(&before.state, &after.state)
            .because(Some(&body.reason)))
    };
    tenant.mutate(decide).await
}

/// The subscription that a decision is about.
pub struct Subject<'a> {
    reference: &'a str,
    provider: Provider,
    created_at: Timestamp,
}

impl<'a> Subject<'a> {
    pub fn of(stored: &'a StoredSubscription) -> Self {
        let record = &stored.record;
        Self {
            reference: &record.state.reference,
            provider: record.provider,
            created_at: record.created_at,
        }
    }

    /// `plan` is the one that the subscription is on afterwards.
    pub async fn decide<T: Serialize>(
        &self,
        tenant: &Tenant,
        action: Action,
        plan: &Plan,
        answer: impl Fn(Subscription) -> T,
    ) -> Result<Change<T>> {
        let now = platform::now();
        let source = Source::operator(tenant.brand());
        let facts = [action.on(self.reference, now)];
        let mut stored = StoredBooks::load(&tenant.db, References::of(&facts)).await?;
        let update = stored.apply(&tenant.db, &facts).await?;
        if let Some(hold) = &update.hold {
            return Err(ApiError::conflict(&hold.detail));
        }
        // The provider's own webhook may have got there first, and left nothing to change.
        let before = (stored.books.subscriptions.iter()).find(|it| it.reference == self.reference);
        let after = (update.state_of(&stored.books, self.reference))
            .ok_or_else(|| ApiError::not_found("subscription"))?;
        let record = SubscriptionRecord {
            id: source.subscription_id(self.reference),
            provider: self.provider,
            state: after.clone(),
            plan: plan.clone(),
            created_at: self.created_at,
        };
        let commit = source.commit(&stored, &update, "an operator's decision");
        Ok(Change::new(
            SUBSCRIPTION.of(&record.id),
            commit,
            &answer(record.view(now)),
        )
        .recording(&before, after))
    }
}
