//! What an operator does with an import that runs by itself.

use bursar_shared::api::{ApiError, ExportQuery, Page, PageQuery};
use bursar_shared::connections::Provider;
use bursar_shared::id::ImportId;
use bursar_shared::imports::{
    Cells, Import, ImportCounts, ImportKind, ImportOptions, ImportRow, ImportRowQuery,
    ImportStatus, PREPAID_HEADER, PlayerChoices, Rows, StartImport, file_of, read_prepaid,
};
use bursar_shared::paypal::{SUBSCRIPTIONS_HEADER, read_subscription_cells};
use bursar_shared::spreadsheet::{self, text_cell};
use serde_json::{Value, json};

use super::{store, work};
use crate::Result;
use crate::identity::audit::IMPORT;
use crate::kernel::commit::Commit;
use crate::kernel::http::{
    Change, Committed, Created, Disclosed, Download, FileBody, Json, Path, Query, Reply, Tenant,
};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Row, Statement, insert, sql, update};
use crate::money::connections::StoredConnection;

const ROWS_IN_A_STATEMENT: usize = 2000;

/// Room for a month of PayPal's Activity at 10,000 subscribers. Reading holds several copies of it.
pub const FILE_MEBIBYTES: usize = 8;

pub async fn create(
    tenant: Tenant,
    Query(options): Query<ImportOptions>,
    FileBody(body): FileBody,
) -> Result<Created<Import>> {
    let (kind, file) = (options.kind, file_of(body, options.base64)?);
    let (rows, warnings) = match kind {
        ImportKind::AtPayPal => Default::default(),
        ImportKind::Subscriptions => {
            stored_rows(read_subscription_cells(&file)?, |(id, player)| {
                json!([id, player, null, null])
            })
        }
        ImportKind::Prepaid => stored_rows(read_prepaid(&file)?, |it| {
            json!([null, it.player, it.plan, it.paid_through])
        }),
    };
    let mut connection = None;
    if kind != ImportKind::Prepaid {
        connection = Some(
            StoredConnection::serving(&tenant.db, Provider::PayPal, None)
                .await?
                .id,
        );
    }
    let count = rows.len() as u32;
    let import = Import {
        id: platform::new_id(),
        kind,
        status: if kind == ImportKind::AtPayPal {
            ImportStatus::Finding
        } else {
            ImportStatus::Checking
        },
        connection,
        counts: ImportCounts {
            rows: count,
            waiting: count,
            ..ImportCounts::default()
        },
        plans: Vec::new(),
        warnings,
        created_at: platform::now(),
    };
    let decide = async || {
        let mut commit = Commit::default();
        commit.write(insert!("imports" {
            id: import.id,
            kind: import.kind,
            status: import.status,
            connection_id: import.connection,
            warnings: import.warnings,
            work_at: import.created_at,
            created_at: import.created_at,
        }));
        for rows in rows.chunks(ROWS_IN_A_STATEMENT) {
            commit.write(store::add_rows(&import.id, rows));
        }
        Ok(Change::new(IMPORT.of(&import.id), commit, &import)
            .recording(&(), &json!({ "kind": kind, "rows": count })))
    };
    tenant.mutate(decide).await
}

/// As `store::add_rows` takes them, and the file's warnings.
fn stored_rows<T>(
    ((rows, warnings), cells): (Rows<T>, Cells),
    wanted: fn(&T) -> Value,
) -> (Vec<Value>, Vec<String>) {
    let stored = rows.iter().zip(cells).map(|(row, cells)| {
        let it = row.wanted.as_ref().map(wanted).unwrap_or_default();
        json!([
            row.number,
            it[0],
            it[1],
            it[2],
            it[3],
            cells,
            row.wanted.as_ref().err()
        ])
    });
    (stored.collect(), warnings)
}

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<Import>>> {
    Ok(Reply::new(&store::listing(&tenant.db).page(&page).await?))
}

/// Someone who is watching gets it done sooner than the cron would.
pub async fn show(tenant: Tenant, Path(id): Path<ImportId>) -> Result<Reply<Import>> {
    let import = store::load(&tenant.db, &id).await?;
    if import.status.is_at_work() {
        tenant
            .db
            .afterwards(async move |db| work::work_on(db, id).await);
    }
    Ok(Reply::new(&import))
}

pub async fn rows(
    tenant: Tenant,
    Path(id): Path<ImportId>,
    Query(query): Query<ImportRowQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<ImportRow>>> {
    store::load(&tenant.db, &id).await?;
    let listing = store::rows(&tenant.db, &id)
        .filter("result ->> 'outcome' = ?", &query.outcome)
        .filter("result ->> 'needs' = ?", &query.needs)
        .filter(
            "(result ->> 'warning' IS NOT NULL) = ?",
            &query.has_warning.map(u8::from),
        );
    Ok(Reply::new(
        &listing
            .oldest_first(page.cursor.as_ref(), page.limit())
            .await?,
    ))
}

struct FailedRow(Vec<String>, ImportRow);

impl FromRow for FailedRow {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self(row.json("cells")?, ImportRow::from_row(row)?))
    }
}

pub async fn export_errors(
    tenant: Tenant,
    Path(id): Path<ImportId>,
    Query(query): Query<ExportQuery>,
) -> Result<Disclosed<Download>> {
    let header: &[&str] = match store::load(&tenant.db, &id).await?.kind {
        ImportKind::Prepaid => &PREPAID_HEADER,
        _ => &SUBSCRIPTIONS_HEADER,
    };
    let listing = store::rows(&tenant.db, &id).with("result ->> 'outcome' = ?", &"error");
    let page: Page<FailedRow> = listing
        .oldest_first(query.cursor.as_ref(), ROWS_IN_A_STATEMENT)
        .await?;
    let lines = page.items.iter().map(|FailedRow(cells, result)| {
        let written = (0..header.len()).map(|place| cells.get(place).map_or("", String::as_str));
        let texts = written.chain([result.error.as_deref().unwrap_or_default()]);
        texts
            .map(text_cell)
            .chain([result.row.to_string()])
            .collect()
    });
    let header = format!("{},error,row\r\n", header.join(","));
    let audited = tenant.audit_read(IMPORT.of(&id)).await?;
    Ok(audited.disclose(Download {
        content_type: "text/csv; charset=utf-8",
        file_name: "failed-rows.csv",
        body: spreadsheet::page(query.cursor.is_none().then_some(&*header), lines),
        next_cursor: page.next_cursor,
        last_seq: None,
    }))
}

pub async fn check(tenant: Tenant, Path(id): Path<ImportId>) -> Result<Committed<Import>> {
    let again = sql!(
        "UPDATE import_rows SET is_waiting = 1
         WHERE brand_id = :brand AND import_id = ?1 AND is_readable AND NOT result ->> 'is_saved'",
        id
    );
    begin(
        &tenant,
        &id,
        ImportStatus::Checking,
        &[again],
        json!({}),
        None,
    )
    .await
}

pub async fn name_players(
    tenant: Tenant,
    Path(id): Path<ImportId>,
    Json(choices): Json<PlayerChoices>,
) -> Result<Committed<Import>> {
    if choices.rows.is_empty() && !choices.accept_suggestions {
        return Err(ApiError::field(
            "rows",
            "must name a row, unless suggestions are accepted",
        ));
    }
    let numbers: Vec<_> = choices.rows.iter().map(|it| it.row).collect();
    let open = sql!(
        "SELECT count(*) AS count FROM import_rows
         WHERE brand_id = :brand AND import_id = ?1 AND number IN (SELECT value FROM json_each(?2))
           AND subscription_id IS NOT NULL AND NOT result ->> 'is_saved'",
        id,
        numbers,
    );
    store::load(&tenant.db, &id).await?;
    if tenant.db.query(open).await?.only()?.get::<usize>("count")? != numbers.len() {
        return Err(ApiError::field(
            "rows",
            "must each be a subscription of this import that is not imported yet",
        ));
    }
    let naming = [
        sql!(
            "UPDATE import_rows SET named_player = result ->> 'suggested_player', is_waiting = 1
             WHERE brand_id = :brand AND import_id = ?1 AND ?2 AND result ->> 'suggested_player' IS NOT NULL",
            id,
            choices.accept_suggestions,
        ),
        sql!(
            "UPDATE import_rows SET named_player = choice.value ->> 'player', is_waiting = 1
             FROM json_each(?2) choice
             WHERE brand_id = :brand AND import_id = ?1 AND number = choice.value ->> 'row'",
            id,
            choices.rows.iter().collect::<Vec<_>>(),
        ),
    ];
    let recorded = json!({ "rows": numbers, "accept_suggestions": choices.accept_suggestions });
    begin(
        &tenant,
        &id,
        ImportStatus::Checking,
        &naming,
        recorded,
        None,
    )
    .await
}

pub async fn start(
    tenant: Tenant,
    Path(id): Path<ImportId>,
    Json(body): Json<StartImport>,
) -> Result<Committed<Import>> {
    let writes = [
        update!("imports" { announce_payments: body.announce_payments } where { id: id }),
        sql!(
            "UPDATE import_rows SET is_waiting = (result ->> 'outcome' IS 'imported' AND NOT result ->> 'is_saved')
             WHERE brand_id = :brand AND import_id = ?1",
            id
        ),
    ];
    let recorded = json!({ "announce_payments": body.announce_payments });
    begin(
        &tenant,
        &id,
        ImportStatus::Importing,
        &writes,
        recorded,
        body.reason.as_deref(),
    )
    .await
}

/// Begins a pass over the rows that `writes` make wait.
async fn begin(
    tenant: &Tenant,
    id: &ImportId,
    status: ImportStatus,
    writes: &[Statement],
    mut recorded: Value,
    reason: Option<&str>,
) -> Result<Committed<Import>> {
    recorded["status"] = json!(status);
    let decide = async || {
        let before = store::load(&tenant.db, id).await?;
        match status {
            ImportStatus::Importing => before.status.check_start()?,
            _ => before.status.check_at_rest()?,
        }
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM imports WHERE brand_id = :brand AND id = ?1 AND status = ?2",
            id,
            before.status,
        ));
        for write in writes {
            commit.write(write.clone());
        }
        commit.write(
            update!("imports" { status: status, work_at: platform::now() } where { id: id }),
        );
        let was = json!({ "status": before.status });
        Ok(
            Change::new(IMPORT.of(id), commit, &Import { status, ..before })
                .recording(&was, &recorded)
                .because(reason),
        )
    };
    tenant.mutate(decide).await
}
