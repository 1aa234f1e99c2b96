//! Which of our plans each of PayPal's plans leads to.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::catalogue::{MappedPlan, Mapping, Plan};
use bursar_shared::connections::Provider;
use bursar_shared::id::PlanId;
use bursar_shared::paypal::{MapPayPalPlan, requests};

use super::client::Client;
use super::{mappings, on_sale, routes};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Ability, Committed, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Statement, sql};
use crate::money::catalogue::StoredPlan;
use crate::money::connections::StoredConnection;

const MAX_FOR_ONE_PLAN: usize = 100;

/// Refuses one that already leads to a plan, or whose period is not this plan's.
async fn map(db: &BrandDb, commit: &mut Commit, mapping: &Mapping, plan: &Plan) -> Result<()> {
    if let Some(owner) = mappings::owner(db, &mapping.id).await? {
        let problem = format!("already leads to the plan {owner}");
        return Err(ApiError::taken("paypal_plan_id", &problem));
    }
    mapping.check_leads_to(plan)?;
    mappings::add(db, commit, mapping, plan);
    Ok(())
}

/// A plan can be created with its PayPal plan.
pub(super) async fn on_new_plan(
    db: &BrandDb,
    plan: &Plan,
    commit: &mut Commit,
) -> Result<Vec<Mapping>> {
    let mut all = Vec::new();
    for paypal_plan_id in &plan.paypal_plan_ids {
        let mapping = mappings::read_new(db, paypal_plan_id).await?;
        map(db, commit, &mapping, plan).await?;
        all.push(mapping);
    }
    Ok(all)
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
) -> Result<Committed<MappedPlan>> {
    load(&tenant, &id).await?;
    let mapping = mappings::read_new(&tenant.db, &paypal_plan_id).await?;
    add_mapping(&tenant, &id, &mapping).await
}

async fn add_mapping(
    tenant: &Tenant,
    id: &PlanId,
    mapping: &Mapping,
) -> Result<Committed<MappedPlan>> {
    let decide = async || {
        let stored = load(tenant, id).await?;
        let mut commit = Commit::default();
        map(&tenant.db, &mut commit, mapping, &stored.plan).await?;
        if stored.mappings.len() >= MAX_FOR_ONE_PLAN {
            return Err(ApiError::conflict(
                "A plan can have at most 100 PayPal plans.",
            ));
        }
        let all = [&stored.mappings[..], std::slice::from_ref(mapping)].concat();
        Ok(stored.remap(commit, &all))
    };
    tenant.mutate(decide).await
}

async fn load(tenant: &Tenant, id: &PlanId) -> Result<StoredPlan> {
    tenant.db.query(StoredPlan::find(id)).await?.found("plan")
}

/// Makes a PayPal plan with this plan's terms, and maps it.
pub async fn create_at_paypal(
    tenant: Tenant,
    Path(id): Path<PlanId>,
) -> Result<Committed<MappedPlan>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let StoredPlan { plan, mappings, .. } = load(&tenant, &id).await?;
    let terms = plan.terms.schedule();
    // What is wrong with the plan is said before what is wrong with the connection.
    requests::plan_with_terms(&plan.name, &terms, "")?;
    let connection = StoredConnection::serving(&tenant.db, Provider::PayPal, None).await?;
    let client = Client::of(&tenant.app, &connection)?;
    let made = on_sale::make(&tenant.db, &client, &plan, terms, &mappings).await?;
    add_mapping(&tenant, &id, &made).await
}

pub async fn unmap_paypal_plan(
    tenant: Tenant,
    Path((id, paypal_plan_id)): Path<(PlanId, Reference)>,
) -> Result<Committed<MappedPlan>> {
    let decide = async || {
        let stored = load(&tenant, &id).await?;
        let mut rest = stored.mappings.clone();
        let position = rest.iter().position(|it| it.id == paypal_plan_id);
        rest.remove(position.ok_or_else(|| ApiError::not_found("PayPal plan on this plan"))?);

        let subscribers = subscriber_of(&paypal_plan_id);
        if let Some(row) = tenant.db.query(subscribers.clone()).await?.0.first() {
            return Err(ApiError::conflict(format!(
                "This PayPal plan still has subscribers, such as {}, whose payments would buy \
                 nothing without it. To stop selling it, map another with the plan's terms.",
                row.get::<String>("reference")?
            )));
        }
        let mut commit = Commit::default();
        commit.forbid(subscribers);
        commit.write(sql!(
            "DELETE FROM paypal_plans WHERE brand_id = :brand AND paypal_plan_id = ?1",
            paypal_plan_id,
        ));
        Ok(stored.remap(commit, &rest))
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
