//! The part of a merge that a transfer does not have: closing one account in favour of the other.

use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::{SubscriptionRecord, SubscriptionState};
use bursar_shared::merging::{MergeReport, Merger, Party};

use crate::Result;
use crate::features::regions;
use crate::flows::checkouts;
use crate::identity::access::player_users;
use crate::identity::players::{self, PLAYER, StoredPlayer};
use crate::kernel::commit::Commit;
use crate::kernel::http::Tenant;
use crate::kernel::platform;
use crate::money::billing;

const INHERIT: AuditAction = AuditAction::new("player.inherit_standing");

/// `moved` are the subscriptions that `closed` had, and `revised` all that change with the merge.
pub(super) async fn close(
    tenant: &Tenant,
    closed: &StoredPlayer,
    kept: &StoredPlayer,
    moved: &[SubscriptionRecord],
    revised: &[SubscriptionState],
    commit: &mut Commit,
) -> Result<MergeReport> {
    let (from, to, now) = (&closed.player.id, &kept.player.id, platform::now());
    let reads = [
        billing::subscriptions_of(to),
        player_users::count_linked(from),
        checkouts::count_open(from),
    ];
    let [own, sign_ins, open_checkouts] = tenant.db.batch(reads).await?;
    let merger = Merger {
        closed: Party {
            player: &closed.player,
            subscriptions: moved,
        },
        kept: Party {
            player: &kept.player,
            subscriptions: &own.all()?,
        },
        sign_ins: sign_ins.only()?.get("count")?,
        open_checkouts: open_checkouts.only()?.get("count")?,
        separate_tiers: &billing::separate_tiers(),
        now,
    };

    closed.replace(commit, &closed.player.merged(to, now));
    commit.write(players::pass_on_merges(from, to));
    commit.write(player_users::unlink(from));
    for statement in regions::move_memberships(from, to) {
        commit.write(statement);
    }
    let after = merger.kept_player();
    if after.agent != kept.player.agent {
        commit.write(players::note_new_agent(to));
    }
    if after != kept.player {
        kept.replace(commit, &after);
        commit.audit(Entry {
            action: INHERIT.to_string(),
            scope: None,
            changes: diff(&kept.player.impersonal(), &after.impersonal()),
            ..tenant.entry(Some(PLAYER.of(to)))
        });
    }
    Ok(merger.report(revised))
}
