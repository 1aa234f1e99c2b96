//! All that Bursar holds about a player and the accounts that were merged into theirs, as JSON
//! Lines: `{"type": …, "data": …}`.

use std::collections::BTreeMap;

use bursar_shared::api::{ApiError, Cursor, ExportQuery};
use bursar_shared::id::PlayerId;
use serde_json::json;

use crate::Result;
use crate::identity::players::{PLAYER, StoredPlayer};
use crate::kernel::http::{Disclosed, Download, Path, Query, Tenant};
use crate::kernel::offers::ExportPart;
use crate::kernel::registry::offered;
use crate::kernel::storage::{BrandDb, Row, sql};

const PAGE: usize = 200;

/// A cursor is the number of a part times this, plus a place in that part.
const PART: u64 = 1_000_000_000_000;

pub async fn export(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(query): Query<ExportQuery>,
) -> Result<Disclosed<Download>> {
    StoredPlayer::load(&tenant, &id).await?;
    let accounts = accounts_of(&tenant.db, &id).await?;
    let start = query.cursor.as_ref().map_or(0, Cursor::seq);
    let mut parts: Vec<_> = offered::<ExportPart>().collect();
    parts.sort_by_key(|part| part.place);
    if start / PART >= parts.len() as u64 {
        return Err(ApiError::field(
            "cursor",
            "must be the X-Next-Cursor of an earlier page",
        ));
    }
    let (mut lines, mut next_cursor) = (Vec::new(), None);
    for (number, part) in (0..).zip(parts).skip((start / PART) as usize) {
        let place = Cursor::at(start.saturating_sub(number * PART));
        if lines.len() >= PAGE {
            next_cursor = Some(Cursor::at(number * PART));
            break;
        }
        let room = PAGE - lines.len();
        let rows = rows_beyond(&tenant.db, part, &accounts, &place, room + 1).await?;
        for row in rows.values().take(room) {
            lines.push(format!(
                "{}\n",
                json!({ "type": part.name, "data": (part.read)(&tenant.app, row)? })
            ));
        }
        if let Some(last) = rows.keys().nth(room - 1).filter(|_| rows.len() > room) {
            next_cursor = Some(Cursor::at(number * PART + last));
            break;
        }
    }
    let audited = tenant.audit_read(PLAYER.of(&id)).await?;
    Ok(audited.disclose(Download {
        content_type: "application/x-ndjson",
        file_name: "player.jsonl",
        body: lines.concat(),
        next_cursor,
        last_seq: None,
    }))
}

async fn accounts_of(db: &BrandDb, id: &PlayerId) -> Result<Vec<PlayerId>> {
    let merged = sql!(
        "SELECT id FROM players WHERE brand_id = :brand AND merged_into = ?1",
        id
    );
    let mut accounts = vec![id.clone()];
    for row in db.query(merged).await?.0 {
        accounts.push(row.get("id")?);
    }
    Ok(accounts)
}

/// Up to `limit` rows of each account, by `seq`. They are of one table, so one place serves them
/// all, and a row that concerns two accounts comes once.
async fn rows_beyond(
    db: &BrandDb,
    part: &ExportPart,
    accounts: &[PlayerId],
    place: &Cursor,
    limit: usize,
) -> Result<BTreeMap<u64, Row>> {
    let reads = accounts
        .iter()
        .map(|id| (part.rows)(db, id).oldest(place, limit));
    let mut by_seq = BTreeMap::new();
    for rows in db.batch_all(reads.collect()).await? {
        for row in rows.0 {
            by_seq.insert(row.get("seq")?, row);
        }
    }
    Ok(by_seq)
}
