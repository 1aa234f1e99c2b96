//! Cancelling a subscription and changing its plan: first at its provider, if that renews it, and
//! then in the books. It also watches for a player who is charged twice.
//!
//! Owns `doubled_subscribers`, `plan_approvals`.

mod doubles;
mod history;

use bursar_shared::alerts::AlertKind;
use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::billing::{
    Action, PlanChange, PlanChanged, Subscription, SubscriptionKind, SubscriptionRecord,
    SubscriptionState,
};
use bursar_shared::id::{PlayerId, SubscriptionId};

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::identity::players::StoredPlayer;
use crate::kernel::alerts::AlertCondition;
use crate::kernel::http::{Ability, Committed, Json, Path, Tenant, routes};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::money::billing::{self, OnUpdate, SUBSCRIPTION, StoredSubscription, Subject};
use crate::money::catalogue::{OnPlanEdit, StoredPlan};

pub use doubles::{check_not_doubled, renewing_plans};

routes! {
    /// Cancels a subscription, at PayPal too. What was paid for lasts.
    POST "/api/v1/admin/subscriptions/{subscription}/cancel"
        as SUBSCRIPTION_CANCEL = "subscription.cancel"
        [SubscriptionsModify] => cancel;
    /// Moves a subscription to another plan, at PayPal too.
    POST "/api/v1/admin/subscriptions/{subscription}/plan"
        as SUBSCRIPTION_CHANGE_PLAN = "subscription.change_plan"
        [SubscriptionsModify] => change_plan;
    /// Shows what was done to a subscription, and any change of plan that waits for its payer.
    GET "/api/v1/admin/subscriptions/{subscription}/history" as "subscription.history"
        [SubscriptionsView] => history::show;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer_all(abilities())
        .offer(OnUpdate(doubles::on_billing_update))
        .offer(OnPlanEdit(doubles::on_plan_edit))
        .offer(AlertCondition(
            AlertKind::SecondSubscription,
            doubles::charged_twice,
        ))
}

/// Someone else's is one that does not exist.
pub async fn of_player(
    tenant: &Tenant,
    player: &PlayerId,
    id: &SubscriptionId,
) -> Result<StoredSubscription> {
    StoredPlayer::load(tenant, player).await?;
    let stored = StoredSubscription::load(&tenant.db, id).await?;
    if stored.record.state.player != *player {
        return Err(ApiError::not_found("subscription"));
    }
    if stored.record.state.kind == SubscriptionKind::Granted {
        return Err(ApiError::conflict(
            "This subscription is a gift, and nothing is charged for it.",
        ));
    }
    Ok(stored)
}

pub async fn cancel(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Subscription>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let stored = StoredSubscription::load(&tenant.db, &id).await?;
    let SubscriptionRecord { state, plan, .. } = &stored.record;
    state.check_open(platform::now())?;
    if state.kind == SubscriptionKind::Recurring {
        let connection = stored.connection(&tenant.db).await?;
        let reference = stored.provider_reference(&tenant.app)?;
        tenant.audit_intent(SUBSCRIPTION.of(&id)).await?;
        gateway(connection.provider())?
            .cancel(&tenant.app, &connection, &reference)
            .await?;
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
) -> Result<Committed<PlanChanged>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let stored = StoredSubscription::load(&tenant.db, &id).await?;
    let state = &stored.record.state;
    let StoredPlan { plan, offering, .. } = StoredPlan::by_code(&tenant.db, &body.plan).await?;
    state.check_open(platform::now())?;
    stored.record.check_change_to(&plan)?;
    let mut approve_url = None;
    if state.kind == SubscriptionKind::Recurring {
        // The provider would charge for it. Going back to the plan that it is on sells nothing new.
        if plan.code != state.plan {
            offering.check_on_sale()?;
        }
        let gateway = gateway(stored.record.provider)?;
        // It stays in the currency that it is paid in, if the new plan has a price in that.
        let currency = billing::payments::currency_of(&tenant.db, &id).await?;
        let sold = offering
            .priced_in(plan.clone(), currency)
            .unwrap_or(plan.clone());
        gateway.check_renews(&sold)?;
        let connection = stored.connection(&tenant.db).await?;
        let reference = stored.provider_reference(&tenant.app)?;
        tenant.audit_intent(SUBSCRIPTION.of(&id)).await?;
        let return_url = body.return_url.as_ref();
        approve_url = gateway
            .change_plan(&tenant.db, &connection, &reference, &sold, return_url)
            .await?;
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
        let approval = history::await_approval(&id, &plan.code, approve_url.as_deref());
        Ok(change.writing(approval).because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

fn abilities() -> [Ability<SubscriptionState>; 2] {
    [
        Ability {
            name: "canCancel",
            check: |call, state| {
                call.may(match state.kind {
                    SubscriptionKind::Granted => billing::GRANT_REVOKE,
                    _ => SUBSCRIPTION_CANCEL,
                })?;
                state.check_open(platform::now())
            },
        },
        Ability {
            name: "canChangePlan",
            check: |call, state| {
                call.may(SUBSCRIPTION_CHANGE_PLAN)
                    .and(state.check_open(platform::now()))
            },
        },
    ]
}
