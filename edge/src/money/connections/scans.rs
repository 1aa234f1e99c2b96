//! How far each connection's history at its provider has been read.

use bursar_shared::connections::Provider;
use bursar_shared::time::{Span, Timestamp};

use super::StoredConnection;
use crate::Result;
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallDb, Row, Statement, sql, update};

/// From the end of one pass, or from a failure, to the next try.
pub(super) const SCAN_INTERVAL: Span = Span::minutes(15);
const CONNECTIONS_A_RUN: u32 = 3;
/// Webhooks get this long to arrive before they count as missed.
const HEAD_START: Span = Span::minutes(5);

/// A pass over a connection's history, which can take many runs.
pub struct Scan {
    pub connection: StoredConnection,
    /// Where the last pass ended.
    pub scanned_until: Option<Timestamp>,
    pub until: Timestamp,
    /// The gateway's own mark of the next page.
    pub cursor: Option<String>,
}

impl FromRow for Scan {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            connection: StoredConnection::from_row(row)?,
            scanned_until: row.get("scanned_until")?,
            until: row.get("scan_until")?,
            cursor: row.get("scan_cursor")?,
        })
    }
}

impl Scan {
    /// Takes those that are due at these providers. A pass keeps the end that it began with.
    pub async fn claim(db: &InstallDb, providers: &[Provider]) -> Result<Vec<Self>> {
        let now = platform::now();
        let claim = sql!(
            across(DUE_WORK),
            "UPDATE provider_connections
             SET scan_at = ?2, scan_until = iif(scan_cursor IS NULL, ?3, scan_until)
             WHERE seq IN (
               SELECT seq FROM provider_connections
               WHERE scan_at <= ?1 AND disconnected_at IS NULL
                 AND provider IN (SELECT value FROM json_each(?5))
               ORDER BY scan_at LIMIT ?4
             )
             RETURNING *",
            now,
            now + SCAN_INTERVAL,
            now - HEAD_START,
            CONNECTIONS_A_RUN,
            providers,
        );
        db.query(claim).await?.all()
    }

    pub fn finish(&self) -> Statement {
        update!("provider_connections" {
            scan_cursor: (),
            scanned_until: self.until,
        } where { id: self.connection.id })
    }

    pub fn continue_at(&self, cursor: &str) -> Statement {
        update!("provider_connections" {
            scan_cursor: cursor,
            scan_at: platform::now(),
        } where { id: self.connection.id })
    }

    pub fn start_over(&self) -> Statement {
        update!("provider_connections" { scan_cursor: () } where { id: self.connection.id })
    }
}
