//! Logins, as the app reports them.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::clusters::EvidenceKind;
use bursar_shared::crypto::Digest;
use bursar_shared::players::{Login, LoginBatch, LoginsRecorded, NewLogin, PlayerId, PlayerLogin};
use serde_json::json;

use super::StoredPlayer;
use crate::brands::Brand;
use crate::clusters::{self, Sighting};
use crate::commit::Commit;
use crate::http::{Change, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, sql};
use crate::{Result, platform};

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

pub(super) fn listing(brand: Brand, player: &PlayerId) -> Listing {
    Listing::new("SELECT * FROM logins INDEXED BY logins_by_player", "seq")
        .with("brand_id = ?", &brand)
        .with("player = ?", player)
}

pub async fn list(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Login>>> {
    StoredPlayer::load(&tenant, &id).await?;
    Ok(Reply::new(
        &listing(tenant.brand, &id)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(login): Json<NewLogin>,
) -> Result<Reply<LoginsRecorded>> {
    let logins = [(id.clone(), login)];
    let decide = async || {
        let (commit, recorded) = record(&tenant, &logins).await?;
        if recorded.accepted == 0 {
            return Err(ApiError::not_found("player"));
        }
        Ok(Change::new(
            Target::new("logins", &tenant.app.request_id),
            commit,
            &recorded,
        )
        .recording(&(), &json!({ "player": id })))
    };
    tenant.mutate(decide).await
}

pub async fn report_batch(
    tenant: Tenant,
    Json(batch): Json<LoginBatch>,
) -> Result<Reply<LoginsRecorded>> {
    let logins: Vec<_> = batch.logins.iter().map(PlayerLogin::split).collect();
    for (index, (_, login)) in logins.iter().enumerate() {
        (login.time(platform::now()))
            .map_err(|_| ApiError::field(&format!("logins[{index}].at"), "is in the future"))?;
    }
    let decide = async || {
        let (commit, recorded) = record(&tenant, &logins).await?;
        Ok(Change::new(
            Target::new("logins", &tenant.app.request_id),
            commit,
            &recorded,
        )
        .recording(&(), &json!({ "accepted": recorded.accepted })))
    };
    tenant.mutate(decide).await
}

async fn record(
    tenant: &Tenant,
    logins: &[(PlayerId, NewLogin)],
) -> Result<(Commit, LoginsRecorded)> {
    let (brand, now) = (tenant.brand, platform::now());
    let ids: Vec<_> = logins.iter().map(|(id, _)| id).collect();
    let present = sql!(
        "SELECT json_group_array(id) AS ids FROM players
         WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2)) AND deleted_at IS NULL",
        brand,
        ids,
    );
    let present: Vec<PlayerId> = tenant.app.db.query(present).await?.only()?.json("ids")?;

    let (mut rows, mut sightings, mut unknown_players) = (Vec::new(), Vec::new(), Vec::new());
    for (player, login) in logins {
        let at = login.time(now)?;
        if !present.contains(player) {
            unknown_players.push(player.clone());
            continue;
        }
        let see = |kind, value: &str| Sighting::new(brand, kind, value, player, at);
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
         WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2)) AND +deleted_at IS NOT NULL",
        brand,
        present,
    ));
    commit.write(sql!(
        "INSERT INTO logins (brand_id, player, at, address, device, client)
         SELECT ?1, value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4
         FROM json_each(?2) WHERE TRUE ORDER BY value ->> 1
         ON CONFLICT DO NOTHING",
        brand,
        rows,
    ));
    commit.write(sql!(
        "UPDATE players SET last_login_at = (SELECT max(at) FROM logins WHERE brand_id = ?1 AND player = players.id)
         WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2))",
        brand,
        present,
    ));
    commit.write(clusters::note(brand, &sightings));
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
