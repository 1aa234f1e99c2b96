//! Operators' decisions about a player.

use bursar_shared::api::{Reason, WithReason};
use bursar_shared::audit::{Changes, Entry, FieldChange, Target, diff};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{
    NewSuspension, PasswordReset, Player, PlayerId, ReputationChange, Ties,
};

use super::StoredPlayer;
use crate::app::App;
use crate::commit::Commit;
use crate::http::{Change, Json, Path, Reply, Tenant};
use crate::storage::sql;
use crate::{Result, notifications, platform};

const SLICE: u32 = 50;

pub async fn suspend(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(new): Json<NewSuspension>,
) -> Result<Reply<Player>> {
    change(&tenant, &id, Some(&new.reason), &|player, _| {
        player.suspended(&new, platform::now())
    })
    .await
}

pub async fn unsuspend(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Player>> {
    change(&tenant, &id, body.reason.as_ref(), &|player, _| {
        player.unsuspended()
    })
    .await
}

pub async fn adjust_reputation(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<ReputationChange>,
) -> Result<Reply<Player>> {
    change(&tenant, &id, Some(&body.note), &|player, _| {
        player.with_reputation(&body)
    })
    .await
}

pub async fn delete(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Player>> {
    change(&tenant, &id, body.reason.as_ref(), &|player, ties| {
        player.deleted(ties, platform::now())
    })
    .await
}

pub async fn restore(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Player>> {
    change(&tenant, &id, body.reason.as_ref(), &|player, _| {
        player.restored()
    })
    .await
}

async fn change(
    tenant: &Tenant,
    id: &PlayerId,
    reason: Option<&Reason>,
    apply: &dyn Fn(&Player, Ties) -> Result<Player>,
) -> Result<Reply<Player>> {
    let decide = async || {
        let (stored, ties, mut commit) = StoredPlayer::load_with_ties(tenant, id).await?;
        let after = apply(&stored.player, ties)?;
        stored.replace(&mut commit, &after);
        Ok(Change::new(Target::new("player", id), commit, &after)
            .recording(&stored.player.impersonal(), &after.impersonal())
            .because(reason.map(|it| &**it))
            .personal_to(id))
    };
    tenant.mutate(decide).await
}

/// Bursar holds no passwords. It tells the app, which does the rest.
pub async fn reset_password(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<PasswordReset>> {
    let decide = async || {
        let stored = StoredPlayer::load(&tenant, &id).await?;
        stored.player.check_present()?;
        let reset = PasswordReset {
            player: id.clone(),
            requested_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        let command = Announcement::new(
            tenant.brand.id(),
            MessageType::PasswordReset,
            format!("password:{id}"),
            &reset,
        );
        notifications::command(&tenant.app, &mut commit, command).await?;
        Ok(Change::new(Target::new("player", &id), commit, &reset)
            .listing(Changes::from([(
                "password".into(),
                FieldChange::undisclosed(),
            )]))
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// The entitlement goes by the clock already. This tidies the row, and tells the app.
pub async fn end_suspensions(app: &App) -> Result<()> {
    app.transact(async || {
        let due = sql!(
            "SELECT * FROM players WHERE suspension_ends_at <= ?1 LIMIT ?2",
            platform::now(),
            SLICE
        );
        let mut commit = Commit::default();
        for stored in app.db.query(due).await?.all::<StoredPlayer>()? {
            let after = stored.player.unsuspended()?;
            stored.replace(&mut commit, &after);
            commit.audit(Entry {
                target: Some(Target::new("player", &after.id)),
                brand_id: Some(stored.brand.id()),
                changes: diff(&stored.player.impersonal(), &after.impersonal()),
                ..app.own_entry("player.end_suspension")
            });
        }
        Ok((commit, ()))
    })
    .await
}
