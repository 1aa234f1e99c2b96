//! Makes regions follow their subscriptions and the clock: just after a payment, and every minute.

use bursar_shared::access::Actor;
use bursar_shared::billing::{BillingUpdate, Books};
use bursar_shared::brands::Settings;
use bursar_shared::catalogue::Plan;
use bursar_shared::id::PlayerId;
use bursar_shared::regions::{REGION_TIER, affected_subscriptions};

use super::StoredEstate;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::jobs::{Job, job};
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, sql};
use crate::money::billing::{self, Source};

const SLICE: u32 = 25;

pub(super) const FOLLOW_REGIONS: Job = job!("follow_regions", Follow, follow_due);

pub(super) fn on_billing_update(
    source: &Source,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    let affected = affected_subscriptions(update, &books.plans);
    if !affected.is_empty() {
        let ids: Vec<_> = affected
            .iter()
            .map(|it| source.subscription_id(it))
            .collect();
        commit.write(billing::flag_subscriptions(&ids));
        commit.then_run(FOLLOW_REGIONS);
    }
}

/// A change of tier matters if the plan did, or now does, pay for regions.
pub(super) fn on_plan_edit(before: &Plan, after: &Plan, commit: &mut Commit) {
    let tiers = [&before.benefits.tier, &after.benefits.tier];
    if tiers[0] != tiers[1] && tiers.iter().any(|tier| ***tier == *REGION_TIER) {
        commit.write(billing::flag_subscriptions_on(&after.code));
    }
}

/// The policy has the number of days that each stage lasts.
pub(super) fn on_settings_change(before: &Settings, after: &Settings, commit: &mut Commit) {
    if after.region_policy != before.region_policy {
        commit.write(sql!(
            "UPDATE regions SET next_change_at = ?1
             WHERE brand_id = :brand AND status IN ('suspended', 'grace', 'terminated')",
            platform::now(),
        ));
    }
}

/// One estate that fails does not hold up the others.
async fn follow_due(db: &InstallDb) -> Result<()> {
    let due = sql!(
        across(DUE_WORK),
        "SELECT * FROM (
           SELECT brand_id, coalesce((SELECT owner FROM regions WHERE subscription = s.id),
             player) AS owner
           FROM subscriptions s WHERE is_news_to_regions = 1 LIMIT ?2)
         UNION SELECT * FROM (
           SELECT brand_id, owner FROM regions WHERE next_change_at <= ?1 ORDER BY next_change_at
           LIMIT ?2)",
        platform::now(),
        SLICE,
    );
    let mut outcome = Ok(());
    for row in db.query(due).await?.0 {
        let (db, owner): (_, PlayerId) = (&db.in_brand_of(&row)?, row.get("owner")?);
        let followed = db.transact(async || {
            let mut commit = Commit::default();
            let mut stored = StoredEstate::of_owner(db, &owner, false).await?;
            stored.save(db, &mut commit, &Actor::system()).await?;
            Ok((commit, ()))
        });
        outcome = outcome.and(followed.await);
    }
    outcome
}
