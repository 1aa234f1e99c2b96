//! What holds for a purchase that a player starts themselves, on the payer's page.

use bursar_shared::accounts::page_path;
use bursar_shared::api::{ApiError, Code, PageUrl};
use bursar_shared::id::PlayerId;

use crate::Result;
use crate::kernel::http::Tenant;
use crate::kernel::storage::{counters, sql};
use crate::money::catalogue::StoredPlan;

/// Each is a call to a provider.
const STARTS_A_MINUTE: u32 = 5;

pub async fn throttle_payer(tenant: &Tenant) -> Result<()> {
    match tenant.caller.user() {
        Some(user) => {
            counters::throttle(&tenant.db, &format!("renewals:{user}"), STARTS_A_MINUTE).await
        }
        None => Ok(()),
    }
}

/// Where the provider sends them back to.
pub fn payers_page(tenant: &Tenant) -> Option<PageUrl> {
    format!("{}{}", tenant.origin(), page_path(tenant.brand()))
        .parse()
        .ok()
}

/// A hidden plan is the app's to offer, so a player cannot get one by guessing its code.
pub async fn plan_for(tenant: &Tenant, player: &PlayerId, code: &Code) -> Result<StoredPlan> {
    let stored = StoredPlan::by_code(&tenant.db, code).await?;
    let has_paid_for_it = sql!(
        "SELECT 1 FROM subscriptions
         WHERE brand_id = :brand AND player = ?1 AND +plan = ?2 AND kind <> 'granted' LIMIT 1",
        player,
        code,
    );
    if stored.offering.hidden
        && tenant.membership().is_some()
        && tenant.db.query(has_paid_for_it).await?.is_empty()
    {
        return Err(ApiError::field("plan", "is not the code of a plan"));
    }
    Ok(stored)
}
