//! All that Bursar holds about a player, as JSON Lines: `{"type": …, "data": …}`.

use bursar_shared::api::{ApiError, Cursor, ExportQuery, Page};
use bursar_shared::id::PlayerId;
use serde_json::json;

use crate::Result;
use crate::identity::players::{PLAYER, StoredPlayer};
use crate::kernel::http::{Disclosed, Download, Path, Query, Tenant};
use crate::kernel::offers::ExportPart;
use crate::kernel::registry::offered;
use crate::kernel::storage::Row;

const PAGE: usize = 200;

/// A cursor is the number of a part times this, plus a place in that part.
const PART: u64 = 1_000_000_000_000;

pub async fn export(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Query(query): Query<ExportQuery>,
) -> Result<Disclosed<Download>> {
    StoredPlayer::load(&tenant, &id).await?;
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
        let page: Page<Row> = (part.rows)(&tenant.db, &id)
            .oldest_first(Some(&place), PAGE - lines.len())
            .await?;
        for row in &page.items {
            lines.push(format!(
                "{}\n",
                json!({ "type": part.name, "data": (part.read)(&tenant.app, row)? })
            ));
        }
        if let Some(more) = page.next_cursor {
            next_cursor = Some(Cursor::at(number * PART + more.seq()));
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
