//! Tells the app what no event does: that access has run out, or soon will.

use bursar_shared::api::Code;
use bursar_shared::notifications::{Announcement, MessageType};

use super::subscriptions::{StoredSubscription, WITH_PLANS};
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{Statement, sql};
use crate::{Result, platform};

const SLICE: u32 = 200;

/// For a change to a plan, which can reach more players than one commit should announce.
pub fn announce_all_on_plan(brand: Brand, plan: &Code) -> Statement {
    sql!(
        "UPDATE subscriptions SET announce_at = ?3 WHERE brand_id = ?1 AND plan = ?2 AND access_until > ?3",
        brand,
        plan,
        platform::now(),
    )
}

pub async fn announce_due(app: &App) -> Result<()> {
    app.transact(async || {
        let now = platform::now();
        let due = |tail| sql!(WITH_PLANS, now, SLICE).followed_by(tail);
        let reads = [
            due("WHERE s.announce_at <= ?1 ORDER BY s.announce_at LIMIT ?2"),
            due("WHERE s.remind_at <= ?1 ORDER BY s.remind_at LIMIT ?2"),
        ];
        let [changed, ending] = app.db.read(reads).await?;
        let mut commit = Commit::default();

        let changed: Vec<StoredSubscription> = changed.all()?;
        if !changed.is_empty() {
            let ids: Vec<_> = changed.iter().map(|it| &it.record.id).collect();
            commit.forbid(sql!(
                "SELECT 1 FROM subscriptions WHERE id IN (SELECT value FROM json_each(?1))
                   AND (announce_at IS NULL OR announce_at > ?2)",
                ids,
                now,
            ));
            commit.write(sql!(
                "UPDATE subscriptions SET announce_at = iif(access_until > ?2, access_until, NULL)
                 WHERE id IN (SELECT value FROM json_each(?1))",
                ids,
                now,
            ));
        }
        for StoredSubscription { record, brand, .. } in changed {
            commit.announce(Announcement::entitlement(brand.id(), &record.state.player));
        }

        let ending: Vec<StoredSubscription> = ending.all()?;
        if !ending.is_empty() {
            let ids: Vec<_> = ending.iter().map(|it| &it.record.id).collect();
            commit.forbid(sql!(
                "SELECT 1 FROM subscriptions WHERE id IN (SELECT value FROM json_each(?1))
                   AND (remind_at IS NULL OR remind_at > ?2)",
                ids,
                now,
            ));
            commit.write(sql!(
                "UPDATE subscriptions SET remind_at = NULL WHERE id IN (SELECT value FROM json_each(?1))",
                ids,
            ));
        }
        // After an outage, a reminder can be too late to be of use.
        for it in ending.into_iter().filter(|it| it.record.state.gives_access(now)) {
            let subject = format!("subscription:{}", it.record.id);
            let view = it.record.view(now);
            commit.announce(Announcement::new(it.brand.id(), MessageType::SubscriptionEnding, subject, &view));
        }
        Ok((commit, ()))
    })
    .await
}
