//! An agent's balance, its log, and their logins.

use bursar_shared::agents;
use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::TargetKind;
use bursar_shared::clusters::EvidenceKind;
use bursar_shared::id::AgentId;
use bursar_shared::logins::{Login, LoginsRecorded, NewLogin};
use bursar_shared::wallets::{
    Adjustment, HolderKind, LedgerEntry, LedgerQuery, Movement, main_wallet,
};
use serde_json::json;

use super::StoredAgent;
use crate::Result;
use crate::features::logins::LOGINS;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Listing, insert};
use crate::money::wallets;

pub async fn adjust_agent(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(body): Json<Adjustment>,
) -> Result<Committed<Movement>> {
    if body.wallet.as_ref().is_some_and(|it| *it != main_wallet()) {
        return Err(ApiError::field(
            "wallet",
            "must be main, which is an agent's only one",
        ));
    }
    let decide = async || {
        let posting = body.posting(platform::new_id(), |_| agents::account(&id))?;
        let (_, commit) = StoredAgent::load(&tenant, &id).await?;
        Ok(
            wallets::change(&tenant, TargetKind::BALANCE.of(&id), commit, &[posting])
                .await?
                .because(Some(&body.reason)),
        )
    };
    wallets::answer(&tenant, tenant.mutate(decide).await?).await
}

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
        &wallets::log(&tenant.db, &of_agents)
            .with("e.holder = ?", &id)
            .page(&page)
            .await?,
    ))
}

pub async fn logins(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Login>>> {
    StoredAgent::load(&tenant, &id).await?;
    let listing =
        Listing::new(&tenant.db, "SELECT * FROM agent_logins", "seq").with("agent = ?", &id);
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn report_login(
    tenant: Tenant,
    Path(id): Path<AgentId>,
    Json(login): Json<NewLogin>,
) -> Result<Committed<LoginsRecorded>> {
    // The same digests as players' logins have, so that their fingerprints can be compared.
    let digest = |kind: EvidenceKind, value: Option<&str>| {
        let digest = value.map(|it| {
            tenant
                .app
                .config
                .digest_key
                .digest(tenant.brand(), kind.as_str(), it)
        });
        digest.map(|it| it.to_string()).unwrap_or_default()
    };
    let decide = async || {
        let (_, mut commit) = StoredAgent::load(&tenant, &id).await?;
        commit.write(insert!("agent_logins" {
            agent: id,
            at: login.time(platform::now())?,
            address: digest(EvidenceKind::Address, login.address.as_ref().map(|it| it.as_str())),
            device: digest(EvidenceKind::Device, login.device.as_deref()),
            client: login.client,
        }, "ON CONFLICT DO NOTHING"));
        let recorded = LoginsRecorded {
            accepted: 1,
            unknown_players: Vec::new(),
        };
        Ok(
            Change::new(LOGINS.of(&tenant.app.request_id), commit, &recorded)
                .recording(&(), &json!({ "agent": id })),
        )
    };
    tenant.mutate(decide).await
}
