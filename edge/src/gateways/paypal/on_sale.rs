//! Finds the PayPal plan that charges what a checkout says, and makes one if there is none.

use bursar_shared::api::Reference;
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::catalogue::{Mapping, Plan, Product, Sale, Schedule};
use bursar_shared::crypto::Digest;
use bursar_shared::paypal::requests;
use serde_json::json;

use super::client::Client;
use super::mappings;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform::CallError;
use crate::kernel::storage::BrandDb;
use crate::money::catalogue::{self, PLAN, StoredPlan};

const MAKING: &str = "create the plan at PayPal";
const MAKE_FOR_CHECKOUT: AuditAction = AuditAction::new("plan.make_for_checkout");

pub(super) async fn plan_to_sell(
    db: &BrandDb,
    client: &Client,
    plan: &Plan,
    may_try: bool,
    overridden: Option<&Schedule>,
) -> Result<Mapping> {
    let stored: StoredPlan = db.query(StoredPlan::find(&plan.id)).await?.found("plan")?;
    let mut all = stored.mappings;
    // One that is on sale only for being unread may turn out to charge something else.
    let mut tried = Vec::new();
    while let Some(unread) =
        (plan.on_sale(&all)).filter(|it| it.terms.is_none() && !tried.contains(&it.id))
    {
        let read = mappings::read(client, unread).await;
        db.query(mappings::note_reading(&read)).await?;
        tried.push(read.id.clone());
        for mapping in all.iter_mut().filter(|it| it.id == read.id) {
            mapping.clone_from(&read);
        }
    }
    let mut usable = all.clone();
    // What is still unread is trusted to charge the plan's own price, and so no other.
    usable.retain(|it| it.terms.is_some() || plan.terms.price == stored.plan.terms.price);
    let sale = match overridden {
        Some(terms) => plan.sale_with_room_for(&usable, terms),
        None => plan.sale(&usable, may_try),
    };
    let terms = match sale {
        Sale::Existing(mapping) => return Ok(mapping.clone()),
        Sale::New(terms) => terms,
    };
    let mut made = make(db, client, plan, terms, &all).await?;
    made.is_without_trial = made.terms != Some(plan.terms.schedule());
    keep(db, plan, made).await
}

/// PayPal moves a subscription only within a product, so one that began in another needs a plan there.
pub(super) async fn plan_beside(
    db: &BrandDb,
    client: &Client,
    plan: &Plan,
    subscription: &Reference,
) -> Result<Mapping> {
    let unread = |cause: CallError| cause.into_api_error("read the subscription's plan at PayPal");
    let (_, body) = client
        .subscription_with_body(subscription)
        .await
        .map_err(unread)?;
    let present = body["plan_id"].as_str().and_then(|it| it.parse().ok());
    let present = present.ok_or_else(|| unread(CallError::Unavailable("it names no plan")))?;
    let product = mappings::read(client, &Mapping::unread(present))
        .await
        .product;
    let product =
        product.ok_or_else(|| unread(CallError::Unavailable("its product was not shown")))?;
    let all = db
        .query(StoredPlan::find(&plan.id))
        .await?
        .found::<StoredPlan>("plan")?
        .mappings;
    let terms = plan.terms.schedule().without_introduction();
    let fits = |it: &&Mapping| {
        it.product.as_ref() == Some(&product) && it.terms.as_ref() == Some(&terms) && !it.is_closed
    };
    if let Some(mapping) = all.iter().find(fits) {
        return Ok(mapping.clone());
    }
    let made = make_under(client, plan, terms, &product, all.len()).await?;
    keep(
        db,
        plan,
        Mapping {
            is_without_trial: true,
            ..made
        },
    )
    .await
}

async fn keep(db: &BrandDb, plan: &Plan, made: Mapping) -> Result<Mapping> {
    db.transact(async || {
        let mut commit = Commit::default();
        // Checkouts at the same moment are all given the one plan.
        if mappings::owner(db, &made.id).await?.is_none() {
            mappings::add(db, &mut commit, &made, plan);
            commit.audit(Entry {
                target: Some(PLAN.of(&plan.id)),
                brand_id: Some(db.brand()),
                changes: diff(&json!(null), &json!({ "paypal_plan_id": made.id })),
                ..db.app.own_entry(MAKE_FOR_CHECKOUT)
            });
        }
        Ok((commit, ()))
    })
    .await?;
    Ok(made)
}

/// Under the product of the plan's `others`, since PayPal changes plans only within a product.
pub(super) async fn make(
    db: &BrandDb,
    client: &Client,
    plan: &Plan,
    terms: Schedule,
    others: &[Mapping],
) -> Result<Mapping> {
    let own: Product =
        (db.query(catalogue::product_by_code(&plan.product)).await?).found("product")?;
    let theirs = (plan.on_sale(others).into_iter().chain(others.iter().rev()))
        .find_map(|it| it.product.clone());
    if theirs.is_none() {
        // What PayPal cannot charge is refused before anything is made there.
        requests::plan_with_terms(&plan.name, &terms, &own.id)?;
        (client.create_product(&requests::product(&own)).await)
            .map_err(|cause| cause.into_api_error(MAKING))?;
    }
    make_under(
        client,
        plan,
        terms,
        theirs.as_deref().unwrap_or(&own.id),
        others.len(),
    )
    .await
}

async fn make_under(
    client: &Client,
    plan: &Plan,
    terms: Schedule,
    product: &str,
    mapped: usize,
) -> Result<Mapping> {
    let body = requests::plan_with_terms(&plan.name, &terms, product)?;
    // The same until a plan is mapped, so that trying again finds the one that was made.
    let digest = Digest::of(body.to_string()).to_string();
    let request_id = format!("{}-{mapped}-{}", plan.id, &digest[..16]);
    let id = (client.create_plan(&body, &request_id).await)
        .map_err(|cause| cause.into_api_error(MAKING))?;
    Ok(Mapping {
        terms: Some(terms),
        product: product.parse().ok(),
        ..Mapping::unread(id)
    })
}
