//! Does a slice of one import: from the cron, and after each request that looks at it.

use bursar_shared::api::{ApiError, ErrorCode, Reference};
use bursar_shared::audit::{AuditAction, Entry};
use bursar_shared::connections::Provider;
use bursar_shared::id::{ConnectionId, ImportId};
use bursar_shared::imports::{ImportRow, ImportStatus, PrepaidRow};
use bursar_shared::time::{Span, Timestamp};
use futures_util::future::join_all;
use serde_json::json;

use super::importer::{Importer, failed};
use super::store::{self, PlanTerms};
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Row, sql, update};
use crate::money::connections::StoredConnection;

const IMPORT_ROW: AuditAction = AuditAction::new("subscription.import");

/// A row takes two calls to the provider and up to four to D1, of the 1,000 that a run may make.
const ROWS_IN_A_SLICE: u32 = 80;
const PAGES_IN_A_SLICE: u32 = 50;

/// A worker has six connections, and live sales need theirs.
const ROWS_AT_ONCE: usize = 4;

/// Work after an answer is cut off at 30 seconds.
const TIME_FOR_A_SLICE: Span = Span::seconds(15);

/// One that is cut off, or whose provider is down, is taken up again after this.
const LEASE: Span = Span::seconds(50);

const MOST_ATTEMPTS: u32 = 5;

struct Slice<'a> {
    db: &'a BrandDb,
    id: ImportId,
    import: Row,
    deadline: Timestamp,
}

pub(super) async fn work_on_due(db: &InstallDb) -> Result<()> {
    let due = sql!(
        across(DUE_WORK),
        "SELECT brand_id, id FROM imports WHERE work_at <= ?1 ORDER BY work_at LIMIT 1",
        platform::now(),
    );
    match db.query(due).await?.0.first() {
        Some(row) => work_on(&db.in_brand_of(row)?, row.get("id")?).await,
        None => Ok(()),
    }
}

pub(super) async fn work_on(db: &BrandDb, id: ImportId) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        "UPDATE imports SET work_at = ?3 WHERE brand_id = :brand AND id = ?1 AND work_at <= ?2
         RETURNING *",
        id,
        now,
        now + LEASE,
    );
    let Some(import) = db.query(claim).await?.0.pop() else {
        return Ok(());
    };
    let status = import.get("status")?;
    let slice = Slice {
        db,
        id,
        import,
        deadline: now + TIME_FOR_A_SLICE,
    };
    let next = match status {
        ImportStatus::Finding => slice.find().await,
        _ => slice.handle_rows(status).await,
    };
    match next {
        Ok(next) => {
            let work_at = next.is_at_work().then(platform::now);
            let step = update!("imports" { status: next, work_at: work_at } where { id: slice.id });
            db.query(step).await.map(drop)
        }
        Err(cause) if cause.code == ErrorCode::ProviderUnavailable => Ok(()),
        Err(cause) if cause.code == ErrorCode::Conflict => slice.give_up(&cause).await,
        Err(cause) => Err(cause),
    }
}

impl Slice<'_> {
    async fn connection(&self) -> Result<Option<StoredConnection>> {
        let Some(id) = self.import.get::<Option<ConnectionId>>("connection_id")? else {
            return Ok(None);
        };
        Ok(Some(
            StoredConnection::serving(self.db, Provider::PayPal, Some(&id)).await?,
        ))
    }

    /// As when its provider has been disconnected. Checking again takes it up.
    async fn give_up(&self, cause: &ApiError) -> Result<()> {
        let stop = sql!(
            "UPDATE imports SET status = 'checked', work_at = NULL,
               warnings = json_insert(warnings, '$[#]', ?2)
             WHERE brand_id = :brand AND id = ?1",
            self.id,
            format!("It stopped before its end. {cause}"),
        );
        self.db.query(stop).await.map(drop)
    }

    async fn find(&self) -> Result<ImportStatus> {
        let connection = self
            .connection()
            .await?
            .ok_or_else(StoredConnection::missing)?;
        let (mut cursor, since): (Option<String>, _) =
            (self.import.get("cursor")?, self.import.get("created_at")?);
        for _ in (0..PAGES_IN_A_SLICE).take_while(|_| platform::now() < self.deadline) {
            let gateway = gateway(connection.provider())?;
            let page = gateway
                .find_subscriptions(&self.db.app, &connection, cursor.as_deref(), since)
                .await?;
            let rows: Vec<_> = (page.ids.iter())
                .map(|id| json!([null, id, null, null, null, [id, ""]]))
                .collect();
            cursor = page.next_cursor;
            let progress = sql!(
                "UPDATE imports SET cursor = coalesce(?2, cursor),
                   warnings = iif(?3 IS NULL, warnings, json_insert(warnings, '$[#]', ?3))
                 WHERE brand_id = :brand AND id = ?1",
                self.id,
                cursor,
                page.warning,
            );
            self.db
                .batch([store::add_rows(&self.id, &rows), progress])
                .await?;
            if cursor.is_none() {
                return Ok(ImportStatus::Checking);
            }
        }
        Ok(ImportStatus::Finding)
    }

    async fn handle_rows(&self, status: ImportStatus) -> Result<ImportStatus> {
        let (db, is_dry) = (self.db, status == ImportStatus::Checking);
        let waiting = sql!(
            "SELECT * FROM import_rows INDEXED BY import_rows_waiting
             WHERE brand_id = :brand AND import_id = ?1 AND is_waiting = 1 ORDER BY seq LIMIT ?2",
            self.id,
            ROWS_IN_A_SLICE + 1,
        );
        let mut waiting = db.query(waiting).await?.0;
        let mut has_more = waiting.len() > ROWS_IN_A_SLICE as usize;
        waiting.truncate(ROWS_IN_A_SLICE as usize);
        let entry = Entry {
            brand_id: Some(db.brand()),
            reason: Some(format!("The import {}.", self.id)),
            ..db.app.own_entry(IMPORT_ROW)
        };
        let importer =
            Importer::new(db, entry, is_dry, self.import.flag("announce_payments")?).await?;
        let connection = self.connection().await?;
        let mut terms: PlanTerms = self.import.json("plan_terms")?;
        for rows in waiting.chunks(ROWS_AT_ONCE) {
            if platform::now() >= self.deadline {
                has_more = true;
                break;
            }
            let results = join_all(
                rows.iter()
                    .map(|row| handle(&importer, connection.as_ref(), row)),
            )
            .await;
            self.save(rows, results, connection.as_ref(), &mut terms)
                .await?;
        }
        Ok(match (has_more, is_dry) {
            (true, _) => status,
            (false, true) => ImportStatus::Checked,
            (false, false) => ImportStatus::Done,
        })
    }

    /// A fault that may pass leaves its row waiting, and ends the slice.
    async fn save(
        &self,
        rows: &[Row],
        results: Vec<Result<ImportRow>>,
        connection: Option<&StoredConnection>,
        terms: &mut PlanTerms,
    ) -> Result<()> {
        let (mut writes, mut outcome) = (Vec::new(), Ok(()));
        for (row, result) in rows.iter().zip(results) {
            let (seq, attempts) = (row.get::<u64>("seq")?, row.get::<u32>("attempts")? + 1);
            let result = match result {
                Ok(result) => result,
                Err(cause) if may_pass(&cause) && attempts < MOST_ATTEMPTS => {
                    writes.push(update!("import_rows" { attempts: attempts } where { seq: seq }));
                    outcome = Err(ApiError::new(
                        ErrorCode::ProviderUnavailable,
                        cause.to_string(),
                    ));
                    continue;
                }
                Err(cause) => failed(ImportRow::default(), cause.to_string(), None),
            };
            if let Some((connection, plan)) = connection.zip(result.paypal_plan_id.as_ref())
                && !terms.contains_key(plan)
            {
                let read =
                    gateway(connection.provider())?.read_plan(&self.db.app, connection, plan);
                terms.insert(plan.clone(), read.await?);
                writes.push(update!("imports" { plan_terms: terms } where { id: self.id }));
            }
            let player = (result.player.clone().or(result.suggested_player.clone()))
                .or(row.get("named_player")?);
            writes.push(update!("import_rows" {
                is_waiting: false,
                attempts: 0,
                result: result,
                player: player,
            } where { seq: seq }));
        }
        self.db.batch_all(writes).await?;
        outcome
    }
}

fn may_pass(cause: &ApiError) -> bool {
    matches!(
        cause.code,
        ErrorCode::ProviderUnavailable | ErrorCode::StorageUnavailable
    )
}

async fn handle(
    importer: &Importer<'_>,
    connection: Option<&StoredConnection>,
    row: &Row,
) -> Result<ImportRow> {
    let Some(connection) = connection else {
        let wanted = PrepaidRow {
            player: row.get("named_player")?,
            plan: row.get("named_plan")?,
            paid_through: row.get("named_until")?,
        };
        return importer.prepaid(&wanted).await;
    };
    let (id, player): (Reference, Option<_>) =
        (row.get("subscription_id")?, row.get("named_player")?);
    importer
        .subscription(connection, &id, player.as_ref())
        .await
}
