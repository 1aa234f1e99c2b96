//! Operators' decisions about a player.

use bursar_shared::api::{Reason, WithReason};
use bursar_shared::audit::{AuditAction, Changes, Entry, FieldChange, diff};
use bursar_shared::id::PlayerId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{NewSuspension, Obligations, PasswordReset, Player, ReputationChange};

use super::{PLAYER, StoredPlayer};
use crate::Result;
use crate::kernel::commit::{Commit, outbox};
use crate::kernel::http::{Change, Committed, Json, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, sql};

const PLAYER_END_SUSPENSION: AuditAction = AuditAction::new("player.end_suspension");

const SLICE: u32 = 50;

pub async fn suspend(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(new): Json<NewSuspension>,
) -> Result<Committed<Player>> {
    change(&tenant, &id, Some(&new.reason), &|player, _| {
        player.suspended(&new, platform::now())
    })
    .await
}

pub async fn unsuspend(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Player>> {
    change(&tenant, &id, body.reason.as_ref(), &|player, _| {
        player.unsuspended()
    })
    .await
}

pub async fn adjust_reputation(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<ReputationChange>,
) -> Result<Committed<Player>> {
    change(&tenant, &id, Some(&body.note), &|player, _| {
        player.with_reputation(&body)
    })
    .await
}

pub async fn delete(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Player>> {
    change(
        &tenant,
        &id,
        body.reason.as_ref(),
        &|player, obligations| player.deleted(obligations, platform::now()),
    )
    .await
}

pub async fn restore(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Player>> {
    change(&tenant, &id, body.reason.as_ref(), &|player, _| {
        player.restored()
    })
    .await
}

async fn change(
    tenant: &Tenant,
    id: &PlayerId,
    reason: Option<&Reason>,
    apply: &dyn Fn(&Player, Obligations) -> Result<Player>,
) -> Result<Committed<Player>> {
    let decide = async || {
        let (stored, obligations, mut commit) =
            StoredPlayer::load_with_obligations(tenant, id).await?;
        let after = apply(&stored.player, obligations)?;
        stored.replace(&mut commit, &after);
        Ok(Change::new(PLAYER.of(id), commit, &after)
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
) -> Result<Committed<PasswordReset>> {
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
            tenant.brand(),
            MessageType::PasswordReset,
            format!("password:{id}"),
            &reset,
        );
        outbox::command(&tenant.db, &mut commit, command).await?;
        Ok(Change::new(PLAYER.of(&id), commit, &reset)
            .listing(Changes::from([(
                "password".into(),
                FieldChange::undisclosed(),
            )]))
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// The entitlement goes by the clock already. This tidies the row, and tells the app.
pub async fn end_suspensions(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        let due = sql!(
            across(DUE_WORK),
            "SELECT * FROM players WHERE suspension_ends_at <= ?1 LIMIT ?2",
            platform::now(),
            SLICE
        );
        let mut commit = Commit::default();
        for stored in db.query(due).await?.all::<StoredPlayer>()? {
            let after = stored.player.unsuspended()?;
            let mut part = Commit::default();
            stored.replace(&mut part, &after);
            commit.include(stored.brand, part);
            commit.audit(Entry {
                target: Some(PLAYER.of(&after.id)),
                brand_id: Some(stored.brand),
                changes: diff(&stored.player.impersonal(), &after.impersonal()),
                ..db.app.own_entry(PLAYER_END_SUSPENSION)
            });
        }
        Ok((commit, ()))
    })
    .await
}
