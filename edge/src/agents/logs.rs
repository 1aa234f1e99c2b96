//! An agent's balance log and logins.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::clusters::EvidenceKind;
use bursar_shared::id::AgentId;
use bursar_shared::players::{Login, LoginsRecorded, NewLogin};
use bursar_shared::wallets::{HolderKind, LedgerEntry, LedgerQuery};
use serde_json::json;

use super::StoredAgent;
use crate::http::{Change, Json, Path, Query, Reply, Tenant};
use crate::storage::{Listing, insert};
use crate::{Result, platform, wallets};

pub async fn balance_log(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<LedgerEntry>>> {
    StoredAgent::load(&tenant, &id).await?;
    let of_agents = LedgerQuery {
        player: None,
        holder_kind: Some(HolderKind::Agent),
    };
    Ok(Reply::new(
        &wallets::log(tenant.brand, &of_agents)
            .with("e.holder = ?", &id)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

pub async fn logins(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Login>>> {
    StoredAgent::load(&tenant, &id).await?;
    let listing = Listing::new("SELECT * FROM agent_logins", "seq")
        .with("brand_id = ?", &tenant.brand)
        .with("agent = ?", &id);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn report_login(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(login): Json<NewLogin>,
) -> Result<Reply<LoginsRecorded>> {
    // The same digests as players' logins have, so that their fingerprints can be compared.
    let digest = |kind: EvidenceKind, value: Option<&str>| {
        let digest = value.map(|it| {
            tenant
                .app
                .config
                .digest_key
                .digest(tenant.brand.id(), kind.as_str(), it)
        });
        digest.map(|it| it.to_string()).unwrap_or_default()
    };
    let decide = async || {
        let (_, mut commit) = StoredAgent::load(&tenant, &id).await?;
        let row = insert!("agent_logins" {
            brand_id: tenant.brand,
            agent: id,
            at: login.time(platform::now())?,
            address: digest(EvidenceKind::Address, login.address.as_ref().map(|it| it.as_str())),
            device: digest(EvidenceKind::Device, login.device.as_deref()),
            client: login.client,
        });
        commit.write(row.followed_by("ON CONFLICT DO NOTHING"));
        let recorded = LoginsRecorded {
            accepted: 1,
            unknown_players: Vec::new(),
        };
        Ok(Change::new(
            Target::new("logins", &tenant.app.request_id),
            commit,
            &recorded,
        )
        .recording(&(), &json!({ "agent": id })))
    };
    tenant.mutate(decide).await
}
