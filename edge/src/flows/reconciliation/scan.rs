//! Goes through each connection's recent history at its provider, a page a minute.

use bursar_shared::webhooks::Trigger;

use super::events::compare_events;
use super::{MAX_REPAIRS, compare_sales};
use crate::Result;
use crate::gateways::dispatch::{self, gateway};
use crate::gateways::interface::Listed;
use crate::kernel::storage::{BrandDb, InstallDb};
use crate::money::connections::Scan;

pub(super) async fn scan_due(db: &InstallDb) -> Result<()> {
    let mut outcome = Ok(());
    for scan in Scan::claim(db, &dispatch::providers_that(|can| can.lists_history)).await? {
        let db = db.in_brand(scan.connection.brand);
        let scanned = advance(&db, &scan).await;
        outcome = outcome.and(scan.connection.note_health(&db, scanned).await);
    }
    outcome
}

async fn advance(db: &BrandDb, scan: &Scan) -> Result<()> {
    let next_cursor = compare_page(db, scan).await;
    let note = match &next_cursor {
        Ok(None) => scan.finish(),
        Ok(Some(cursor)) => scan.continue_at(cursor),
        // The cursor may be what the provider did not like.
        Err(_) => scan.start_over(),
    };
    db.query(note).await?;
    next_cursor.map(drop)
}

/// Gives where to go on, which is this page again if it needs more repairs than one run makes.
async fn compare_page(db: &BrandDb, scan: &Scan) -> Result<Option<String>> {
    let connection = &scan.connection;
    let page = gateway(connection.provider())?
        .history(&db.app, scan)
        .await?;
    let is_repaired = match &page.listed {
        Listed::Events(events) => compare_events(db, connection, events).await?,
        Listed::Sales(sales) => {
            compare_sales(db, connection, sales, Trigger::Reconcile)
                .await?
                .len()
                < MAX_REPAIRS
        }
    };
    Ok(if is_repaired {
        page.next_cursor
    } else {
        Some(page.cursor)
    })
}
