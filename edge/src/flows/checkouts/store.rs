//! Reads checkouts. A checkout is completed when its payment is on record, however it got there.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::billing::PaymentStatus;
use bursar_shared::checkouts::{Checkout, CheckoutQuery, CheckoutStatus};
use bursar_shared::id::{CheckoutId, ConnectionId, PlayerId};
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::kernel::http::{Path, Query, Reply, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, joined, sql};

/// With all that a checkout's status goes by.
pub const WITH_STATUS: &str = "SELECT c.*,
      (SELECT p.status FROM payments p
       WHERE p.brand_id = c.brand_id AND p.reference = c.payment_reference) AS payment_status,
      (SELECT coalesce(s.access_until, s.first_payment_at) FROM subscriptions s
       WHERE s.brand_id = c.brand_id AND s.reference = c.reference) AS access_until
    FROM checkouts c";

impl FromRow for Checkout {
    fn from_row(row: &Row) -> Result<Self> {
        let is_set = |column| row.get::<Option<Timestamp>>(column).map(|it| it.is_some());
        let payment = row.get("payment_status")?;
        let status = CheckoutStatus::of(payment, is_set("access_until")?, is_set("check_at")?);
        Ok(Self {
            id: row.get("id")?,
            provider: row.get("provider")?,
            connection: row.get("connection_id")?,
            player: row.get("player")?,
            plan: row.get("plan")?,
            price: row.money("price")?,
            discount: row.json("discount")?,
            details: row.json::<Option<_>>("details")?.unwrap_or_default(),
            recurring: row.flag("recurring")?,
            terms: row.json("terms")?,
            reference: row.get("reference")?,
            url: row.get("url")?,
            status: if is_set("declined_at")? {
                status.after_a_decline(payment)
            } else {
                status
            },
            created_at: row.get("created_at")?,
        })
    }
}

pub async fn load(db: &BrandDb, id: &CheckoutId) -> Result<Checkout> {
    let query = sql!(
        joined!(WITH_STATUS, "WHERE c.brand_id = :brand AND c.id = ?1"),
        id
    );
    db.query(query).await?.found("checkout")
}

pub fn by_reference(connection: &ConnectionId, reference: &str) -> Statement {
    sql!(
        joined!(
            WITH_STATUS,
            "WHERE +c.brand_id = :brand AND c.connection_id = ?1 AND c.reference = ?2"
        ),
        connection,
        reference,
    )
}

pub async fn find(
    db: &BrandDb,
    connection: &ConnectionId,
    reference: &str,
) -> Result<Option<Checkout>> {
    db.query(by_reference(connection, reference)).await?.first()
}

/// Those that are still watched, and have brought nothing yet.
pub fn count_open(player: &PlayerId) -> Statement {
    sql!(
        joined!(
            "SELECT count(*) AS count FROM (",
            WITH_STATUS,
            "WHERE c.brand_id = :brand AND c.player = ?1 AND +c.check_at IS NOT NULL)
             WHERE access_until IS NULL AND coalesce(payment_status, '') NOT IN",
            PaymentStatus::RECEIVED_SQL,
        ),
        player
    )
}

pub async fn show(tenant: Tenant, Path(id): Path<CheckoutId>) -> Result<Reply<Checkout>> {
    Ok(Reply::new(&load(&tenant.db, &id).await?))
}

pub fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_STATUS, "c.seq")
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<CheckoutQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Checkout>>> {
    let listing = listing(&tenant.db).filter("c.player = ?", &query.player);
    Ok(Reply::new(&listing.page(&page).await?))
}

/// An app can put anything in its metadata.
pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "UPDATE checkouts SET details = json_remove(details, '$.metadata')
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1)) AND +details IS NOT NULL",
        erased.players,
    )
}
