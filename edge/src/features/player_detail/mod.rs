//! One player as the console shows them: their record, what they have paid for, and what the caller
//! may do to them.

use bursar_shared::api::Detail;
use bursar_shared::billing::{PlayerDetail, SubscriptionState};
use bursar_shared::id::PlayerId;

use crate::Result;
use crate::features::{merging, privacy};
use crate::flows::webhooks;
use crate::identity::players::{self, PLAYER, StoredPlayer};
use crate::kernel::http::{Ability, Disclosed, Path, Reply, Tenant, routes};
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::money::billing;

routes! {
    /// Shows a player, with their contact details and entitlement. The read is audited.
    GET audited "/api/v1/admin/players/{player}" as PLAYER_VIEW = "player.view"
        [PlayersView] => show;
}

pub fn module() -> Module {
    Module::default().offer_all(routes()).offer(can_view())
}

pub async fn show(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
) -> Result<Disclosed<Reply<Detail<PlayerDetail>>>> {
    let (stored, obligations, _) = StoredPlayer::load_with_obligations(&tenant, &id).await?;
    let entitlement = tenant.db.query(billing::entitlement_rows(&id)).await?;
    let contact = stored.profile(&tenant.app)?.contact;
    let audited = tenant.audit_read(PLAYER.of(&id)).await?;

    let (player, now) = (stored.player, platform::now());
    let if_present = |action| tenant.may(action).and(player.check_present());
    let checks = vec![
        ("canViewPayments", tenant.may(billing::PAYMENT_LIST)),
        ("canViewEvents", tenant.may(webhooks::WEBHOOK_LIST)),
        ("canEdit", if_present(players::PLAYER_EDIT)),
        ("canSuspend", if_present(players::PLAYER_SUSPEND)),
        (
            "canUnsuspend",
            tenant
                .may(players::PLAYER_UNSUSPEND)
                .and(player.unsuspended().map(drop)),
        ),
        (
            "canAdjustReputation",
            if_present(players::PLAYER_ADJUST_REPUTATION),
        ),
        (
            "canResetPassword",
            if_present(players::PLAYER_RESET_PASSWORD),
        ),
        (
            "canMerge",
            tenant
                .may(merging::PLAYER_MERGE)
                .and(obligations.check_no_money_waits()),
        ),
        (
            "canDelete",
            tenant
                .may(players::PLAYER_DELETE)
                .and(player.deleted(obligations, now).map(drop)),
        ),
        (
            "canRestore",
            tenant
                .may(players::PLAYER_RESTORE)
                .and(player.restored().map(drop)),
        ),
        (
            "canErase",
            tenant
                .may(privacy::PLAYER_ERASE)
                .and(player.erased(obligations, now).map(drop)),
        ),
    ];
    let entitlement = billing::entitlement_from(id, &entitlement)?;
    Ok(audited.disclose(Reply::new(&Detail::new(
        PlayerDetail {
            player,
            contact,
            entitlement,
        },
        checks,
    ))))
}

fn can_view() -> Ability<SubscriptionState> {
    Ability {
        name: "canViewPlayer",
        check: |call, _| call.may(PLAYER_VIEW),
    }
}
