//! What a player sees of their billing, and their own way to a checkout.

use std::collections::BTreeMap;

use bursar_shared::api::{ApiError, Code, Page, PageQuery};
use bursar_shared::billing::{Payment, PaymentQuery, References, SubscriptionKind};
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::{Plan, PublicPlan};
use bursar_shared::checkouts::{Checkout, CheckoutQuote};
use bursar_shared::connections::Provider;
use bursar_shared::id::PlayerId;
use bursar_shared::portal::{Holding, OwnPayment, OwnPurchase, PlanOffer, PlayerBilling};

use crate::Result;
use crate::flows::{checkouts, coupons, subscriptions};
use crate::identity::brands::settings;
use crate::identity::players::StoredPlayer;
use crate::kernel::http::{Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::storage::{BrandDb, sql};
use crate::money::billing::{self, StoredBooks};
use crate::money::catalogue;

const MOST_OFFERS: usize = 100;

pub async fn billing(tenant: Tenant, Path(player): Path<PlayerId>) -> Result<Reply<PlayerBilling>> {
    let db = &tenant.db;
    let connected = sql!(
        "SELECT DISTINCT provider FROM provider_connections WHERE brand_id = :brand AND disconnected_at IS NULL"
    );
    let latest = billing::payments::listing(db, &paid_by(&player)).newest(1);
    let [known, rules, connected, latest] = db
        .batch([
            StoredPlayer::find(&player),
            settings::query(),
            connected,
            latest,
        ])
        .await?;
    StoredPlayer::visible(&tenant, &known)?;
    let rules: Rules = rules.found("brand")?;
    let mut providers =
        (connected.0.iter().map(|row| row.get("provider"))).collect::<Result<Vec<Provider>>>()?;
    providers.retain(|&it| {
        rules
            .check(Activity::Checkout)
            .and(rules.check_provider(it))
            .is_ok()
    });
    providers.sort();
    let takes_codes = rules.check(Activity::Promotion).is_ok();

    let plans = catalogue::listed(db, None, MOST_OFFERS).await?.items;
    let renewing = db.query(subscriptions::renewing_plans(&player)).await?;
    let discounts = coupons::without_a_code(
        db,
        &player,
        &Vec::from_iter(plans.iter().map(|it| &it.plan)),
    )
    .await?;
    let offers = plans
        .into_iter()
        .zip(discounts)
        .map(|(it, discount)| PlanOffer {
            already_subscribed: subscriptions::check_not_doubled(&it.plan, &renewing).is_err(),
            plan: PublicPlan::of(it.plan, it.offering),
            discount: discount.filter(|_| takes_codes),
        });
    Ok(Reply::new(&PlayerBilling {
        holdings: holdings(db, &player).await?,
        offers: offers.collect(),
        providers,
        currency: latest
            .first::<Payment>()?
            .map(|it| it.state.amount.currency()),
        takes_codes,
    }))
}

fn paid_by(player: &PlayerId) -> PaymentQuery {
    PaymentQuery {
        player: Some(player.clone()),
        ..PaymentQuery::default()
    }
}

async fn holdings(db: &BrandDb, player: &PlayerId) -> Result<Vec<Holding>> {
    let rows = db.query(billing::entitlement_rows(player)).await?;
    let all = billing::entitlement_from(player.clone(), &rows)?.subscriptions;
    let plans = plans_named(
        db,
        all.iter()
            .flat_map(|it| it.next_plan.iter().chain([&it.plan])),
    )
    .await?;
    let recurring = all
        .iter()
        .filter(|it| it.kind == SubscriptionKind::Recurring);
    let references = References {
        subscriptions: recurring.map(|it| it.reference.clone()).collect(),
        ..References::default()
    };
    let books = StoredBooks::load(db, references).await?.books;
    let holdings = all.into_iter().filter_map(|subscription| {
        let plan = plans.get(&subscription.plan)?;
        let benefits = &plan.benefits;
        let lasts =
            benefits.gives_a_tier() || !benefits.features.is_empty() || !benefits.limits.is_empty();
        lasts.then(|| Holding {
            plan_name: plan.name.clone(),
            period: plan.terms.period,
            next_plan_name: (subscription.next_plan.as_ref())
                .and_then(|it| Some(plans.get(it)?.name.clone())),
            next_charge: books.next_charge(&subscription.reference),
            subscription,
        })
    });
    Ok(holdings.collect())
}

async fn plans_named<'a>(
    db: &BrandDb,
    codes: impl Iterator<Item = &'a Code>,
) -> Result<BTreeMap<Code, Plan>> {
    let query = sql!(
        "SELECT * FROM plan_documents WHERE brand_id = :brand AND code IN (SELECT value FROM json_each(?1))",
        Vec::from_iter(codes),
    );
    let plans: Vec<Plan> = db.query(query).await?.all()?;
    Ok(plans.into_iter().map(|it| (it.code.clone(), it)).collect())
}

pub async fn payments(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<OwnPayment>>> {
    StoredPlayer::load(&tenant, &player).await?;
    let payments: Page<Payment> = billing::payments::listing(&tenant.db, &paid_by(&player))
        .page(&page)
        .await?;
    let plans = plans_named(
        &tenant.db,
        payments.items.iter().flat_map(|it| &it.state.plan),
    )
    .await?;
    Ok(Reply::new(&payments.map(|payment| {
        let name = (payment.state.plan.as_ref()).and_then(|it| Some(plans.get(it)?.name.clone()));
        OwnPayment::of(payment, name)
    })))
}

pub async fn quote(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Json(wanted): Json<OwnPurchase>,
) -> Result<Reply<CheckoutQuote>> {
    checkouts::plan_for(&tenant, &player, &wanted.plan).await?;
    checkouts::quote(tenant, Json(wanted.quote_for(player))).await
}

pub async fn buy(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Json(wanted): Json<OwnPurchase>,
) -> Result<Created<Checkout>> {
    checkouts::plan_for(&tenant, &player, &wanted.plan).await?;
    checkouts::throttle_payer(&tenant).await?;
    let checkout = (wanted.checkout_for(player, checkouts::payers_page(&tenant)))
        .ok_or_else(|| ApiError::field("provider", "is required"))?;
    checkouts::start(tenant, Json(checkout)).await
}
