//! A player's entitlement, from one statement.

use bursar_shared::billing::{Entitlement, ItemBenefits, SubscriptionRecord};
use bursar_shared::catalogue::FREE_TIER;
use bursar_shared::entitlements::EntitlementToken;
use bursar_shared::id::PlayerId;
use bursar_shared::players::Standing;

use crate::Result;
use crate::kernel::http::{Incoming, Path, Preloaded, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Rows, Statement, sql};

pub fn entitlement_rows(player: &str) -> Statement {
    sql!(
        include_str!("entitlement.sql"),
        player,
        platform::now(),
        FREE_TIER
    )
}

pub fn entitlement_from(player: PlayerId, rows: &Rows) -> Result<Entitlement> {
    let (mut standing, mut version) = (Standing::default(), 0);
    if let Some(row) = rows.0.first() {
        standing = Standing {
            suspension: row.json("suspension")?,
            is_deleted: row.flag("is_deleted")?,
        };
        version = row.get("entitlement_version")?;
    }
    let (mut records, mut items) = (Vec::<SubscriptionRecord>::new(), Vec::new());
    for row in &rows.0 {
        let its_items: Option<Vec<ItemBenefits>> = row.json("items")?;
        if let Some(its_items) = its_items.filter(|it| !it.is_empty()) {
            items = its_items;
        } else if row.get::<Option<u64>>("seq")?.is_some() {
            // The statement's second part is in no order.
            let record = SubscriptionRecord::from_row(row)?;
            let end = record.state.access_until;
            let place = records.partition_point(|it| it.state.access_until >= end);
            records.insert(place, record);
        }
    }
    let now = platform::now();
    Ok(Entitlement::with_items(player, standing, records, &items, now).at_version(version))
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

pub async fn token(
    tenant: Tenant,
    Path(player): Path<PlayerId>,
    Preloaded(rows): Preloaded,
) -> Result<Reply<EntitlementToken>> {
    let (entitlement, keys) = (
        entitlement_from(player, &rows)?,
        &tenant.app.config.token_keys,
    );
    Ok(Reply::new(&EntitlementToken::issue(
        entitlement,
        tenant.brand(),
        keys,
        platform::now(),
    )))
}
