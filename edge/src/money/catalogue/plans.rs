//! Plans.

use bursar_shared::api::{ApiError, Code, Cursor, Detail, Page, PageQuery, Reference};
use bursar_shared::brands::Settings;
use bursar_shared::catalogue::{
    MappedPlan, Mapping, NewPlan, Offering, Plan, PlanCredit, PlanEdit, PublicPlan, Terms,
};
use bursar_shared::id::PlanId;
use bursar_shared::money::Currency;
use bursar_shared::time::{Span, Timestamp};

use super::{PLAN, products, routes};
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::commit::Commit;
use crate::kernel::error::Work;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, insert, sql, update};

/// Adds to the commit that creates a plan, or refuses it. Gives the provider's plans that it maps.
pub struct OnNewPlan(
    pub for<'a> fn(&'a BrandDb, &'a Plan, &'a mut Commit) -> Work<'a, Vec<Mapping>>,
);

/// Is given a plan before and after an edit.
pub struct OnPlanEdit(pub fn(&Plan, &Plan, &mut Commit));

/// Is told of a name that now leads to a plan: its code, or a provider's id for it.
pub struct OnPlanNamed(pub fn(&BrandDb, &str, &mut Commit));

impl Offer for OnNewPlan {}
impl Offer for OnPlanEdit {}
impl Offer for OnPlanNamed {}

pub fn note_name(db: &BrandDb, name: &str, commit: &mut Commit) {
    for OnPlanNamed(react) in offered() {
        react(db, name, commit);
    }
}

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
    pub mappings: Vec<Mapping>,
    pub offering: Offering,
    version: u32,
}

impl FromRow for StoredPlan {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            plan: Plan::from_row(row)?,
            mappings: row.json("mappings")?,
            offering: Offering {
                description: row.get("description")?,
                image_url: row.get("image_url")?,
                credit: row.json("credit")?,
                other_prices: row.json("other_prices")?,
                position: row.get("position")?,
                hidden: row.flag("hidden")?,
                archived: row.flag("archived")?,
            },
            version: row.get("version")?,
        })
    }
}

impl StoredPlan {
    pub fn find(id: &PlanId) -> Statement {
        sql!(
            "SELECT * FROM mapped_plans WHERE brand_id = :brand AND id = ?1",
            id
        )
    }

    /// For a request whose field `plan` holds the code.
    pub async fn by_code(db: &BrandDb, code: &Code) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM mapped_plans WHERE brand_id = :brand AND code = ?1",
            code
        );
        (db.query(query).await?.first()?).ok_or_else(unknown_code)
    }

    fn view(self) -> MappedPlan {
        self.plan.with_mappings(&self.mappings, self.offering)
    }

    pub fn all() -> Statement {
        sql!("SELECT * FROM mapped_plans WHERE brand_id = :brand")
    }

    /// For a commit that leaves it with these mappings.
    pub fn remap(&self, commit: Commit, mappings: &[Mapping]) -> Change<MappedPlan> {
        let ids = mappings.iter().map(|it| it.id.clone()).collect();
        self.replace(
            commit,
            &self.plan.with_paypal_plans(ids),
            &self.offering,
            mappings,
        )
    }

    /// Adds to `commit` what replaces this plan, provided that nobody has changed it since.
    fn replace(
        &self,
        mut commit: Commit,
        after: &Plan,
        offering: &Offering,
        mappings: &[Mapping],
    ) -> Change<MappedPlan> {
        let id = &self.plan.id;
        commit.require(sql!(
            "SELECT 1 FROM plans WHERE brand_id = :brand AND id = ?1 AND version = ?2",
            id,
            self.version,
        ));
        commit.write(update!("plans" {
            name: after.name,
            price: after.terms.price.minor_units(),
            grace_days: after.terms.grace_days,
            tier: after.benefits.tier,
            rank: after.benefits.rank,
            features: after.benefits.features,
            limits: after.benefits.limits,
            description: offering.description,
            image_url: offering.image_url,
            credit: offering.credit,
            other_prices: offering.other_prices,
            position: offering.position,
            hidden: offering.hidden,
            archived: offering.archived,
            version: self.version + 1,
        } where { id: id }));
        if self.offering.credit.is_none() && offering.credit.is_some() {
            commit.write(update!("plans" { credit_since: this_second() } where { id: id }));
        }
        Change::new(
            PLAN.of(id),
            commit,
            &after.clone().with_mappings(mappings, offering.clone()),
        )
        .recording(&self.plan, after)
        .recording(&self.offering, offering)
    }
}

/// For a request whose field `plan` holds the code.
pub async fn plan_by_code(tenant: &Tenant, code: &Code) -> Result<Plan> {
    let query = sql!(
        "SELECT * FROM plan_documents WHERE brand_id = :brand AND code = ?1",
        code
    );
    (tenant.db.query(query).await?.first()?).ok_or_else(unknown_code)
}

/// The same, for a plan that is about to be sold. It has its price in `currency`.
pub async fn plan_on_sale(
    tenant: &Tenant,
    code: &Code,
    currency: Option<Currency>,
) -> Result<Plan> {
    let stored = StoredPlan::by_code(&tenant.db, code).await?;
    stored.offering.check_on_sale()?;
    stored.offering.priced_in(stored.plan, currency)
}

fn unknown_code() -> ApiError {
    ApiError::field("plan", "is not the code of a plan")
}

/// Those on sale and not hidden, in their order.
pub async fn listed(
    db: &BrandDb,
    cursor: Option<&Cursor>,
    limit: usize,
) -> Result<Page<StoredPlan>> {
    Listing::new(db, "SELECT * FROM mapped_plans", "seq")
        .with("hidden = ? AND archived = ?", &false)
        .sorted_by(
            "position",
            "SELECT position FROM plans WHERE +brand_id = :brand AND seq = ?",
        )
        .oldest_first(cursor, limit)
        .await
}

pub async fn list_on_sale(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<PublicPlan>>> {
    let plans = listed(&tenant.db, page.cursor.as_ref(), page.limit()).await?;
    Ok(Reply::new(&plans.map(|it| PublicPlan::of(it.plan, it.offering))).for_any_site())
}

pub async fn list_plans(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<MappedPlan>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM mapped_plans", "seq");
    let plans: Page<StoredPlan> = listing.page(&page).await?;
    Ok(Reply::new(&plans.map(StoredPlan::view)))
}

pub async fn show_plan(
    tenant: Tenant,
    Path(id): Path<PlanId>,
) -> Result<Reply<Detail<MappedPlan>>> {
    let rows = tenant.db.query(StoredPlan::find(&id)).await?;
    let stored: StoredPlan = rows.found("plan")?;
    let mut checks = tenant.offered_abilities(&stored.plan);
    checks.push(("canEdit", tenant.may(routes::PLAN_EDIT)));
    Ok(Reply::new(&Detail::new(stored.view(), checks)))
}

pub async fn create_plan(tenant: Tenant, Json(new): Json<NewPlan>) -> Result<Created<MappedPlan>> {
    let decide = async || {
        let plan = new.to_plan(platform::new_id(), platform::now())?;
        let reads = [
            products::find_by_code(&new.product),
            sql!(
                "SELECT 1 FROM plans WHERE brand_id = :brand AND code = ?1",
                new.code
            ),
        ];
        let [product, same_code] = tenant.db.batch(reads).await?;
        if product.is_empty() {
            return Err(ApiError::field("product", "is not the code of a product"));
        }
        if !same_code.is_empty() {
            return Err(ApiError::taken("code", "is the code of another plan"));
        }

        let mut commit = Commit::default();
        let offering = Offering::of(&new).checked(&plan)?;
        check_wallet(&tenant.db, new.credit.as_ref()).await?;
        commit
            .contests("plans.code")
            .write(insert_plan(&plan, &offering));
        note_name(&tenant.db, &plan.code, &mut commit);
        let mut mappings = Vec::new();
        for OnNewPlan(react) in offered() {
            mappings.extend(react(&tenant.db, &plan, &mut commit).await?);
        }
        let answer = plan.clone().with_mappings(&mappings, offering.clone());
        Ok(Change::new(PLAN.of(&plan.id), commit, &answer)
            .recording(&(), &plan)
            .recording(&Offering::default(), &offering))
    };
    tenant.mutate(decide).await
}

/// Providers date their payments to the second.
fn this_second() -> Timestamp {
    platform::now().floor(Span::seconds(1))
}

async fn check_wallet(db: &BrandDb, credit: Option<&PlanCredit>) -> Result<()> {
    let Some(credit) = credit else {
        return Ok(());
    };
    let settings: Settings = db.query(settings::query()).await?.found("brand")?;
    settings
        .wallet_policy
        .receiving(Some(&credit.wallet))
        .map(drop)
        .map_err(|_| {
            ApiError::field(
                "credit.wallet",
                "is not one of this brand's wallets. Add it in Settings, under Wallets",
            )
        })
}

fn insert_plan(plan: &Plan, offering: &Offering) -> Statement {
    insert!("plans" {
        id: plan.id,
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
        description: offering.description,
        image_url: offering.image_url,
        credit: offering.credit,
        credit_since: this_second(),
        other_prices: offering.other_prices,
        position: offering.position,
        hidden: offering.hidden,
        created_at: plan.created_at,
    })
}

pub async fn edit_plan(
    tenant: Tenant,
    Path(id): Path<PlanId>,
    Json(edit): Json<PlanEdit>,
) -> Result<Committed<MappedPlan>> {
    let decide = async || {
        let rows = tenant.db.query(StoredPlan::find(&id)).await?;
        let stored: StoredPlan = rows.found("plan")?;
        let after = edit.apply(&stored.plan)?;
        after.check_repricing(&stored.plan, &stored.mappings)?;
        let offering = stored.offering.edited(&edit).checked(&after)?;
        check_wallet(&tenant.db, edit.credit.iter().flatten().next()).await?;
        let mut commit = Commit::default();
        for OnPlanEdit(react) in offered() {
            react(&stored.plan, &after, &mut commit);
        }
        Ok(stored.replace(commit, &after, &offering, &stored.mappings))
    };
    tenant.mutate(decide).await
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'plan' AS kind, id, code AS title, name AS detail FROM plans
         WHERE brand_id = :brand AND (id = ?1 OR code BETWEEN ?1 AND ?1 || char(1114111)
           OR code IN (SELECT plan FROM provider_plans WHERE brand_id = :brand AND reference = ?1))
         LIMIT ?2",
        search.text,
        search.limit,
    )
}
