//! Makes regions follow their subscriptions and the clock: just after a payment, and every minute.

use bursar_shared::access::Actor;
use bursar_shared::api::Code;
use bursar_shared::id::SubscriptionId;
use bursar_shared::players::PlayerId;
use bursar_shared::regions::REGION_TIER;

use super::StoredEstate;
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{FromRow, Statement, sql};
use crate::{Result, platform};

const SLICE: u32 = 25;

pub fn note_subscriptions(commit: &mut Commit, brand: Brand, ids: &[SubscriptionId]) {
    if ids.is_empty() {
        return;
    }
    commit.write(sql!(
        "UPDATE subscriptions SET is_news_to_regions = 1 WHERE +brand_id = ?1 AND id IN (SELECT value FROM json_each(?2))",
        brand,
        ids,
    ));
    commit.then_follow_regions();
}

/// For a plan whose tier has changed, if it did or now does pay for regions.
pub fn note_plan(brand: Brand, plan: &Code, tiers: [&Code; 2]) -> Option<Statement> {
    let matters = tiers[0] != tiers[1] && tiers.iter().any(|tier| ***tier == *REGION_TIER);
    matters.then(|| {
        sql!(
            "UPDATE subscriptions SET is_news_to_regions = 1 WHERE brand_id = ?1 AND plan = ?2",
            brand,
            plan
        )
    })
}

/// For a change to the number of days that each stage lasts.
pub fn reschedule_all(brand: Brand) -> Statement {
    sql!(
        "UPDATE regions SET next_change_at = ?2 WHERE brand_id = ?1 AND status IN ('suspended', 'grace', 'terminated')",
        brand,
        platform::now(),
    )
}

/// One estate that fails does not hold up the others.
pub async fn follow_due(app: &App) -> Result<()> {
    let due = sql!(
        "SELECT * FROM (
           SELECT brand_id, coalesce((SELECT owner FROM regions WHERE subscription = s.id), player) AS owner
           FROM subscriptions s WHERE is_news_to_regions = 1 LIMIT ?2)
         UNION SELECT * FROM (
           SELECT brand_id, owner FROM regions WHERE next_change_at <= ?1 ORDER BY next_change_at LIMIT ?2)",
        platform::now(),
        SLICE,
    );
    let mut outcome = Ok(());
    for row in app.db.query(due).await?.0 {
        let (brand, owner): (_, PlayerId) = (Brand::from_row(&row)?, row.get("owner")?);
        let followed = app.transact(async || {
            let mut commit = Commit::default();
            let mut stored = StoredEstate::of_owner(app, brand, &owner, false).await?;
            stored.save(app, &mut commit, &Actor::system()).await?;
            Ok((commit, ()))
        });
        outcome = outcome.and(followed.await);
    }
    outcome
}
