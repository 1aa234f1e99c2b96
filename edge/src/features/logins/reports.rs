//! Logins, as the app reports them.

use std::collections::BTreeMap;

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::clusters::EvidenceKind;
use bursar_shared::crypto::Digest;
use bursar_shared::id::PlayerId;
use bursar_shared::logins::{Login, LoginBatch, LoginsRecorded, NewLogin, PlayerLogin};
use serde_json::json;

use super::LOGINS;
use crate::Result;
use crate::features::clusters::{self, Sighting};
use crate::identity::players::{self, StoredPlayer};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, sql};

impl FromRow for Login {
    fn from_row(row: &Row) -> Result<Self> {
        let fingerprint = |column| {
            Result::<_>::Ok(Digest::from_hex(&row.get::<String>(column)?).map(Digest::fingerprint))
        };
        Ok(Self {
            address: fingerprint("address")?,
            device: fingerprint("device")?,
            ..row.whole()?
        })
    }
}

pub(super) fn listing(db: &BrandDb, player: &PlayerId) -> Listing {
    Listing::new(
        db,
        "SELECT * FROM logins INDEXED BY logins_by_player",
        "seq",
    )
    .with("player = ?", player)
}

pub async fn list(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Login>>> {
    StoredPlayer::load(&tenant, &id).await?;
    Ok(Reply::new(&listing(&tenant.db, &id).page(&page).await?))
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(login): Json<NewLogin>,
) -> Result<Committed<LoginsRecorded>> {
    let logins = [(id.clone(), login)];
    let decide = async || {
        let (commit, recorded) = record(&tenant, &logins).await?;
        if recorded.accepted == 0 {
            return Err(ApiError::not_found("player"));
        }
        Ok(
            Change::new(LOGINS.of(&tenant.app.request_id), commit, &recorded)
                .recording(&(), &json!({ "player": id })),
        )
    };
    tenant.mutate(decide).await
}

pub async fn report_batch(
    tenant: Tenant,
    Json(batch): Json<LoginBatch>,
) -> Result<Committed<LoginsRecorded>> {
    let logins: Vec<_> = batch.logins.iter().map(PlayerLogin::split).collect();
    for (index, (_, login)) in logins.iter().enumerate() {
        (login.time(platform::now()))
            .map_err(|_| ApiError::field(&format!("logins[{index}].at"), "is in the future"))?;
    }
    let decide = async || {
        let (commit, recorded) = record(&tenant, &logins).await?;
        Ok(
            Change::new(LOGINS.of(&tenant.app.request_id), commit, &recorded)
                .recording(&(), &json!({ "accepted": recorded.accepted })),
        )
    };
    tenant.mutate(decide).await
}

async fn record(
    tenant: &Tenant,
    logins: &[(PlayerId, NewLogin)],
) -> Result<(Commit, LoginsRecorded)> {
    let now = platform::now();
    let ids: Vec<_> = logins.iter().map(|(id, _)| id).collect();
    let present = sql!(
        "SELECT json_group_array(id) AS ids FROM players
         WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1))
           AND deleted_at IS NULL",
        ids,
    );
    let present: Vec<PlayerId> = tenant.db.query(present).await?.only()?.json("ids")?;

    let (mut rows, mut sightings, mut unknown_players) = (Vec::new(), Vec::new(), Vec::new());
    let mut latest = BTreeMap::new();
    for (player, login) in logins {
        let at = login.time(now)?;
        if !present.contains(player) {
            unknown_players.push(player.clone());
            continue;
        }
        let known = latest.entry(player).or_insert(at);
        *known = at.max(*known);
        let see = |kind, value: &str| Sighting::new(tenant.brand(), kind, value, player, at);
        let address = login
            .address
            .as_ref()
            .map(|it| see(EvidenceKind::Address, it.as_str()));
        let device = login
            .device
            .as_ref()
            .map(|it| see(EvidenceKind::Device, it));
        let digest = |seen: &Option<Sighting>| {
            seen.as_ref()
                .map(|it| it.digest.to_string())
                .unwrap_or_default()
        };
        rows.push(json!([
            player,
            at,
            digest(&address),
            digest(&device),
            login.client
        ]));
        sightings.extend(address.into_iter().chain(device));
    }

    let mut commit = Commit::default();
    commit.forbid(sql!(
        "SELECT 1 FROM players
         WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1))
           AND +deleted_at IS NOT NULL",
        present,
    ));
    commit.write(sql!(
        "INSERT INTO logins (brand_id, player, at, address, device, client)
         SELECT :brand, value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4
         FROM json_each(?1) WHERE TRUE ORDER BY value ->> 1
         ON CONFLICT DO NOTHING",
        rows,
    ));
    commit.write(players::note_logins(&latest));
    commit.write(clusters::note(&sightings));
    unknown_players.sort();
    unknown_players.dedup();
    Ok((
        commit,
        LoginsRecorded {
            accepted: rows.len(),
            unknown_players,
        },
    ))
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM logins
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
