//! Goes through each connection's recent history at its provider, a page a minute.

use bursar_shared::providers::Provider;
use bursar_shared::time::{Span, Timestamp};

use super::{events, invoices};
use crate::app::App;
use crate::providers::StoredConnection;
use crate::storage::{FromRow, Row, sql, update};
use crate::{Result, paypal, platform};

/// From the end of one pass, or from a failure, to the next try.
pub const SCAN_INTERVAL: Span = Span::minutes(15);

/// For one connection in one run.
pub const MAX_REPAIRS: usize = 20;

const CONNECTIONS_A_RUN: u32 = 3;

/// Webhooks get this long to arrive before they count as missed.
const HEAD_START: Span = Span::minutes(5);

/// PayPal lists an event a while after its time, so each pass goes back over the last one's end.
const OVERLAP: Span = Span::hours(1);

pub enum Progress {
    Done,
    ContinueAt(String),
}

pub async fn scan_due(app: &App) -> Result<()> {
    let now = platform::now();
    // A pass keeps the end that it began with, however many runs it takes.
    let claim = sql!(
        "UPDATE provider_connections SET scan_at = ?2, scan_until = iif(scan_cursor IS NULL, ?3, scan_until)
         WHERE seq IN (
           SELECT seq FROM provider_connections
           WHERE scan_at <= ?1 AND disconnected_at IS NULL AND provider <> 'zaprite'
           ORDER BY scan_at LIMIT ?4
         )
         RETURNING *",
        now,
        now + SCAN_INTERVAL,
        now - HEAD_START,
        CONNECTIONS_A_RUN,
    );
    let mut result = Ok(());
    for row in &app.db.query(claim).await?.0 {
        let connection = StoredConnection::from_row(row)?;
        result = result.and(
            connection
                .note_health(app, scan(app, &connection, row).await)
                .await,
        );
    }
    result
}

async fn scan(app: &App, connection: &StoredConnection, row: &Row) -> Result<()> {
    let cursor: Option<String> = row.get("scan_cursor")?;
    let until: Timestamp = row.get("scan_until")?;
    let progress = if connection.provider() == Provider::PayPal {
        let scanned: Option<Timestamp> = row.get("scanned_until")?;
        let from = scanned.map_or(connection.created_at, |it| {
            (it - OVERLAP).max(connection.created_at)
        });
        let query = cursor.unwrap_or_else(|| paypal::Client::events_between(from, until));
        events::scan_page(app, connection, &query).await
    } else {
        invoices::scan_page(app, connection, cursor.as_deref()).await
    };
    let (brand, id) = (connection.brand, &connection.id);
    let note = match &progress {
        Ok(Progress::Done) => {
            update!("provider_connections" { scan_cursor: (), scanned_until: until } where { brand_id: brand, id: id })
        }
        Ok(Progress::ContinueAt(cursor)) => {
            update!("provider_connections" { scan_cursor: cursor, scan_at: platform::now() } where { brand_id: brand, id: id })
        }
        // The cursor may be what the provider did not like, so the pass starts over.
        Err(_) => {
            update!("provider_connections" { scan_cursor: () } where { brand_id: brand, id: id })
        }
    };
    app.db.query(note).await?;
    progress.map(drop)
}
