//! Listing agents, and operators' decisions about them.

use std::collections::BTreeSet;

use bursar_shared::agents::{
    Agent, AgentDetail, AgentEdit, AgentPasswordReset, Assignment, NewAgent,
};
use bursar_shared::api::{ApiError, Page, PageQuery, WithReason};
use bursar_shared::audit::{Changes, FieldChange, Target};
use bursar_shared::brands::BrandId;
use bursar_shared::id::AgentId;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{Player, PlayerId};
use serde_json::json;

use super::{StoredAgent, save};
use crate::brands::{Brand, settings};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{Listing, sql, update};
use crate::{Result, notifications, platform};

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<Agent>>> {
    let listing = Listing::new("SELECT * FROM agents", "seq").with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

/// The agent in each brand that the caller can reach.
async fn everywhere(tenant: &Tenant, id: &AgentId) -> Result<Vec<StoredAgent>> {
    let query = sql!(
        "SELECT * FROM agents WHERE id = ?1 AND (?2 IS NULL OR brand_id IN (SELECT value FROM json_each(?2)))",
        id,
        tenant.caller.brands,
    );
    tenant.app.db.query(query).await?.all()
}

fn served(rows: &[StoredAgent]) -> BTreeSet<BrandId> {
    rows.iter()
        .filter(|it| it.agent.serving)
        .map(|it| it.brand.id())
        .collect()
}

pub async fn show(tenant: Tenant, Path(id): Path<AgentId>) -> Result<Reply<AgentDetail>> {
    let (stored, _) = StoredAgent::load(&tenant, &id).await?;
    let wallets = sql!(
        "SELECT * FROM ledger_accounts WHERE brand_id = ?1 AND kind = 'agent' AND holder = ?2",
        tenant.brand,
        id
    );
    let wallets = tenant.app.db.query(wallets).await?.all()?;
    Ok(Reply::new(&AgentDetail {
        agent: stored.agent,
        brands: served(&everywhere(&tenant, &id).await?),
        wallets: settings::load(&tenant.app, tenant.brand)
            .await?
            .wallet_policy
            .listed(wallets),
    }))
}

pub async fn create(tenant: Tenant, Json(new): Json<NewAgent>) -> Result<Created<Agent>> {
    let decide = async || {
        let agent = Agent {
            id: platform::new_id(),
            name: new.name.clone(),
            commission_rate: new.commission_rate,
            locked: false,
            serving: true,
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        save(&mut commit, tenant.brand, &agent);
        Ok(Change::creating(
            Target::new("agent", &agent.id),
            commit,
            &agent,
        ))
    };
    tenant.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(edit): Json<AgentEdit>,
) -> Result<Reply<Agent>> {
    let decide = async || {
        let (StoredAgent { agent: before, .. }, mut commit) =
            StoredAgent::load(&tenant, &id).await?;
        let rows = everywhere(&tenant, &id).await?;
        let wanted = edit
            .brands
            .as_ref()
            .map_or(served(&rows), |it| it.iter().copied().collect());
        let known = sql!(
            "SELECT id AS brand_id FROM brands WHERE id IN (SELECT value FROM json_each(?1))",
            wanted
        );
        let mut brands: Vec<Brand> = tenant.app.db.query(known).await?.all()?;
        brands.retain(|it| tenant.caller.reaches(it.id()));
        if brands.len() < wanted.len() {
            return Err(ApiError::field(
                "brands",
                "names a brand that does not exist",
            ));
        }
        let after = Agent {
            commission_rate: edit.commission_rate.unwrap_or(before.commission_rate),
            serving: wanted.contains(&tenant.brand.id()),
            ..before.clone()
        };
        save(&mut commit, tenant.brand, &after);
        for other in rows.iter().filter(|it| {
            it.brand.id() != tenant.brand.id()
                && it.agent.serving != wanted.contains(&it.brand.id())
        }) {
            other.guard(&mut commit);
            save(
                &mut commit,
                other.brand,
                &Agent {
                    serving: !other.agent.serving,
                    ..other.agent.clone()
                },
            );
        }
        for brand in brands
            .into_iter()
            .filter(|new| rows.iter().all(|it| it.brand.id() != new.id()))
        {
            save(
                &mut commit,
                brand,
                &Agent {
                    serving: true,
                    locked: false,
                    ..after.clone()
                },
            );
        }
        Ok(Change::new(Target::new("agent", &id), commit, &after)
            .recording(&before, &after)
            .recording(
                &json!({ "brands": served(&rows) }),
                &json!({ "brands": wanted }),
            )
            .because(edit.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn lock(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Agent>> {
    set_lock(&tenant, &id, &body, true).await
}

pub async fn unlock(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Agent>> {
    set_lock(&tenant, &id, &body, false).await
}

async fn set_lock(
    tenant: &Tenant,
    id: &AgentId,
    body: &WithReason,
    locked: bool,
) -> Result<Reply<Agent>> {
    let decide = async || {
        let (stored, mut commit) = StoredAgent::load(tenant, id).await?;
        let after = Agent {
            locked,
            ..stored.agent.clone()
        };
        save(&mut commit, tenant.brand, &after);
        Ok(Change::new(Target::new("agent", id), commit, &after)
            .recording(&stored.agent, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn reset_password(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<AgentPasswordReset>> {
    let decide = async || {
        let (_, mut commit) = StoredAgent::load(&tenant, &id).await?;
        let reset = AgentPasswordReset {
            agent: id.clone(),
            requested_at: platform::now(),
        };
        let command = Announcement::new(
            tenant.brand.id(),
            MessageType::AgentPasswordReset,
            format!("agent-password:{id}"),
            &reset,
        );
        notifications::command(&tenant.app, &mut commit, command).await?;
        Ok(Change::new(Target::new("agent", &id), commit, &reset)
            .listing(Changes::from([(
                "password".into(),
                FieldChange::undisclosed(),
            )]))
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn assign(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<Assignment>,
) -> Result<Reply<Player>> {
    let decide = async || {
        let stored = StoredPlayer::load(&tenant, &id).await?;
        stored.player.check_present()?;
        let mut commit = match &body.agent {
            Some(agent) => {
                let (StoredAgent { agent, .. }, commit) = StoredAgent::load(&tenant, agent).await?;
                agent.check_takes_players().map(|()| commit)?
            }
            None => Commit::default(),
        };
        let after = Player {
            agent: body.agent.clone(),
            ..stored.player.clone()
        };
        stored.replace(&mut commit, &after);
        if after.agent != stored.player.agent {
            commit.write(update!("players" { agent_since: platform::now() } where { brand_id: tenant.brand, id: id }));
        }
        Ok(Change::new(Target::new("player", &id), commit, &after)
            .recording(&stored.player.impersonal(), &after.impersonal())
            .because(body.reason.as_deref())
            .personal_to(&id))
    };
    tenant.mutate(decide).await
}
