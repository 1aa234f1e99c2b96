//! What the app's filters noticed. Each log is counted as it is written, and the counts outlive it.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::aria::{
    RAW_LOG_LIFE, SecurityCount, SecurityEvent, SecurityLog, SecurityLogQuery, SecurityReport,
    SecurityReported,
};
use bursar_shared::audit::Target;
use bursar_shared::id::{ExchangeId, SecurityLogId};
use bursar_shared::players::PlayerId;
use serde_json::json;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Json, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, sql};
use crate::{Result, platform};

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
                tenant.app.seal_json(&id, &event.detail)
            ])
        })
        .collect();
    let now = platform::now();
    commit.write(sql!(
        "INSERT INTO aria_security_logs (brand_id, created_at, player, exchange, id, kind, severity, detail)
         SELECT ?1, ?2, ?4, ?5, value ->> 0, value ->> 1, value ->> 2, value ->> 3 FROM json_each(?3)",
        tenant.brand,
        now,
        rows,
        player,
        exchange,
    ));
    commit.write(sql!(
        "INSERT INTO aria_security_counts (brand_id, day, kind, severity, count)
         SELECT ?1, substr(?2, 1, 10), value ->> 1, value ->> 2, 1 FROM json_each(?3) WHERE TRUE
         ON CONFLICT DO UPDATE SET count = count + 1",
        tenant.brand,
        now,
        rows,
    ));
}

/// For what happens outside an exchange, such as a prompt that was stopped before one began.
pub async fn report(
    tenant: Tenant,
    Json(body): Json<SecurityReport>,
) -> Result<Reply<SecurityReported>> {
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
            Target::new("security_logs", &tenant.app.request_id),
            commit,
            &answer,
        ))
    };
    tenant.mutate(decide).await
}

/// Those that are due to be swept are not shown meanwhile.
pub fn listing(brand: Brand, query: &SecurityLogQuery) -> Listing {
    Listing::new("SELECT * FROM aria_security_logs", "seq")
        .with("brand_id = ?", &brand)
        .with("+created_at > ?", &(platform::now() - RAW_LOG_LIFE))
        .by("player = ?", &query.player)
        .by("severity = ?", &query.severity)
}

pub fn open(app: &App, row: &Row) -> Result<SecurityLog> {
    let id: SecurityLogId = row.get("id")?;
    Ok(SecurityLog {
        detail: app.open_json(&id, &row.get("detail")?)?,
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
) -> Result<Reply<Page<SecurityLog>>> {
    let rows: Page<Row> = listing(tenant.brand, &query)
        .page(&tenant.app.db, &page)
        .await?;
    let logs = rows.try_map(|row| open(&tenant.app, &row))?;
    tenant
        .audit_read(Target::new(
            "security_logs",
            query.player.as_deref().unwrap_or("all"),
        ))
        .await?;
    Ok(Reply::new(&logs))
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
    let listing = Listing::new("SELECT * FROM aria_security_counts", "seq")
        .with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}
