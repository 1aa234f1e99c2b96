//! A player's entitlement, from one statement.

use bursar_shared::billing::{Entitlement, SubscriptionRecord};
use bursar_shared::id::PlayerId;
use bursar_shared::players::Standing;

use crate::Result;
use crate::kernel::http::{Incoming, Path, Preloaded, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Rows, Statement, sql};

/// The player's standing on each of their subscriptions, or alone if they have none. Longest-lasting
/// first, so that the limit never cuts off an active one for an ended one.
pub fn entitlement_rows(player: &str) -> Statement {
    sql!(
        "SELECT s.*, p.suspension, p.deleted_at IS NOT NULL AS is_deleted,
           (SELECT document FROM plan_documents
             WHERE brand_id = :brand AND code = s.plan) AS document
         FROM players p LEFT JOIN subscriptions s ON s.brand_id = :brand AND s.player = ?1
         WHERE p.brand_id = :brand AND p.id = ?1 ORDER BY s.access_until DESC, s.id LIMIT 100",
        player,
    )
}

pub fn entitlement_from(player: PlayerId, rows: &Rows) -> Result<Entitlement> {
    let (mut standing, mut records) = (Standing::default(), Vec::new());
    if let Some(row) = rows.0.first() {
        standing = Standing {
            suspension: row.json("suspension")?,
            is_deleted: row.flag("is_deleted")?,
        };
        if row.get::<Option<u64>>("seq")?.is_some() {
            records = rows.all::<SubscriptionRecord>()?;
        }
    }
    Ok(Entitlement::of(player, standing, records, platform::now()))
}

pub fn entitlement_query(request: &Incoming) -> Statement {
    entitlement_rows(request.parameter("player").unwrap_or_default())
}

pub async fn entitlement(
    _: Tenant,
    Path(player): Path<PlayerId>,
    Preloaded(rows): Preloaded,
) -> Result<Reply<Entitlement>> {
    Ok(Reply::new(&entitlement_from(player, &rows)?))
}
