//! What the app's filters noticed. Each log is counted as it is written, and the counts outlive it.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::aria::{
    RAW_LOG_LIFE, SecurityCount, SecurityEvent, SecurityLog, SecurityLogQuery, SecurityReport,
    SecurityReported,
};
use bursar_shared::id::{ExchangeId, PlayerId, SecurityLogId};
use serde_json::json;

use super::{SECURITY_LOGS, SWEEP_SLICE};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Disclosed, Json, Query, Reply, Tenant};
use crate::kernel::offers::{Erased, ExportPart};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Listing, Row, Statement, parameter, sql,
};

pub(super) fn record(
    tenant: &Tenant,
    commit: &mut Commit,
    player: &PlayerId,
    exchange: Option<&ExchangeId>,
    events: &[SecurityEvent],
) {
    if events.is_empty() {
        return;
    }
    let rows: Vec<_> = (events.iter())
        .map(|event| {
            let id: SecurityLogId = platform::new_id();
            json!([
                id,
                event.kind,
                event.severity,
                tenant.app.encrypt_json(&id, &event.detail)
            ])
        })
        .collect();
    let now = platform::now();
    commit.write(sql!(
        "INSERT INTO aria_security_logs (brand_id, created_at, player, exchange, id, kind,
           severity, detail)
         SELECT :brand, ?1, ?3, ?4, value ->> 0, value ->> 1, value ->> 2, value ->> 3
         FROM json_each(?2)",
        now,
        rows,
        player,
        exchange,
    ));
    commit.write(sql!(
        "INSERT INTO aria_security_counts (brand_id, day, kind, severity, count)
         SELECT :brand, substr(?1, 1, 10), value ->> 1, value ->> 2, 1 FROM json_each(?2) WHERE TRUE
         ON CONFLICT DO UPDATE SET count = count + 1",
        now,
        rows,
    ));
}

/// For what happens outside an exchange, such as a prompt that was stopped before one began.
pub async fn report(
    tenant: Tenant,
    Json(body): Json<SecurityReport>,
) -> Result<Committed<SecurityReported>> {
    let decide = async || {
        let stored = StoredPlayer::load(&tenant, &body.player).await?;
        stored.player.check_present()?;
        let mut commit = Commit::default();
        commit.require(stored.unchanged());
        record(&tenant, &mut commit, &body.player, None, &body.events);
        let answer = SecurityReported {
            recorded: body.events.len(),
        };
        Ok(Change::creating(
            SECURITY_LOGS.of(&tenant.app.request_id),
            commit,
            &answer,
        ))
    };
    tenant.mutate(decide).await
}

/// Those that are due to be swept are not shown meanwhile.
pub fn listing(db: &BrandDb, query: &SecurityLogQuery) -> Listing {
    Listing::new(db, "SELECT * FROM aria_security_logs", "seq")
        .with("+created_at > ?", &(platform::now() - RAW_LOG_LIFE))
        .by("player = ?", &query.player)
        .by("severity = ?", &query.severity)
}

pub fn open(app: &App, row: &Row) -> Result<SecurityLog> {
    let id: SecurityLogId = row.get("id")?;
    Ok(SecurityLog {
        detail: app.decrypt_json(&id, &row.get("detail")?)?,
        id,
        player: row.get("player")?,
        exchange: row.get("exchange")?,
        kind: row.get("kind")?,
        severity: row.get("severity")?,
        created_at: row.get("created_at")?,
    })
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<SecurityLogQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Disclosed<Reply<Page<SecurityLog>>>> {
    let rows: Page<Row> = listing(&tenant.db, &query).page(&page).await?;
    let logs = rows.try_map(|row| open(&tenant.app, &row))?;
    let audited = tenant
        .audit_read(SECURITY_LOGS.of(query.player.as_deref().unwrap_or("all")))
        .await?;
    Ok(audited.disclose(Reply::new(&logs)))
}

impl FromRow for SecurityCount {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn counts(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<SecurityCount>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM aria_security_counts", "seq");
    Ok(Reply::new(&listing.page(&page).await?))
}

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 140,
        name: "security_log",
        rows: |db, player| {
            listing(
                db,
                &SecurityLogQuery {
                    player: Some(player.clone()),
                    severity: None,
                },
            )
        },
        read: |app, row| Ok(parameter(&open(app, row)?)),
    }
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM aria_security_logs
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM aria_security_logs WHERE seq IN (
           SELECT seq FROM aria_security_logs WHERE created_at <= ?1 LIMIT ?2
         )",
        platform::now() - RAW_LOG_LIFE,
        SWEEP_SLICE,
    )
}
