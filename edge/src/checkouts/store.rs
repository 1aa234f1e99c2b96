//! Reads checkouts. A checkout is completed when its payment is on record, however it got there.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::checkout::{Checkout, CheckoutQuery};
use bursar_shared::id::{CheckoutId, ConnectionId};

use crate::Result;
use crate::app::App;
use crate::brands::Brand;
use crate::http::{Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, sql};

pub const WITH_STATUS: &str = "SELECT c.*, CASE
      WHEN EXISTS (SELECT 1 FROM payments p WHERE p.brand_id = c.brand_id
                   AND p.reference = c.payment_reference AND p.status NOT IN ('pending', 'failed'))
        OR EXISTS (SELECT 1 FROM subscriptions s WHERE s.brand_id = c.brand_id
                   AND s.reference = c.reference AND s.access_until IS NOT NULL) THEN 'completed'
      WHEN c.check_at IS NULL THEN 'expired'
      ELSE 'open' END AS status
    FROM checkouts c";

pub struct StoredCheckout {
    pub checkout: Checkout,
    pub brand: Brand,
}

impl FromRow for Checkout {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            provider: row.get("provider")?,
            connection: row.get("connection_id")?,
            player: row.get("player")?,
            plan: row.get("plan")?,
            price: row.money("price")?,
            recurring: row.flag("recurring")?,
            reference: row.get("reference")?,
            url: row.get("url")?,
            status: row.get("status")?,
            created_at: row.get("created_at")?,
        })
    }
}

impl FromRow for StoredCheckout {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            checkout: Checkout::from_row(row)?,
            brand: Brand::from_row(row)?,
        })
    }
}

impl StoredCheckout {
    pub async fn load(app: &App, brand: Brand, id: &CheckoutId) -> Result<Self> {
        let query = sql!(WITH_STATUS, brand, id).followed_by("WHERE c.brand_id = ?1 AND c.id = ?2");
        app.db.query(query).await?.found("checkout")
    }

    pub fn find_by_reference(connection: &ConnectionId, reference: &str) -> Statement {
        sql!(WITH_STATUS, connection, reference)
            .followed_by("WHERE c.connection_id = ?1 AND c.reference = ?2")
    }
}

pub async fn show(tenant: Tenant, Path(id): Path<CheckoutId>) -> Result<Reply<Checkout>> {
    Ok(Reply::new(
        &StoredCheckout::load(&tenant.app, tenant.brand, &id)
            .await?
            .checkout,
    ))
}

pub fn listing(brand: Brand) -> Listing {
    Listing::new(WITH_STATUS, "c.seq").with("c.brand_id = ?", &brand)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<CheckoutQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Checkout>>> {
    let listing = listing(tenant.brand).filter("c.player = ?", &query.player);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}
