//! Keeps a player from being charged twice for one tier: refuses the checkout, and raises an alert
//! for a second subscription that came some other way.

use bursar_shared::billing::{BillingUpdate, Books, Revision, SubscriptionState};
use bursar_shared::catalogue::Plan;
use bursar_shared::id::PlayerId;
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::kernel::commit::Commit;

use crate::kernel::storage::{InstallStatement, Rows, Statement, sql};
use crate::money::billing::{Source, separate_tiers};

/// The plans that the player's renewing subscriptions are on, or are changing to.
pub fn renewing_plans(player: &PlayerId) -> Statement {
    sql!(
        "SELECT p.document
         FROM subscriptions s INDEXED BY subscriptions_renewing CROSS JOIN plan_documents p
         WHERE s.brand_id = :brand AND s.player = ?1 AND s.agreement IN ('active', 'suspended')
           AND p.brand_id = :brand AND p.code IN (s.plan, s.next_plan)",
        player,
    )
}

/// `renewing` are the rows of [`renewing_plans`].
pub fn check_not_doubled(plan: &Plan, renewing: &Rows) -> Result<()> {
    plan.check_not_doubled(&renewing.all()?, &separate_tiers())
}

/// An ordinary renewal changes neither who is charged nor for what, and adds nothing to its commit.
pub(super) fn on_billing_update(
    _: &Source,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    let mut players = Vec::new();
    for Revision { before, after } in &update.subscriptions {
        let charged = |it: &SubscriptionState| {
            let plan = it.next_plan.as_ref().unwrap_or(&it.plan);
            it.is_renewing().then(|| (it.player.clone(), plan.clone()))
        };
        let (was, is) = (before.as_ref().and_then(charged), charged(after));
        if was != is {
            players.extend(was.into_iter().chain(is).map(|(player, _)| player));
        }
    }
    // Most players have only ever had the one subscription.
    let is_alone = books
        .subscriptions
        .iter()
        .all(|it| Some(&it.reference) == update.subscription.as_ref())
        && update.subscriptions.len() == 1
        && !books.has_folded_time();
    if players.is_empty() || is_alone {
        return;
    }
    commit.write(sql!(
        "DELETE FROM doubled_subscribers
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        players,
    ));
    commit.write(sql!(
        "INSERT OR IGNORE INTO doubled_subscribers (brand_id, player)
         SELECT :brand, r.player FROM json_each(?1) named CROSS JOIN renewing_pairs r
         WHERE r.brand_id = :brand AND r.player = named.value
           AND r.tier NOT IN (SELECT value FROM json_each(?2))",
        players,
        separate_tiers(),
    ));
}

/// The new tier is not written yet, so this notes all whom it could concern.
pub(super) fn on_plan_edit(before: &Plan, after: &Plan, commit: &mut Commit) {
    if before.benefits.tier != after.benefits.tier {
        commit.write(sql!(
            "INSERT OR IGNORE INTO doubled_subscribers (brand_id, player)
             SELECT :brand, player FROM subscriptions INDEXED BY subscriptions_renewing
             WHERE brand_id = :brand AND agreement IN ('active', 'suspended')
             GROUP BY player HAVING count(*) > 1 AND max(coalesce(next_plan, plan) = ?1)",
            after.code,
        ));
    }
}

pub(super) fn charged_twice(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT d.brand_id, d.player AS subject,
           min('The player ' || d.player || ' is charged twice for ' || r.tier || ', by ' ||
             r.earlier || ' and ' || r.later || '. Cancel one of them.') AS message
         FROM doubled_subscribers d CROSS JOIN renewing_pairs r
         WHERE r.brand_id = d.brand_id AND r.player = d.player
           AND r.tier NOT IN (SELECT value FROM json_each(?1))
         GROUP BY d.brand_id, d.player",
        separate_tiers(),
    )
}
