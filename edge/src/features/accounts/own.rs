//! What a player sees of themselves, and does about their own subscriptions.

use bursar_shared::accounts::{OwnAccount, PlayerSummary, Renewal};
use bursar_shared::api::WithReason;
use bursar_shared::billing::Subscription;
use bursar_shared::checkouts::{Checkout, NewCheckout};
use bursar_shared::id::{PlayerId, SubscriptionId};

use crate::Result;
use crate::features::regions;
use crate::flows::{checkouts, subscriptions};
use crate::kernel::http::{Committed, Created, Json, Path, Reply, Tenant};
use crate::kernel::storage::sql;
use crate::money::billing;
use crate::money::catalogue::StoredPlan;
use crate::money::wallets;

const MAX_REGIONS: usize = 100;

pub async fn show(tenant: Tenant) -> Result<Reply<OwnAccount>> {
    let query = sql!(
        "SELECT name, (SELECT id FROM players
           WHERE brand_id = :brand AND id = ?1 AND deleted_at IS NULL) AS player,
           (SELECT return_url FROM portal_links WHERE +brand_id = :brand AND session_id = ?2) AS return_url
         FROM brands WHERE id = :brand",
        tenant.own_player(),
        tenant.session.as_ref().map(|it| &it.session.id),
    );
    let rows = tenant.db.query(query).await?;
    Ok(Reply::new(&OwnAccount {
        brand_id: tenant.brand(),
        brand_name: rows.only()?.get("name")?,
        is_player: tenant.membership().is_some(),
        email: tenant
            .session
            .as_ref()
            .and_then(|it| it.operator.email.clone()),
        player: rows.only()?.get("player")?,
        return_url: rows.only()?.get("return_url")?,
    }))
}

pub async fn summary(tenant: Tenant, Path(id): Path<PlayerId>) -> Result<Reply<PlayerSummary>> {
    let (stored, wallets, _) = wallets::of_player(&tenant, &id).await?;

    let reads = [
        billing::entitlement_rows(&id),
        regions::of_player(&tenant.db, &id).newest(MAX_REGIONS),
    ];
    let [entitlement, regions] = tenant.db.batch(reads).await?;
    Ok(Reply::new(&PlayerSummary {
        entitlement: billing::entitlement_from(id.clone(), &entitlement)?,
        id,
        name: stored.player.name,
        wallets,
        regions: regions.all()?,
    }))
}

pub async fn cancel(
    tenant: Tenant,
    Path((player, id)): Path<(PlayerId, SubscriptionId)>,
) -> Result<Committed<Subscription>> {
    subscriptions::of_player(&tenant, &player, &id).await?;
    subscriptions::cancel(tenant, Path(id), Json(WithReason { reason: None })).await
}

pub async fn renew(
    tenant: Tenant,
    Path((player, id)): Path<(PlayerId, SubscriptionId)>,
    Json(body): Json<Renewal>,
) -> Result<Created<Checkout>> {
    let record = subscriptions::of_player(&tenant, &player, &id)
        .await?
        .record;
    record.state.check_renew()?;
    checkouts::throttle_payer(&tenant).await?;
    let offering = StoredPlan::by_code(&tenant.db, &record.state.plan)
        .await?
        .offering;
    let paid_in = billing::payments::currency_of(&tenant.db, &id).await?;
    let checkout = NewCheckout {
        currency: paid_in.filter(|&it| {
            offering
                .other_prices
                .iter()
                .any(|price| price.currency() == it)
        }),
        player,
        plan: record.state.plan,
        provider: body.provider.unwrap_or(record.provider),
        return_url: checkouts::payers_page(&tenant),
        cancel_url: None,
        coupon: None,
        expected_price: None,
        quantity: None,
        metadata: None,
    };
    checkouts::start(tenant, Json(checkout)).await
}
