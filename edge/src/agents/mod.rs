//! Agents. Their commission follows payments in `finance`, and their withdrawals pass through there.

pub mod admin;
pub mod logs;

use bursar_shared::agents::Agent;
use bursar_shared::id::AgentId;
use bursar_shared::notifications::{Announcement, MessageType};

use crate::Result;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::Tenant;
use crate::storage::{FromRow, Row, insert, sql};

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
    brand: Brand,
}

impl FromRow for StoredAgent {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            agent: Agent::from_row(row)?,
            brand: Brand::from_row(row)?,
        })
    }
}

impl StoredAgent {
    /// The agent, and a commit that holds only while they are as they were read.
    pub async fn load(tenant: &Tenant, id: &AgentId) -> Result<(Self, Commit)> {
        let query = sql!(
            "SELECT * FROM agents WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        );
        let stored: Self = tenant.app.db.query(query).await?.found("agent")?;
        let mut commit = Commit::default();
        stored.guard(&mut commit);
        Ok((stored, commit))
    }

    fn guard(&self, commit: &mut Commit) {
        let agent = &self.agent;
        commit.require(sql!(
            "SELECT 1 FROM agents WHERE brand_id = ?1 AND id = ?2 AND commission_rate = ?3 AND locked = ?4 AND serving = ?5",
            self.brand,
            agent.id,
            agent.commission_rate,
            agent.locked,
            agent.serving,
        ));
    }
}

fn save(commit: &mut Commit, brand: Brand, agent: &Agent) {
    let row = insert!("agents" {
        brand_id: brand,
        id: agent.id,
        name: agent.name,
        commission_rate: agent.commission_rate,
        locked: agent.locked,
        serving: agent.serving,
        created_at: agent.created_at,
    });
    commit.write(row.followed_by(
        "ON CONFLICT (id, brand_id) DO UPDATE SET commission_rate = excluded.commission_rate, locked = excluded.locked, serving = excluded.serving",
    ));
    commit.announce(Announcement::new(
        brand.id(),
        MessageType::AgentChanged,
        format!("agent:{}", agent.id),
        agent,
    ));
}
