//! Which of our plans each of PayPal's plans leads to.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::catalogue::Plan;
use bursar_shared::connections::Provider;
use bursar_shared::id::PlanId;
use bursar_shared::paypal::{MapPayPalPlan, requests};

use super::client::Client;
use super::routes;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Ability, Committed, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Statement, insert, sql};
use crate::money::catalogue::{self, StoredPlan};
use crate::money::connections::StoredConnection;

const MAX_FOR_ONE_PLAN: usize = 100;

/// Refuses one that already leads to a plan.
async fn map(
    db: &BrandDb,
    commit: &mut Commit,
    paypal_plan_id: &Reference,
    plan: &Plan,
) -> Result<()> {
    let owner = sql!(
        "SELECT plan FROM paypal_plans WHERE brand_id = :brand AND paypal_plan_id = ?1",
        paypal_plan_id
    );
    if let Some(row) = db.query(owner).await?.0.first() {
        let problem = format!("already leads to the plan {}", row.get::<String>("plan")?);
        return Err(ApiError::taken("paypal_plan_id", &problem));
    }
    commit.contests("paypal_plans.paypal_plan_id");
    commit.write(insert!("paypal_plans" { paypal_plan_id: paypal_plan_id, plan: plan.code }));
    catalogue::note_name(db, paypal_plan_id, commit);
    Ok(())
}

/// A plan can be created with its PayPal plan.
pub(super) async fn on_new_plan(db: &BrandDb, plan: &Plan, commit: &mut Commit) -> Result<()> {
    for paypal_plan_id in &plan.paypal_plan_ids {
        map(db, commit, paypal_plan_id, plan).await?;
    }
    Ok(())
}

pub(super) fn abilities() -> [Ability<Plan>; 2] {
    [
        Ability {
            name: "canMapPayPalPlan",
            check: |call, _| call.may(routes::PLAN_MAP_PAYPAL_PLAN),
        },
        Ability {
            name: "canCreateAtPayPal",
            check: |call, _| call.may(routes::PLAN_CREATE_AT_PAYPAL),
        },
    ]
}

pub async fn map_paypal_plan(
    tenant: Tenant,
    Path(id): Path<PlanId>,
    Json(MapPayPalPlan { paypal_plan_id }): Json<MapPayPalPlan>,
) -> Result<Committed<Plan>> {
    let decide = async || {
        let stored: StoredPlan = tenant
            .db
            .query(StoredPlan::find(&id))
            .await?
            .found("plan")?;
        let mut commit = Commit::default();
        map(&tenant.db, &mut commit, &paypal_plan_id, &stored.plan).await?;
        let mut ids = stored.plan.paypal_plan_ids.clone();
        if ids.len() >= MAX_FOR_ONE_PLAN {
            return Err(ApiError::conflict(
                "A plan can have at most 100 PayPal plans.",
            ));
        }
        ids.push(paypal_plan_id.clone());

        Ok(stored.replace(commit, &stored.plan.with_paypal_plans(ids)))
    };
    tenant.mutate(decide).await
}

/// Makes a PayPal plan with this plan's terms, and maps it.
pub async fn create_at_paypal(tenant: Tenant, Path(id): Path<PlanId>) -> Result<Committed<Plan>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let db = &tenant.db;
    let plan: Plan = db.query(StoredPlan::find(&id)).await?.found("plan")?;
    let product = db
        .query(catalogue::product_by_code(&plan.product))
        .await?
        .found("product")?;
    let body = requests::plan(&plan, &product)?;
    let connection = StoredConnection::serving(db, Provider::PayPal, None).await?;
    // The same until a plan is mapped, so that trying again finds the one that was made.
    let request_id = format!("{id}-{}", plan.paypal_plan_ids.len());
    let paypal_plan_id = (Client::of(&tenant.app, &connection)?
        .create_plan(&requests::product(&product), &body, &request_id)
        .await)
        .map_err(|cause| cause.into_api_error("create the plan at PayPal"))?;
    map_paypal_plan(tenant, Path(id), Json(MapPayPalPlan { paypal_plan_id })).await
}

pub async fn unmap_paypal_plan(
    tenant: Tenant,
    Path((id, paypal_plan_id)): Path<(PlanId, Reference)>,
) -> Result<Committed<Plan>> {
    let decide = async || {
        let rows = tenant.db.query(StoredPlan::find(&id)).await?;
        let stored: StoredPlan = rows.found("plan")?;
        let mut ids = stored.plan.paypal_plan_ids.clone();
        let position = ids.iter().position(|id| *id == paypal_plan_id);
        ids.remove(position.ok_or_else(|| ApiError::not_found("PayPal plan on this plan"))?);

        let subscribers = subscriber_of(&paypal_plan_id);
        if let Some(row) = tenant.db.query(subscribers.clone()).await?.0.first() {
            return Err(ApiError::conflict(format!(
                "This PayPal plan still has subscribers, such as {}, whose payments would buy \
                 nothing without it. To stop selling it, map another: checkouts use the newest.",
                row.get::<String>("reference")?
            )));
        }
        let mut commit = Commit::default();
        commit.forbid(subscribers);
        commit.write(sql!(
            "DELETE FROM paypal_plans WHERE brand_id = :brand AND paypal_plan_id = ?1",
            paypal_plan_id,
        ));
        Ok(stored.replace(commit, &stored.plan.with_paypal_plans(ids)))
    };
    tenant.mutate(decide).await
}

/// A subscription that has been on this plan and is not over. One that has moved on counts, since
/// its earlier payments are still measured by the plan that they were for.
fn subscriber_of(paypal_plan_id: &Reference) -> Statement {
    sql!(
        "SELECT s.reference FROM subscriptions s
         WHERE s.brand_id = :brand AND s.kind = 'recurring'
           AND (s.agreement IN ('active', 'suspended') OR s.access_until > ?2
                OR (s.agreement = 'pending' AND s.reconcile_at IS NOT NULL))
           AND EXISTS (SELECT 1 FROM billing_facts f INDEXED BY billing_facts_by_subscription
                       WHERE f.brand_id = :brand AND f.subscription = s.reference AND f.plan = ?1)
         LIMIT 1",
        paypal_plan_id,
        platform::now(),
    )
}
