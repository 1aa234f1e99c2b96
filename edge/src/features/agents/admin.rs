//! Listing agents, and operators' decisions about them.

use std::collections::BTreeSet;

use bursar_shared::agents::{
    Agent, AgentDetail, AgentEdit, AgentPasswordReset, Assignment, NewAgent,
};
use bursar_shared::api::{ApiError, Page, PageQuery, WithReason};
use bursar_shared::audit::{Changes, Entry, FieldChange, diff};
use bursar_shared::id::{AgentId, BrandId, PlayerId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::Player;
use serde_json::json;

use super::AGENT;
use super::store::{StoredAgent, save};
use crate::Result;
use crate::identity::brands::settings;
use crate::identity::players::{self, PLAYER, StoredPlayer};
use crate::kernel::commit::{Commit, outbox};
use crate::kernel::http::{Change, Committed, Created, Install, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Listing, sql};

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<Agent>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM agents", "seq");
    Ok(Reply::new(&listing.page(&page).await?))
}

/// The agent in each brand that the caller can reach.
async fn everywhere(install: &Install, id: &AgentId) -> Result<Vec<StoredAgent>> {
    let query = sql!(
        across(AGENTS),
        "SELECT * FROM agents
         WHERE id = ?1 AND (?2 IS NULL OR brand_id IN (SELECT value FROM json_each(?2)))",
        id,
        install.caller.brands
    );
    install.db.query(query).await?.all()
}

fn served(rows: &[StoredAgent]) -> BTreeSet<BrandId> {
    rows.iter()
        .filter(|it| it.agent.serving)
        .map(|it| it.brand)
        .collect()
}

pub async fn show(
    tenant: Tenant,
    install: Install,
    Path(id): Path<AgentId>,
) -> Result<Reply<AgentDetail>> {
    let (stored, _) = StoredAgent::load(&tenant, &id).await?;
    let wallets = sql!(
        "SELECT * FROM ledger_accounts WHERE brand_id = :brand AND kind = 'agent' AND holder = ?1",
        id
    );
    let wallets = tenant.db.query(wallets).await?.all()?;
    Ok(Reply::new(&AgentDetail {
        agent: stored.agent,
        brands: served(&everywhere(&install, &id).await?),
        wallets: settings::load(&tenant.db)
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
        save(&mut commit, tenant.brand(), &agent);
        Ok(Change::creating(AGENT.of(&agent.id), commit, &agent))
    };
    tenant.mutate(decide).await
}

pub async fn edit(
    tenant: Tenant,
    install: Install,
    Path(id): Path<AgentId>,
    Json(edit): Json<AgentEdit>,
) -> Result<Committed<Agent>> {
    let decide = async || {
        let (StoredAgent { agent: before, .. }, mut here) = StoredAgent::load(&tenant, &id).await?;
        let rows = everywhere(&install, &id).await?;
        let wanted = edit
            .brands
            .as_ref()
            .map_or(served(&rows), |it| it.iter().copied().collect());
        let known = sql!(
            install,
            "SELECT json_group_array(id) AS ids FROM brands
             WHERE id IN (SELECT value FROM json_each(?1))",
            wanted
        );
        let mut brands: Vec<BrandId> = install.db.query(known).await?.only()?.json("ids")?;
        brands.retain(|&it| tenant.caller.reaches(it));
        if brands.len() < wanted.len() {
            return Err(ApiError::field(
                "brands",
                "names a brand that does not exist",
            ));
        }
        let after = Agent {
            commission_rate: edit.commission_rate.unwrap_or(before.commission_rate),
            serving: wanted.contains(&tenant.brand()),
            ..before.clone()
        };
        save(&mut here, tenant.brand(), &after);
        let mut commit = Commit::default();
        commit.include(tenant.brand(), here);
        let mut change_in = |brand, mut there: Commit, before: Option<&Agent>, after: Agent| {
            save(&mut there, brand, &after);
            there.audit(Entry {
                brand_id: Some(brand),
                changes: diff(&json!(before), &json!(after)),
                reason: edit.reason.as_deref().map(str::to_owned),
                ..tenant.entry(Some(AGENT.of(&id)))
            });
            commit.include(brand, there);
        };
        for other in rows.iter().filter(|it| {
            it.brand != tenant.brand() && it.agent.serving != wanted.contains(&it.brand)
        }) {
            let mut there = Commit::default();
            other.guard(&mut there);
            let switched = Agent {
                serving: !other.agent.serving,
                ..other.agent.clone()
            };
            change_in(other.brand, there, Some(&other.agent), switched);
        }
        for brand in brands
            .into_iter()
            .filter(|&new| rows.iter().all(|it| it.brand != new))
        {
            let joined = Agent {
                serving: true,
                locked: false,
                ..after.clone()
            };
            change_in(brand, Commit::default(), None, joined);
        }

        Ok(Change::new(AGENT.of(&id), commit, &after)
            .recording(&before, &after)
            .recording(
                &json!({ "brands": served(&rows) }),
                &json!({ "brands": wanted }),
            )
            .because(edit.reason.as_deref()))
    };
    install.mutate(decide).await
}

pub async fn lock(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Agent>> {
    set_lock(&tenant, &id, &body, true).await
}

pub async fn unlock(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Agent>> {
    set_lock(&tenant, &id, &body, false).await
}

async fn set_lock(
    tenant: &Tenant,
    id: &AgentId,
    body: &WithReason,
    locked: bool,
) -> Result<Committed<Agent>> {
    let decide = async || {
        let (stored, mut commit) = StoredAgent::load(tenant, id).await?;
        let after = Agent {
            locked,
            ..stored.agent.clone()
        };
        save(&mut commit, tenant.brand(), &after);
        Ok(Change::new(AGENT.of(id), commit, &after)
            .recording(&stored.agent, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn reset_password(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<AgentPasswordReset>> {
    let decide = async || {
        let (_, mut commit) = StoredAgent::load(&tenant, &id).await?;
        let reset = AgentPasswordReset {
            agent: id.clone(),
            requested_at: platform::now(),
        };
        let command = Announcement::new(
            tenant.brand(),
            MessageType::AgentPasswordReset,
            format!("agent-password:{id}"),
            &reset,
        );
        outbox::command(&tenant.db, &mut commit, command).await?;
        Ok(Change::new(AGENT.of(&id), commit, &reset)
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
) -> Result<Committed<Player>> {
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
            commit.write(players::note_new_agent(&id));
        }
        Ok(Change::new(PLAYER.of(&id), commit, &after)
            .recording(&stored.player.impersonal(), &after.impersonal())
            .because(body.reason.as_deref())
            .personal_to(&id))
    };
    tenant.mutate(decide).await
}
