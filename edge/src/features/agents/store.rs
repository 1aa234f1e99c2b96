//! Agents' rows.

use bursar_shared::agents::Agent;
use bursar_shared::id::{AgentId, BrandId};
use bursar_shared::notifications::{Announcement, MessageType};

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::Tenant;
use crate::kernel::offers::Search;
use crate::kernel::storage::{FromRow, Row, Statement, insert, sql};

impl FromRow for Agent {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            name: row.get("name")?,
            commission_rate: row.get("commission_rate")?,
            locked: row.flag("locked")?,
            serving: row.flag("serving")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub struct StoredAgent {
    pub agent: Agent,
    pub(super) brand: BrandId,
}

impl FromRow for StoredAgent {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            agent: Agent::from_row(row)?,
            brand: row.get("brand_id")?,
        })
    }
}

impl StoredAgent {
    /// The agent, and a commit that holds only while they are as they were read.
    pub async fn load(tenant: &Tenant, id: &AgentId) -> Result<(Self, Commit)> {
        let query = sql!(
            "SELECT * FROM agents WHERE brand_id = :brand AND id = ?1",
            id
        );
        let stored: Self = tenant.db.query(query).await?.found("agent")?;
        let mut commit = Commit::default();
        stored.guard(&mut commit);
        Ok((stored, commit))
    }

    pub(super) fn guard(&self, commit: &mut Commit) {
        let agent = &self.agent;
        commit.require(sql!(
            "SELECT 1 FROM agents WHERE brand_id = :brand AND id = ?1 AND commission_rate = ?2
               AND locked = ?3 AND serving = ?4",
            agent.id,
            agent.commission_rate,
            agent.locked,
            agent.serving,
        ));
    }
}

pub(super) fn save(commit: &mut Commit, brand: BrandId, agent: &Agent) {
    commit.write(insert!("agents" {
        id: agent.id,
        name: agent.name,
        commission_rate: agent.commission_rate,
        locked: agent.locked,
        serving: agent.serving,
        created_at: agent.created_at,
    },
        "ON CONFLICT (id, brand_id) DO UPDATE SET commission_rate = excluded.commission_rate,
           locked = excluded.locked, serving = excluded.serving",
    ));
    commit.announce(Announcement::new(
        brand,
        MessageType::AgentChanged,
        format!("agent:{}", agent.id),
        agent,
    ));
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'agent' AS kind, id, name AS title, NULL AS detail FROM agents
         WHERE brand_id = :brand AND id = ?1",
        search.text,
    )
}
