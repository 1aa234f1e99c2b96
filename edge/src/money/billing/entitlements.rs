//! Many players' entitlements from one statement: in a batch, and in the order of change.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use bursar_shared::api::{Code, Cursor};
use bursar_shared::billing::{Entitlement, SubscriptionRecord, SubscriptionState};
use bursar_shared::catalogue::{FREE_TIER, Plan};
use bursar_shared::connections::Provider;
use bursar_shared::entitlements::{
    ChangesQuery, EntitlementBatch, EntitlementChanges, Entitlements,
};
use bursar_shared::id::{PlayerId, SubscriptionId};
use bursar_shared::players::{Standing, Suspension};
use bursar_shared::time::Timestamp;
use serde::Deserialize;

use crate::Result;
use crate::kernel::error::internal_error;
use crate::kernel::http::{Incoming, Json, Preloaded, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Rows, Statement, sql};

/// In the order of the statement's JSON.
#[derive(Clone, Deserialize)]
struct Holder {
    player: PlayerId,
    version: u64,
    suspension: Option<Suspension>,
    deleted_at: Option<Timestamp>,
    subscriptions: Vec<Held>,
}

#[derive(Clone, Deserialize)]
struct Held {
    id: SubscriptionId,
    provider: Provider,
    created_at: Timestamp,
    state: SubscriptionState,
}

fn rows_of(players: &[PlayerId]) -> Statement {
    sql!(
        include_str!("entitlements.sql"),
        players,
        platform::now(),
        FREE_TIER
    )
}

fn entitlements_from(players: &[PlayerId], rows: &Rows) -> Result<Vec<Entitlement>> {
    let (mut plans, mut holders) = (BTreeMap::new(), BTreeMap::new());
    for row in &rows.0 {
        if let Some(code) = row.get::<Option<Code>>("plan")? {
            plans.insert(code, Plan::from_row(row)?);
        } else {
            let holder: Holder = row.json_in_bulk("document")?;
            holders.insert(holder.player.clone(), holder);
        }
    }
    let now = platform::now();
    (players.iter())
        .map(|player| match holders.get(player) {
            Some(holder) => holder.clone().entitlement(&plans, now),
            None => Ok(Entitlement::of(
                player.clone(),
                Standing::default(),
                Vec::new(),
                now,
            )),
        })
        .collect()
}

impl Holder {
    fn entitlement(mut self, plans: &BTreeMap<Code, Plan>, now: Timestamp) -> Result<Entitlement> {
        (self.subscriptions).sort_by_key(|it| (Reverse(it.state.access_until), it.id.clone()));
        let records = self.subscriptions.into_iter().map(|it| {
            Ok(SubscriptionRecord {
                id: it.id,
                provider: it.provider,
                plan: plans
                    .get(&it.state.plan)
                    .ok_or_else(internal_error)?
                    .clone(),
                state: it.state,
                created_at: it.created_at,
            })
        });
        let standing = Standing {
            suspension: self.suspension,
            is_deleted: self.deleted_at.is_some(),
        };
        Ok(
            Entitlement::of(self.player, standing, records.collect::<Result<_>>()?, now)
                .at_version(self.version),
        )
    }
}

/// A body that cannot be read asks for nobody, and the handler then refuses it.
pub fn batch_query(request: &Incoming) -> Statement {
    let batch = request
        .early_body
        .as_deref()
        .map(Json::<EntitlementBatch>::parse);
    match batch {
        Some(Ok(Json(batch))) => rows_of(&batch.players),
        _ => rows_of(&[]),
    }
}

pub async fn batch(
    tenant: Tenant,
    Json(EntitlementBatch { players }): Json<EntitlementBatch>,
    Preloaded(mut rows): Preloaded,
) -> Result<Reply<Entitlements>> {
    if tenant.request.early_body.is_none() {
        rows = tenant.db.query(rows_of(&players)).await?;
    }
    Ok(Reply::new(&Entitlements {
        items: entitlements_from(&players, &rows)?,
    }))
}

pub async fn changes(
    tenant: Tenant,
    Query(query): Query<ChangesQuery>,
) -> Result<Reply<EntitlementChanges>> {
    let page = query.into_page();
    let after = page.cursor.as_ref().map_or(0, Cursor::seq);
    let changed = sql!(
        "SELECT id, entitlement_version FROM players
         WHERE brand_id = :brand AND entitlement_version > 0 AND entitlement_version > ?1
         ORDER BY entitlement_version LIMIT ?2",
        after,
        page.limit() + 1,
    );
    let Rows(mut changed) = tenant.db.query(changed).await?;
    let has_more = changed.len() > page.limit();
    changed.truncate(page.limit());
    let players: Vec<PlayerId> = changed
        .iter()
        .map(|row| row.get("id"))
        .collect::<Result<_>>()?;
    // Not an item's version: one that changes between the two reads would make it skip others.
    let reached = Cursor::at(
        changed
            .last()
            .map_or(Ok(after), |row| row.get("entitlement_version"))?,
    );
    let rows = match players.is_empty() {
        true => Rows::default(),
        false => tenant.db.query(rows_of(&players)).await?,
    };
    Ok(Reply::new(&EntitlementChanges {
        items: entitlements_from(&players, &rows)?,
        next_cursor: has_more.then(|| reached.clone()),
        resume_cursor: reached,
    }))
}
