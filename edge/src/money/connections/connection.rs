//! A connection as it is stored.

use bursar_shared::api::{ApiError, ErrorCode, Page, PageQuery};
use bursar_shared::connections::{Connection, PlayerPatterns, Provider, ProviderAccount};
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{BrandId, ConnectionId};
use bursar_shared::time::{Span, Timestamp};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::scans::SCAN_INTERVAL;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Listing, Row, Statement, across, insert, joined, sql,
    update,
};

#[derive(Clone)]
pub struct StoredConnection {
    pub id: ConnectionId,
    pub brand: BrandId,
    pub account: ProviderAccount,
    pub disconnected_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub player_patterns: PlayerPatterns,
    credentials: Encrypted,
    failing_since: Option<Timestamp>,
    last_error: Option<String>,
    version: u32,
}

impl FromRow for StoredConnection {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            brand: row.get("brand_id")?,
            account: row.json("account")?,
            disconnected_at: row.get("disconnected_at")?,
            created_at: row.get("created_at")?,
            player_patterns: row.json("player_patterns")?,
            credentials: row.get("credentials")?,
            failing_since: row.get("failing_since")?,
            last_error: row.get("last_error")?,
            version: row.get("version")?,
        })
    }
}

impl StoredConnection {
    pub fn new(
        db: &BrandDb,
        id: ConnectionId,
        account: ProviderAccount,
        credentials: &impl Serialize,
    ) -> Self {
        Self {
            credentials: db.app.encrypt_json(&id, credentials),
            id,
            brand: db.brand(),
            account,
            disconnected_at: None,
            created_at: platform::now(),
            player_patterns: PlayerPatterns::default(),
            failing_since: None,
            last_error: None,
            version: 1,
        }
    }

    pub fn with_credentials(&self, app: &App, credentials: &impl Serialize) -> Self {
        Self {
            credentials: app.encrypt_json(&self.id, credentials),
            ..self.clone()
        }
    }

    /// One that is connected.
    pub fn find(id: &ConnectionId) -> Statement {
        sql!(
            "SELECT * FROM provider_connections
             WHERE +brand_id = :brand AND id = ?1 AND disconnected_at IS NULL",
            id,
        )
    }

    /// For a delivery, which names no brand: its connection decides that.
    pub fn in_its_brand(id: &ConnectionId, statement: Statement) -> InstallStatement {
        const ITS_BRAND: &str = joined!(
            "(SELECT brand_id FROM provider_connections WHERE id = ?",
            across::CONNECTION,
            ")"
        );
        statement.in_brand_found_by(ITS_BRAND, id)
    }

    pub async fn load(tenant: &Tenant, id: &ConnectionId) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM provider_connections WHERE brand_id = :brand AND id = ?1",
            id
        );
        tenant.db.query(query).await?.found("connection")
    }

    /// The preferred connection while it is connected, and otherwise the brand's newest.
    pub async fn serving(
        db: &BrandDb,
        provider: Provider,
        preferred: Option<&ConnectionId>,
    ) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM provider_connections
             WHERE brand_id = :brand AND provider = ?1 AND disconnected_at IS NULL
             ORDER BY id IS ?2 DESC, seq DESC LIMIT 1",
            provider,
            preferred,
        );
        (db.query(query).await?.first()?).ok_or_else(|| none_to(provider))
    }

    pub fn insert(&self) -> Statement {
        insert!("provider_connections" {
            id: self.id,
            provider: self.provider(),
            account: self.account,
            credentials: self.credentials,
            scan_at: self.created_at + SCAN_INTERVAL,
            created_at: self.created_at,
        })
    }

    /// Saves this in place of what was read, provided that nobody has changed it since.
    pub fn replacing_commit(&self) -> Commit {
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM provider_connections
             WHERE brand_id = :brand AND id = ?1 AND version = ?2",
            self.id,
            self.version,
        ));
        commit.write(update!("provider_connections" {
            account: self.account,
            credentials: self.credentials,
            disconnected_at: self.disconnected_at,
            player_patterns: self.player_patterns,
            failing_since: (),
            last_error: (),
            version: self.version + 1,
        } where { id: self.id }));
        commit
    }

    /// Records whether a job's call to the provider worked. Its failure is the connection's, and
    /// raises an alert; only a failure of our own is passed on as the job's.
    pub async fn note_health(&self, db: &BrandDb, result: Result<()>) -> Result<()> {
        let error = match result {
            Ok(()) if self.failing_since.is_none() => return Ok(()),
            Ok(()) => None,
            Err(error)
                if matches!(
                    error.code,
                    ErrorCode::ProviderUnavailable | ErrorCode::ProviderRefused
                ) =>
            {
                Some(error.to_string())
            }
            Err(error) => return Err(error),
        };
        let note = sql!(
            "UPDATE provider_connections
             SET last_error = ?2, failing_since = iif(?2 IS NULL, NULL, coalesce(failing_since, ?3))
             WHERE brand_id = :brand AND id = ?1",
            self.id,
            error,
            platform::now(),
        );
        db.query(note).await.map(drop)
    }

    pub fn provider(&self) -> Provider {
        self.account.provider()
    }

    pub fn credentials<T: DeserializeOwned>(&self, app: &App) -> Result<T> {
        app.decrypt_json(&self.id, &self.credentials)
    }

    /// Also the answer when the id is that of another provider's connection.
    pub fn missing() -> ApiError {
        ApiError::not_found("connection")
    }

    pub fn view(&self, origin: &str) -> Connection {
        Connection {
            id: self.id.clone(),
            account: self.account.clone(),
            webhook_url: webhook_url(origin, self.provider(), &self.id),
            failing_since: self.failing_since,
            last_error: self.last_error.clone(),
            player_patterns: self.player_patterns.0.clone(),
            disconnected_at: self.disconnected_at,
            created_at: self.created_at,
        }
    }
}

pub fn none_to(provider: Provider) -> ApiError {
    ApiError::conflict(format!("This brand has no connection to {provider}."))
}

pub fn webhook_url(origin: &str, provider: Provider, id: &ConnectionId) -> String {
    format!("{origin}/webhooks/{provider}/{id}")
}

pub async fn list(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Connection>>> {
    let stored: Page<StoredConnection> =
        Listing::new(&tenant.db, "SELECT * FROM provider_connections", "seq")
            .page(&page)
            .await?;
    let origin = tenant.origin();
    Ok(Reply::new(&stored.map(|it| it.view(&origin))))
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'provider' AS kind, id, id AS title, provider AS detail FROM provider_connections
         WHERE brand_id = :brand AND id = ?1",
        search.text,
    )
}

pub(super) fn failing(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, id AS subject, last_error AS message FROM provider_connections
         WHERE failing_since <= ?1 AND disconnected_at IS NULL",
        now - Span::minutes(30),
    )
}
