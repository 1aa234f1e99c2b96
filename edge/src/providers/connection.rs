//! A connection as it is stored.

use bursar_shared::api::{ApiError, ErrorCode, Page, PageQuery};
use bursar_shared::crypto::Sealed;
use bursar_shared::id::ConnectionId;
use bursar_shared::providers::{
    Account, BtcPayCredentials, Connection, Provider, ZapriteCredentials,
};
use bursar_shared::time::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::app::App;
use crate::billing::Source;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql, update};
use crate::{Result, btcpay, paypal, platform, reconciliation, zaprite};

#[derive(Clone)]
pub struct StoredConnection {
    pub id: ConnectionId,
    pub brand: Brand,
    pub account: Account,
    pub disconnected_at: Option<Timestamp>,
    pub created_at: Timestamp,
    credentials: Sealed,
    failing_since: Option<Timestamp>,
    last_error: Option<String>,
    version: u32,
}

impl FromRow for StoredConnection {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            brand: Brand::from_row(row)?,
            account: row.json("account")?,
            disconnected_at: row.get("disconnected_at")?,
            created_at: row.get("created_at")?,
            credentials: row.get("credentials")?,
            failing_since: row.get("failing_since")?,
            last_error: row.get("last_error")?,
            version: row.get("version")?,
        })
    }
}

impl StoredConnection {
    pub fn new(
        app: &App,
        brand: Brand,
        id: ConnectionId,
        account: Account,
        credentials: &impl Serialize,
    ) -> Self {
        Self {
            credentials: app.seal_json(&id, credentials),
            id,
            brand,
            account,
            disconnected_at: None,
            created_at: platform::now(),
            failing_since: None,
            last_error: None,
            version: 1,
        }
    }

    pub fn with_credentials(&self, app: &App, credentials: &impl Serialize) -> Self {
        Self {
            credentials: app.seal_json(&self.id, credentials),
            ..self.clone()
        }
    }

    /// One that is connected. A delivery names no brand: its connection decides that.
    pub fn find(id: &ConnectionId) -> Statement {
        sql!(
            "SELECT * FROM provider_connections WHERE id = ?1 AND disconnected_at IS NULL",
            id
        )
    }

    pub async fn load(tenant: &Tenant, id: &ConnectionId) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM provider_connections WHERE brand_id = ?1 AND id = ?2",
            tenant.brand,
            id
        );
        tenant.app.db.query(query).await?.found("connection")
    }

    /// The preferred connection while it is connected, and otherwise the brand's newest.
    pub async fn serving(
        app: &App,
        brand: Brand,
        provider: Provider,
        preferred: Option<&ConnectionId>,
    ) -> Result<Self> {
        let query = sql!(
            "SELECT * FROM provider_connections
             WHERE brand_id = ?1 AND provider = ?2 AND disconnected_at IS NULL
             ORDER BY id IS ?3 DESC, seq DESC LIMIT 1",
            brand,
            provider,
            preferred,
        );
        (app.db.query(query).await?.first()?).ok_or_else(|| {
            ApiError::conflict(format!("This brand has no connection to {provider}."))
        })
    }

    pub fn insert(&self) -> Statement {
        insert!("provider_connections" {
            id: self.id,
            brand_id: self.brand,
            provider: self.provider(),
            account: self.account,
            credentials: self.credentials,
            scan_at: self.created_at + reconciliation::SCAN_INTERVAL,
            created_at: self.created_at,
        })
    }

    /// Saves this in place of what was read, provided that nobody has changed it since.
    pub fn replacing_commit(&self) -> Commit {
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM provider_connections WHERE brand_id = ?1 AND id = ?2 AND version = ?3",
            self.brand,
            self.id,
            self.version,
        ));
        commit.write(update!("provider_connections" {
            account: self.account,
            credentials: self.credentials,
            disconnected_at: self.disconnected_at,
            failing_since: (),
            last_error: (),
            version: self.version + 1,
        } where { brand_id: self.brand, id: self.id }));
        commit
    }

    /// Records whether a job's call to the provider worked. Its failure is the connection's, and
    /// raises an alert; only a failure of our own is passed on as the job's.
    pub async fn note_health(&self, app: &App, result: Result<()>) -> Result<()> {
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
             SET last_error = ?3, failing_since = iif(?3 IS NULL, NULL, coalesce(failing_since, ?4))
             WHERE brand_id = ?1 AND id = ?2",
            self.brand,
            self.id,
            error,
            platform::now(),
        );
        app.db.query(note).await.map(drop)
    }

    pub fn provider(&self) -> Provider {
        self.account.provider()
    }

    pub fn source(&self) -> Source {
        Source {
            brand: self.brand,
            provider: self.provider(),
            connection: Some(self.id.clone()),
        }
    }

    pub fn credentials<T: DeserializeOwned>(&self, app: &App) -> Result<T> {
        app.open_json(&self.id, &self.credentials)
    }

    pub fn paypal(&self, app: &App) -> Result<paypal::Client> {
        let Account::PayPal(account) = &self.account else {
            return Err(Self::missing());
        };
        Ok(paypal::Client::new(
            account.environment,
            self.credentials(app)?,
        ))
    }

    pub fn btcpay(&self, app: &App) -> Result<btcpay::Client> {
        let Account::BtcPay(account) = &self.account else {
            return Err(Self::missing());
        };
        let BtcPayCredentials { api_key, .. } = self.credentials(app)?;
        Ok(btcpay::Server::new(&account.url, api_key).store(account.store_id.clone()))
    }

    pub fn zaprite(&self, app: &App) -> Result<zaprite::Client> {
        let Account::Zaprite {} = &self.account else {
            return Err(Self::missing());
        };
        Ok(zaprite::Client::new(
            self.credentials::<ZapriteCredentials>(app)?.api_key,
        ))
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
            disconnected_at: self.disconnected_at,
            created_at: self.created_at,
        }
    }
}

pub fn webhook_url(origin: &str, provider: Provider, id: &ConnectionId) -> String {
    format!("{origin}/webhooks/{provider}/{id}")
}

pub async fn list(
    tenant: Tenant,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Connection>>> {
    let stored: Page<StoredConnection> = Listing::new("SELECT * FROM provider_connections", "seq")
        .with("brand_id = ?", &tenant.brand)
        .page(&tenant.app.db, &page)
        .await?;
    let origin = tenant.origin();
    Ok(Reply::new(&stored.map(|it| it.view(&origin))))
}
