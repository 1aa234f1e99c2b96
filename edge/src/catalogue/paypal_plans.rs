//! Which of our plans each of PayPal's plans leads to.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::catalogue::{MapPayPalPlan, Plan};
use bursar_shared::id::PlanId;
use bursar_shared::paypal::requests;
use bursar_shared::providers::Provider;
use bursar_shared::webhooks::Awaited;

use super::plans::StoredPlan;
use super::products;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Json, Path, Reply, Tenant};
use crate::providers::StoredConnection;
use crate::storage::{Rows, Statement, insert, sql};
use crate::{Result, webhooks};

const MAX_FOR_ONE_PLAN: usize = 100;

pub fn owner_of(brand: Brand, paypal_plan_id: Option<&Reference>) -> Statement {
    sql!(
        "SELECT plan FROM paypal_plans WHERE brand_id = ?1 AND paypal_plan_id = ?2",
        brand,
        paypal_plan_id,
    )
}

pub fn check_unmapped(owner: &Rows) -> Result<()> {
    let Some(row) = owner.0.first() else {
        return Ok(());
    };
    let problem = format!("already leads to the plan {}", row.get::<String>("plan")?);
    Err(ApiError::taken("paypal_plan_id", &problem))
}

pub fn map(brand: Brand, paypal_plan_id: &Reference, plan: &Plan) -> Statement {
    insert!("paypal_plans" { brand_id: brand, paypal_plan_id: paypal_plan_id, plan: plan.code })
}

pub async fn map_paypal_plan(
    tenant: Tenant,
    Path(id): Path<PlanId>,
    Json(MapPayPalPlan { paypal_plan_id }): Json<MapPayPalPlan>,
) -> Result<Reply<Plan>> {
    let brand = tenant.brand;
    let awaited = [Awaited::plan(&paypal_plan_id)];
    let decide = async || {
        let reads = [
            StoredPlan::find(brand, &id),
            owner_of(brand, Some(&paypal_plan_id)),
        ];
        let [plan, owner] = tenant.app.db.read(reads).await?;
        let stored: StoredPlan = plan.found("plan")?;
        check_unmapped(&owner)?;
        let mut ids = stored.plan.paypal_plan_ids.clone();
        if ids.len() >= MAX_FOR_ONE_PLAN {
            return Err(ApiError::conflict(
                "A plan can have at most 100 PayPal plans.",
            ));
        }
        ids.push(paypal_plan_id.clone());

        let mut commit = Commit::default();
        commit.write(map(brand, &paypal_plan_id, &stored.plan));
        commit.write(webhooks::make_due(brand, &awaited));
        Ok(stored.replace(commit, &stored.plan.with_paypal_plans(ids)))
    };
    let reply = tenant.mutate(decide).await?;
    webhooks::retry_waiting(&tenant.app, brand, &awaited).await;
    Ok(reply)
}

/// Makes a PayPal plan with this plan's terms, and maps it.
pub async fn create_at_paypal(tenant: Tenant, Path(id): Path<PlanId>) -> Result<Reply<Plan>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (app, brand) = (&tenant.app, tenant.brand);
    let plan: Plan = app
        .db
        .query(StoredPlan::find(brand, &id))
        .await?
        .found("plan")?;
    let product = app
        .db
        .query(products::find_by_code(brand, &plan.product))
        .await?
        .found("product")?;
    let body = requests::plan(&plan, &product)?;
    let connection = StoredConnection::serving(app, brand, Provider::PayPal, None).await?;
    // The same until a plan is mapped, so that trying again finds the one that was made.
    let request_id = format!("{id}-{}", plan.paypal_plan_ids.len());
    let paypal_plan_id = (connection
        .paypal(app)?
        .create_plan(&requests::product(&product), &body, &request_id)
        .await)
        .map_err(|cause| cause.into_api_error("create the plan at PayPal"))?;
    map_paypal_plan(tenant, Path(id), Json(MapPayPalPlan { paypal_plan_id })).await
}

pub async fn unmap_paypal_plan(
    tenant: Tenant,
    Path((id, paypal_plan_id)): Path<(PlanId, Reference)>,
) -> Result<Reply<Plan>> {
    let decide = async || {
        let rows = tenant
            .app
            .db
            .query(StoredPlan::find(tenant.brand, &id))
            .await?;
        let stored: StoredPlan = rows.found("plan")?;
        let mut ids = stored.plan.paypal_plan_ids.clone();
        let position = ids.iter().position(|id| *id == paypal_plan_id);
        ids.remove(position.ok_or_else(|| ApiError::not_found("PayPal plan on this plan"))?);

        let mut commit = Commit::default();
        commit.write(sql!(
            "DELETE FROM paypal_plans WHERE brand_id = ?1 AND paypal_plan_id = ?2",
            tenant.brand,
            paypal_plan_id,
        ));
        Ok(stored.replace(commit, &stored.plan.with_paypal_plans(ids)))
    };
    tenant.mutate(decide).await
}
