//! One exchange between a player and ARIA. Its snapshot is taken at its start, and only read after.

use bursar_shared::access::TokenClaims;
use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::aria::{
    Completion, Conversation, Exchange, NewExchange, SnapshotClaims, StartedExchange, Transcript,
};
use bursar_shared::audit::Target;
use bursar_shared::brands::Settings;
use bursar_shared::id::ExchangeId;
use bursar_shared::players::PlayerId;
use serde_json::json;

use super::security;
use crate::app::App;
use crate::brands::{Brand, settings};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, insert, sql, update};
use crate::{Result, billing, platform};

impl FromRow for Exchange {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            player: row.get("player")?,
            auth_snapshot: row.json("auth_snapshot")?,
            started_at: row.get("started_at")?,
            completed_at: row.get("completed_at")?,
        })
    }
}

pub async fn start(
    tenant: Tenant,
    Json(new): Json<NewExchange>,
) -> Result<Created<StartedExchange>> {
    let (app, brand) = (&tenant.app, tenant.brand);
    let decide = async || {
        let reads = [
            StoredPlayer::find(brand, &new.player),
            billing::entitlement_rows(brand.id(), &new.player),
            settings::query(brand),
        ];
        let [player, entitlement, settings] = app.db.read(reads).await?;
        let (stored, now) = (StoredPlayer::visible(&tenant, &player)?, platform::now());
        stored.player.check_may_act(now)?;
        let tier = billing::entitlement_from(new.player.clone(), &entitlement)?.tier;
        let policy = settings.found::<Settings>("brand")?.aria_policy;
        let exchange = Exchange {
            id: platform::new_id(),
            player: new.player.clone(),
            auth_snapshot: policy.snapshot(tier, stored.player.consciousness_level),
            started_at: now,
            completed_at: None,
        };
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        commit.write(insert!("aria_exchanges" {
            id: exchange.id,
            brand_id: brand,
            player: exchange.player,
            auth_snapshot: exchange.auth_snapshot,
            started_at: now,
        }));
        let claims = SnapshotClaims {
            sub: exchange.player.clone(),
            brand_id: brand.id(),
            exchange: exchange.id.clone(),
            auth_snapshot: exchange.auth_snapshot.clone(),
        };
        let started = StartedExchange {
            exchange,
            token: claims.sign(&app.config.token_keys, now),
            token_expires_at: now + SnapshotClaims::LIFE,
        };
        Ok(
            Change::new(Target::new("exchange", &claims.exchange), commit, &started)
                .recording(&(), &json!({ "player": claims.sub })),
        )
    };
    tenant.mutate(decide).await
}

pub async fn complete(
    tenant: Tenant,
    Path(id): Path<ExchangeId>,
    Json(body): Json<Completion>,
) -> Result<Reply<Exchange>> {
    let (app, brand) = (&tenant.app, tenant.brand);
    let transcript = Transcript {
        prompt: body.prompt,
        response: body.response,
    };
    let find = sql!(
        "SELECT * FROM aria_exchanges WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    );
    let decide = async || {
        let rows = app.db.query(find.clone()).await?;
        let mut exchange: Exchange = rows.found("exchange")?;
        let mut commit = Commit::default();
        if exchange.completed_at.is_none() {
            exchange.completed_at = Some(platform::now());
            commit.require(find.clone().followed_by("AND completed_at IS NULL"));
            commit.write(update!("aria_exchanges" {
                transcript: app.seal_json(&id, &transcript),
                completed_at: exchange.completed_at,
            } where { brand_id: brand, id: id }));
            security::record(
                &tenant,
                &mut commit,
                &exchange.player,
                Some(&id),
                &body.security_events,
            );
        } else if open(app, rows.only()?)?.transcript != transcript {
            return Err(ApiError::conflict(
                "This exchange has been completed, with other words.",
            ));
        }
        Ok(Change::new(Target::new("exchange", &id), commit, &exchange))
    };
    tenant.mutate(decide).await
}

pub fn listing(brand: Brand, player: &PlayerId) -> Listing {
    Listing::new("SELECT * FROM aria_exchanges", "seq")
        .with("brand_id = ?", &brand)
        .with("completed_at IS NOT NULL AND player = ?", player)
}

pub fn open(app: &App, row: &Row) -> Result<Conversation> {
    let exchange = Exchange::from_row(row)?;
    Ok(Conversation {
        transcript: app.open_json(&exchange.id, &row.get("transcript")?)?,
        exchange,
    })
}

pub async fn history(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Conversation>>> {
    StoredPlayer::load(&tenant, &id).await?;
    let rows: Page<Row> = listing(tenant.brand, &id)
        .page(&tenant.app.db, &page)
        .await?;
    let conversations = rows.try_map(|row| open(&tenant.app, &row))?;
    tenant.audit_read(Target::new("player", &id)).await?;
    Ok(Reply::new(&conversations))
}
