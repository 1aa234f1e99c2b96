//! The routes that start a checkout.

use bursar_shared::api::ApiError;
use bursar_shared::billing::OrderDetails;
use bursar_shared::catalogue::Plan;
use bursar_shared::checkouts::{Checkout, NewCheckout, Order};
use bursar_shared::crypto::Digest;
use bursar_shared::deposits::DepositCheckout;
use serde_json::json;

use super::opening::{Opened, check, open};
use super::terms::Sale;
use super::{CHECKOUT, store};
use crate::Result;
use crate::flows::coupons::{self, Chosen};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Created, Json, Tenant};
use crate::kernel::platform;
use crate::money::catalogue;

pub async fn start(tenant: Tenant, Json(new): Json<NewCheckout>) -> Result<Created<Checkout>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let details = OrderDetails::new(new.quantity, new.metadata.as_ref())?;
    let plan = details.sold_as(catalogue::plan_on_sale(&tenant, &new.plan, new.currency).await?)?;
    let request = Digest::of(
        json!([
            new.plan,
            new.provider,
            new.return_url,
            new.cancel_url,
            new.coupon,
            new.expected_price,
            plan.terms.price,
            details
        ])
        .to_string(),
    );
    if let Some(open) = reopened(&tenant, &new, &plan, request).await? {
        return Ok(open);
    }
    let chosen = coupons::choose(&tenant.db, &new.player, &plan, new.coupon.as_deref()).await?;
    let price = chosen
        .as_ref()
        .map_or(plan.terms.price, |it| it.discount.price);
    if new.expected_price.is_some_and(|it| it != price) {
        return Err(ApiError::conflict(format!("The price is now {price}.")));
    }
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: Some(&plan.code),
        name: &plan.name,
        price,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    let sale = Sale {
        plan: &plan,
        discount: chosen.as_ref().map(|it| &it.discount),
        upgrade: None,
    };
    let mut opened = open(&tenant, new.provider, &order, Some(&sale)).await?;
    opened.checkout.details = details;
    commit(
        &tenant,
        &opened,
        chosen.as_ref().map(|it| (it, &plan, request)),
    )
    .await
}

/// A player who turns back and tries again gets the same page, since that holds their use of a coupon.
async fn reopened(
    tenant: &Tenant,
    new: &NewCheckout,
    plan: &Plan,
    request: Digest,
) -> Result<Option<Created<Checkout>>> {
    let Some(id) = coupons::open_checkout(&tenant.db, &new.player, new.provider, request).await?
    else {
        return Ok(None);
    };
    let checkout = store::load(&tenant.db, &id).await?;

    check(
        tenant,
        new.provider,
        &new.player,
        Some(plan),
        checkout.price,
    )
    .await?;
    let decide = async || Ok(Change::new(CHECKOUT.of(&id), Commit::default(), &checkout));
    tenant.mutate(decide).await.map(Some)
}

pub async fn start_deposit(
    tenant: Tenant,
    Json(new): Json<DepositCheckout>,
) -> Result<Created<Checkout>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let order = Order {
        id: &platform::new_id(),
        player: &new.player,
        plan: None,
        name: "Deposit",
        price: new.amount,
        return_url: new.return_url.as_ref(),
        cancel_url: new.cancel_url.as_ref().or(new.return_url.as_ref()),
    };
    commit(
        &tenant,
        &open(&tenant, new.provider, &order, None).await?,
        None,
    )
    .await
}

/// With a coupon comes a digest of the request.
async fn commit(
    tenant: &Tenant,
    opened: &Opened,
    coupon: Option<(&Chosen, &Plan, Digest)>,
) -> Result<Created<Checkout>> {
    let checkout = &opened.checkout;
    let decide = async || {
        let mut commit = opened.commit();
        if let Some((chosen, plan, request)) = coupon {
            chosen
                .hold(&tenant.db, &mut commit, plan, checkout, request)
                .await?;
        }
        let recorded = json!({
            "player": checkout.player,
            "plan": checkout.plan,
            "provider": checkout.provider,
            "reference": checkout.reference,
            "coupon": checkout.discount.as_ref().map(|it| &it.coupon),
        });
        Ok(Change::new(CHECKOUT.of(&checkout.id), commit, checkout).recording(&(), &recorded))
    };
    tenant.mutate(decide).await
}
