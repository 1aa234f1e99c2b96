//! Plans.

use bursar_shared::api::{ApiError, Code, Detail, Page, PageQuery, Reference};
use bursar_shared::audit::Target;
use bursar_shared::catalogue::{NewPlan, Plan, PlanEdit, Terms};
use bursar_shared::id::PlanId;
use bursar_shared::webhooks::Awaited;

use super::{paypal_plans, products};
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql, update};
use crate::{Result, billing, platform, regions, webhooks};

/// Reads the `document` of the view `plan_documents`.
pub fn plan_from_document(document: &Row) -> Result<Plan> {
    let paypal_plan_ids: Vec<Reference> = document.get("paypal_plan_ids")?;
    Ok(Plan {
        id: document.get("id")?,
        code: document.get("code")?,
        name: document.get("name")?,
        product: document.get("product")?,
        terms: Terms {
            price: document.money("price")?,
            period: document.get("period")?,
            trial_days: document.get("trial_days")?,
            grace_days: document.get("grace_days")?,
        },
        benefits: document.whole()?,
        paypal_plan_id: paypal_plan_ids.last().cloned(),
        paypal_plan_ids,
        created_at: document.get("created_at")?,
    })
}

impl FromRow for Plan {
    fn from_row(row: &Row) -> Result<Self> {
        plan_from_document(&row.json("document")?)
    }
}

pub struct StoredPlan {
    pub plan: Plan,
    brand: Brand,
    version: u32,
}

impl FromRow for StoredPlan {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            plan: Plan::from_row(row)?,
            brand: Brand::from_row(row)?,
            version: row.get("version")?,
        })
    }
}

impl StoredPlan {
    pub fn find(brand: Brand, id: &PlanId) -> Statement {
        sql!(
            "SELECT * FROM plan_documents WHERE brand_id = ?1 AND id = ?2",
            brand,
            id
        )
    }

    /// Adds to `commit` what replaces this plan, provided that nobody has changed it since.
    pub fn replace(&self, mut commit: Commit, after: &Plan) -> Change<Plan> {
        let id = &self.plan.id;
        commit.require(sql!(
            "SELECT 1 FROM plans WHERE brand_id = ?1 AND id = ?2 AND version = ?3",
            self.brand,
            id,
            self.version,
        ));
        commit.write(update!("plans" {
            name: after.name,
            grace_days: after.terms.grace_days,
            tier: after.benefits.tier,
            rank: after.benefits.rank,
            features: after.benefits.features,
            limits: after.benefits.limits,
            version: self.version + 1,
        } where { brand_id: self.brand, id: id }));
        Change::new(Target::new("plan", id), commit, after).recording(&self.plan, after)
    }
}

/// For a request whose field `plan` holds the code.
pub async fn plan_by_code(tenant: &Tenant, code: &Code) -> Result<Plan> {
    let query = sql!(
        "SELECT * FROM plan_documents WHERE brand_id = ?1 AND code = ?2",
        tenant.brand,
        code
    );
    (tenant.app.db.query(query).await?.first()?)
        .ok_or_else(|| ApiError::field("plan", "is not the code of a plan"))
}

pub async fn list_plans(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Plan>>> {
    let listing =
        Listing::new("SELECT * FROM plan_documents", "seq").with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn show_plan(tenant: Tenant, Path(id): Path<PlanId>) -> Result<Reply<Detail<Plan>>> {
    let rows = tenant
        .app
        .db
        .query(StoredPlan::find(tenant.brand, &id))
        .await?;
    let checks = vec![
        ("canEdit", tenant.may("plan.edit")),
        ("canMapPayPalPlan", tenant.may("plan.map_paypal_plan")),
        ("canCreateAtPayPal", tenant.may("plan.create_at_paypal")),
    ];
    Ok(Reply::new(&Detail::new(rows.found("plan")?, checks)))
}

pub async fn create_plan(tenant: Tenant, Json(new): Json<NewPlan>) -> Result<Created<Plan>> {
    let brand = tenant.brand;
    let names = [Some(&*new.code), new.paypal_plan_id.as_deref()];
    let awaited: Vec<_> = names.into_iter().flatten().map(Awaited::plan).collect();
    let decide = async || {
        let plan = new.to_plan(platform::new_id(), platform::now())?;
        let reads = [
            products::find_by_code(brand, &new.product),
            sql!(
                "SELECT 1 FROM plans WHERE brand_id = ?1 AND code = ?2",
                brand,
                new.code
            ),
            paypal_plans::owner_of(brand, new.paypal_plan_id.as_ref()),
        ];
        let [product, same_code, paypal_owner] = tenant.app.db.read(reads).await?;
        if product.is_empty() {
            return Err(ApiError::field("product", "is not the code of a product"));
        }
        if !same_code.is_empty() {
            return Err(ApiError::taken("code", "is the code of another plan"));
        }
        paypal_plans::check_unmapped(&paypal_owner)?;

        let mut commit = Commit::default();
        commit.write(insert_plan(brand, &plan));
        for paypal_plan_id in &plan.paypal_plan_ids {
            commit.write(paypal_plans::map(brand, paypal_plan_id, &plan));
        }
        commit.write(webhooks::make_due(brand, &awaited));
        Ok(Change::creating(
            Target::new("plan", &plan.id),
            commit,
            &plan,
        ))
    };
    let reply = tenant.mutate(decide).await?;
    webhooks::retry_waiting(&tenant.app, brand, &awaited).await;
    Ok(reply)
}

fn insert_plan(brand: Brand, plan: &Plan) -> Statement {
    insert!("plans" {
        id: plan.id,
        brand_id: brand,
        code: plan.code,
        name: plan.name,
        product: plan.product,
        price: plan.terms.price.minor_units(),
        currency: plan.terms.price.currency().code(),
        period: plan.terms.period,
        trial_days: plan.terms.trial_days,
        grace_days: plan.terms.grace_days,
        tier: plan.benefits.tier,
        rank: plan.benefits.rank,
        features: plan.benefits.features,
        limits: plan.benefits.limits,
        created_at: plan.created_at,
    })
}

pub async fn edit_plan(
    tenant: Tenant,
    Path(id): Path<PlanId>,
    Json(edit): Json<PlanEdit>,
) -> Result<Reply<Plan>> {
    let decide = async || {
        let rows = tenant
            .app
            .db
            .query(StoredPlan::find(tenant.brand, &id))
            .await?;
        let stored: StoredPlan = rows.found("plan")?;
        let after = edit.apply(&stored.plan)?;
        let mut commit = Commit::default();
        if after.benefits != stored.plan.benefits {
            commit.write(billing::announce_all_on_plan(tenant.brand, &after.code));
        }
        let tiers = [&stored.plan.benefits.tier, &after.benefits.tier];
        if let Some(statement) = regions::note_plan(tenant.brand, &after.code, tiers) {
            commit.write(statement);
        }
        Ok(stored.replace(commit, &after))
    };
    tenant.mutate(decide).await
}
