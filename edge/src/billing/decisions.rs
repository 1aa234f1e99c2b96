//! Operators' decisions about subscriptions: granting one, changing its plan, cancelling it.

use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::billing::{
    Action, NewGrant, PlanChange, PlanChanged, Subscription, SubscriptionKind, SubscriptionRecord,
    Topics,
};
use bursar_shared::catalogue::Plan;
use bursar_shared::id::SubscriptionId;
use bursar_shared::providers::Provider;
use bursar_shared::time::Timestamp;
use serde::Serialize;

use super::{Source, StoredBooks, StoredSubscription};
use crate::http::{Change, Created, Json, Path, Reply, Tenant};
use crate::{Result, catalogue, platform};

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
) -> Result<Reply<Subscription>> {
    let stored = StoredSubscription::load(&tenant.app, tenant.brand, &id).await?;
    if stored.record.state.kind != SubscriptionKind::Granted {
        return Err(ApiError::not_found("grant"));
    }
    cancel(tenant, Path(id), Json(body)).await
}

pub async fn cancel(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Subscription>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let stored = StoredSubscription::load(&tenant.app, tenant.brand, &id).await?;
    let SubscriptionRecord { state, plan, .. } = &stored.record;
    state.check_open(platform::now())?;
    if state.kind == SubscriptionKind::Recurring {
        let (paypal, reference) = stored.at_paypal(&tenant.app).await?;
        tenant
            .audit_intent(Target::new("subscription", &id))
            .await?;
        (paypal.cancel(&reference).await).map_err(|it| it.into_api_error("cancel it at PayPal"))?;
    }
    let decide = async || {
        let change = Subject::of(&stored)
            .decide(&tenant, Action::Cancel, plan, |it| it)
            .await?;
        Ok(change.because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn change_plan(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
    Json(body): Json<PlanChange>,
) -> Result<Reply<PlanChanged>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let stored = StoredSubscription::load(&tenant.app, tenant.brand, &id).await?;
    let (state, plan) = (
        &stored.record.state,
        catalogue::plan_by_code(&tenant, &body.plan).await?,
    );
    state.check_open(platform::now())?;
    state.check_change_to(&plan)?;
    let mut approve_url = None;
    if state.kind == SubscriptionKind::Recurring {
        let (paypal_plan, (paypal, reference)) =
            (plan.paypal_plan()?, stored.at_paypal(&tenant.app).await?);
        tenant
            .audit_intent(Target::new("subscription", &id))
            .await?;
        approve_url = (paypal
            .revise(&reference, paypal_plan, body.return_url.as_ref())
            .await)
            .map_err(|it| it.into_api_error("change its plan at PayPal"))?;
    }
    let decide = async || {
        let answer = |subscription| PlanChanged {
            subscription,
            approve_url: approve_url.clone(),
        };
        let action = Action::ChangePlan(plan.code.clone());
        let change = Subject::of(&stored)
            .decide(&tenant, action, &plan, answer)
            .await?;
        Ok(change.because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// The subscription that a decision is about.
struct Subject<'a> {
    reference: &'a str,
    provider: Provider,
    created_at: Timestamp,
}

impl<'a> Subject<'a> {
    fn of(stored: &'a StoredSubscription) -> Self {
        let record = &stored.record;
        Self {
            reference: &record.state.reference,
            provider: record.provider,
            created_at: record.created_at,
        }
    }

    /// `plan` is the one that the subscription is on afterwards.
    async fn decide<T: Serialize>(
        &self,
        tenant: &Tenant,
        action: Action,
        plan: &Plan,
        answer: impl Fn(Subscription) -> T,
    ) -> Result<Change<T>> {
        let now = platform::now();
        let source = Source {
            brand: tenant.brand,
            provider: Provider::Manual,
            connection: None,
        };
        let facts = [action.on(self.reference, now)];
        let stored = StoredBooks::load(&tenant.app, tenant.brand, Topics::of(&facts)).await?;
        let posting = stored.books.post(&facts);
        if let Some(hold) = &posting.hold {
            return Err(ApiError::conflict(&hold.detail));
        }
        // PayPal's own webhook may have got there first, and left nothing to change.
        let before = stored.books.subscriptions.first();
        let after = (posting.subscriptions.first().map(|it| &it.after).or(before))
            .ok_or_else(|| ApiError::not_found("subscription"))?;
        let record = SubscriptionRecord {
            id: source.subscription_id(self.reference),
            provider: self.provider,
            state: after.clone(),
            plan: plan.clone(),
            created_at: self.created_at,
        };
        let commit = source.commit(&stored, &posting, "an operator's decision");
        Ok(Change::new(
            Target::new("subscription", &record.id),
            commit,
            &answer(record.view(now)),
        )
        .recording(&before, after))
    }
}
