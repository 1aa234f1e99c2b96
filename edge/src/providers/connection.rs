//! A connection as it is stored.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::crypto::Sealed;
use bursar_shared::id::ConnectionId;
use bursar_shared::providers::{Account, Connection, Provider};
use bursar_shared::time::Timestamp;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::app::App;
use crate::brands::Brand;
use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert, parameter, sql};
use crate::{Result, platform};

pub struct StoredConnection {
    pub id: ConnectionId,
    pub brand: Brand,
    pub account: Account,
    credentials: Sealed,
    created_at: Timestamp,
}

impl FromRow for StoredConnection {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            brand: Brand::from_row(row)?,
            account: row.json("account")?,
            credentials: row.get("credentials")?,
            created_at: row.get("created_at")?,
        })
    }
}

impl StoredConnection {
    pub fn new(
        tenant: &Tenant,
        id: ConnectionId,
        account: Account,
        credentials: &impl Serialize,
    ) -> Self {
        let credentials = parameter(credentials).to_string();
        Self {
            credentials: tenant.app.seal(&id, credentials.as_bytes()),
            id,
            brand: tenant.brand,
            account,
            created_at: platform::now(),
        }
    }

    /// A delivery names no brand: its connection decides that.
    pub fn find(id: &ConnectionId) -> Statement {
        sql!("SELECT * FROM provider_connections WHERE id = ?1", id)
    }

    pub fn insert(&self) -> Statement {
        insert!("provider_connections" {
            id: self.id,
            brand_id: self.brand,
            provider: self.provider(),
            account: self.account,
            credentials: self.credentials,
            created_at: self.created_at,
        })
    }

    pub fn provider(&self) -> Provider {
        self.account.provider()
    }

    pub fn credentials<T: DeserializeOwned>(&self, app: &App) -> Result<T> {
        // Serde's own message could quote them.
        serde_json::from_slice(&app.open(&self.id, &self.credentials)?)
            .map_err(|_| app.fault(format!("The credentials of {} are malformed.", self.id)))
    }

    pub fn view(&self, origin: &str) -> Connection {
        Connection {
            id: self.id.clone(),
            account: self.account.clone(),
            webhook_url: webhook_url(origin, self.provider(), &self.id),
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
