//! Tells the app what no event does: that access has run out, or soon will.

use super::separate_tiers;
use bursar_shared::catalogue::Plan;
use bursar_shared::notifications::{Announcement, MessageType};

use super::subscriptions::{StoredSubscription, WITH_PLANS};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, joined, sql};

const SLICE: u32 = 200;

/// Whether other time at the same tier comes after that of the subscription `own`, so that nothing
/// ends with it. `?3` lists the tiers at which that must be for the same thing.
const IS_FOLLOWED: &str = "EXISTS (
    SELECT 1 FROM subscriptions later CROSS JOIN plans l
    WHERE later.brand_id = own.brand_id AND later.player = own.player
      AND later.access_until > own.access_until AND l.brand_id = own.brand_id AND l.code = later.plan
      AND l.product = own.document ->> 'product' AND l.tier = own.document ->> 'tier'
      AND (l.tier NOT IN (SELECT value FROM json_each(?3))
           OR coalesce(later.pays_for, later.reference) = coalesce(own.pays_for, own.reference)))";

/// New benefits can reach more players than one commit should announce, so the job does that.
pub(super) fn on_plan_edit(before: &Plan, after: &Plan, commit: &mut Commit) {
    // Between equal ranks, the price decides the tier.
    if after.benefits != before.benefits || after.terms.price != before.terms.price {
        commit.write(sql!(
            "UPDATE subscriptions SET announce_at = ?2
             WHERE brand_id = :brand AND plan = ?1 AND access_until > ?2",
            after.code,
            platform::now(),
        ));
    }
}

pub async fn announce_due(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        let now = platform::now();
        let reads = [
            sql!(
                across(DUE_WORK),
                joined!(
                    WITH_PLANS,
                    "WHERE s.announce_at <= ?1",
                    "ORDER BY s.announce_at LIMIT ?2"
                ),
                now,
                SLICE
            ),
            sql!(
                across(DUE_WORK),
                joined!(
                    "SELECT *,",
                    IS_FOLLOWED,
                    "AS is_followed FROM (",
                    WITH_PLANS,
                    "WHERE s.remind_at <= ?1",
                    "ORDER BY s.remind_at LIMIT ?2) own"
                ),
                now,
                SLICE,
                separate_tiers()
            ),
        ];
        let [changed, ending] = db.batch(reads).await?;
        let mut commit = Commit::default();

        let changed: Vec<StoredSubscription> = changed.all()?;
        if !changed.is_empty() {
            let ids: Vec<_> = changed.iter().map(|it| &it.record.id).collect();
            commit.forbid(sql!(
                across(DUE_WORK),
                "SELECT 1 FROM subscriptions WHERE id IN (SELECT value FROM json_each(?1))
                   AND (announce_at IS NULL OR announce_at > ?2)",
                ids,
                now,
            ));
            commit.write(sql!(
                across(DUE_WORK),
                "UPDATE subscriptions SET announce_at = iif(access_until > ?2, access_until, NULL)
                 WHERE id IN (SELECT value FROM json_each(?1))",
                ids,
                now,
            ));
        }
        for StoredSubscription { record, brand, .. } in changed {
            commit.announce(Announcement::entitlement(brand, &record.state.player));
        }

        let are_followed: Vec<bool> =
            (ending.0.iter().map(|row| row.flag("is_followed"))).collect::<Result<_>>()?;
        let ending: Vec<StoredSubscription> = ending.all()?;
        if !ending.is_empty() {
            let ids: Vec<_> = ending.iter().map(|it| &it.record.id).collect();
            commit.forbid(sql!(
                across(DUE_WORK),
                "SELECT 1 FROM subscriptions WHERE id IN (SELECT value FROM json_each(?1))
                   AND (remind_at IS NULL OR remind_at > ?2)",
                ids,
                now,
            ));
            commit.write(sql!(
                across(DUE_WORK),
                "UPDATE subscriptions SET remind_at = NULL
                 WHERE id IN (SELECT value FROM json_each(?1))",
                ids,
            ));
        }
        // After an outage, a reminder can be too late to be of use.
        for (it, _) in (ending.into_iter().zip(are_followed))
            .filter(|(it, is_followed)| !is_followed && it.record.state.gives_access(now))
        {
            let subject = format!("subscription:{}", it.record.id);
            let view = it.record.view(now);
            commit.announce(Announcement::new(
                it.brand,
                MessageType::SubscriptionEnding,
                subject,
                &view,
            ));
        }
        Ok((commit, ()))
    })
    .await
}
