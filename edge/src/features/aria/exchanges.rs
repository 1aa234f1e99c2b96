//! One exchange between a player and ARIA. Its snapshot is taken at its start, and only read after.

use bursar_shared::access::TokenClaims;
use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::aria::{
    Completion, Conversation, Exchange, NewExchange, OPEN_EXCHANGE_LIFE, SnapshotClaims,
    StartedExchange, Transcript,
};
use bursar_shared::brands::Settings;
use bursar_shared::id::{ExchangeId, PlayerId};
use serde_json::json;

use super::{EXCHANGE, SWEEP_SLICE, security};
use crate::Result;
use crate::identity::brands::settings;
use crate::identity::players::{PLAYER, StoredPlayer};
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{
    Change, Committed, Created, Disclosed, Json, Path, Query, Reply, Tenant,
};
use crate::kernel::offers::{Erased, ExportPart};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Listing, Row, Statement, insert, parameter, sql, update,
};
use crate::money::billing;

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
    let db = &tenant.db;
    let decide = async || {
        let reads = [
            StoredPlayer::find(&new.player),
            billing::entitlement_rows(&new.player),
            settings::query(),
        ];
        let [player, entitlement, settings] = db.batch(reads).await?;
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
            player: exchange.player,
            auth_snapshot: exchange.auth_snapshot,
            started_at: now,
        }));
        let claims = SnapshotClaims {
            sub: exchange.player.clone(),
            brand_id: db.brand(),
            exchange: exchange.id.clone(),
            auth_snapshot: exchange.auth_snapshot.clone(),
        };
        let started = StartedExchange {
            exchange,
            token: claims.sign(&db.app.config.token_keys, now),
            token_expires_at: now + SnapshotClaims::LIFE,
        };
        Ok(Change::new(EXCHANGE.of(&claims.exchange), commit, &started)
            .recording(&(), &json!({ "player": claims.sub })))
    };
    tenant.mutate(decide).await
}

pub async fn complete(
    tenant: Tenant,
    Path(id): Path<ExchangeId>,
    Json(body): Json<Completion>,
) -> Result<Committed<Exchange>> {
    let db = &tenant.db;
    let transcript = Transcript {
        prompt: body.prompt,
        response: body.response,
    };
    let find = sql!(
        "SELECT * FROM aria_exchanges WHERE brand_id = :brand AND id = ?1",
        id
    );
    let decide = async || {
        let rows = db.query(find.clone()).await?;
        let mut exchange: Exchange = rows.found("exchange")?;
        let mut commit = Commit::default();
        if exchange.completed_at.is_none() {
            exchange.completed_at = Some(platform::now());
            commit.require(sql!(
                "SELECT 1 FROM aria_exchanges
                 WHERE brand_id = :brand AND id = ?1 AND completed_at IS NULL",
                id
            ));
            commit.write(update!("aria_exchanges" {
                transcript: db.app.encrypt_json(&id, &transcript),
                completed_at: exchange.completed_at,
            } where { id: id }));
            security::record(
                &tenant,
                &mut commit,
                &exchange.player,
                Some(&id),
                &body.security_events,
            );
        } else if open(&db.app, rows.only()?)?.transcript != transcript {
            return Err(ApiError::conflict(
                "This exchange has been completed, with other words.",
            ));
        }
        Ok(Change::new(EXCHANGE.of(&id), commit, &exchange))
    };
    tenant.mutate(decide).await
}

pub fn listing(db: &BrandDb, player: &PlayerId) -> Listing {
    Listing::new(db, "SELECT * FROM aria_exchanges", "seq")
        .with("completed_at IS NOT NULL AND player = ?", player)
}

pub fn open(app: &App, row: &Row) -> Result<Conversation> {
    let exchange = Exchange::from_row(row)?;
    Ok(Conversation {
        transcript: app.decrypt_json(&exchange.id, &row.get("transcript")?)?,
        exchange,
    })
}

pub async fn history(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(page): Query<PageQuery>,
) -> Result<Disclosed<Reply<Page<Conversation>>>> {
    StoredPlayer::load(&tenant, &id).await?;
    let rows: Page<Row> = listing(&tenant.db, &id).page(&page).await?;
    let conversations = rows.try_map(|row| open(&tenant.app, &row))?;
    let audited = tenant.audit_read(PLAYER.of(&id)).await?;
    Ok(audited.disclose(Reply::new(&conversations)))
}

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 130,
        name: "conversation",
        rows: listing,
        read: |app, row| Ok(parameter(&open(app, row)?)),
    }
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM aria_exchanges
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM aria_exchanges WHERE seq IN (
           SELECT seq FROM aria_exchanges WHERE completed_at IS NULL AND started_at <= ?1 LIMIT ?2
         )",
        platform::now() - OPEN_EXCHANGE_LIFE,
        SWEEP_SLICE,
    )
}
