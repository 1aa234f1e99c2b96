//! Answers to disputes, as they are stored.

use bursar_shared::api::Reference;
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::crypto::Encrypted;
use bursar_shared::disputes::{DisputeResponse, ResponseStatus};
use serde_json::json;

use super::DISPUTE;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::offers::{Erased, ExportPart};
use crate::kernel::storage::{BrandDb, Listing, Row, Statement, parameter, sql, update};

const SETTLE: AuditAction = AuditAction::new("dispute.settle");

fn read(app: &App, row: &Row, with_notes: bool) -> Result<DisputeResponse> {
    let response: DisputeResponse = row.whole()?;
    let notes = (row.get::<Option<Encrypted>>("notes")?).filter(|_| with_notes);
    Ok(DisputeResponse {
        notes: (notes.map(|it| app.decrypt_json(&response.id, &it))).transpose()?,
        ..response
    })
}

/// Oldest first.
pub(super) async fn of(
    db: &BrandDb,
    id: &Reference,
    with_notes: bool,
) -> Result<Vec<DisputeResponse>> {
    let query = sql!(
        "SELECT * FROM dispute_responses WHERE brand_id = :brand AND dispute = ?1 ORDER BY seq",
        id
    );
    let rows = db.query(query).await?.0;
    rows.iter()
        .map(|row| read(&db.app, row, with_notes))
        .collect()
}

/// Records what became of one that is `requested`, unless that is on record already.
pub(super) async fn settle(
    db: &BrandDb,
    response: &DisputeResponse,
    status: ResponseStatus,
    error: Option<&str>,
) -> Result<()> {
    db.transact(async || {
        let unsettled = sql!(
            "SELECT 1 FROM dispute_responses
             WHERE brand_id = :brand AND id = ?1 AND status = 'requested'",
            response.id
        );
        let mut commit = Commit::default();
        if db.query(unsettled.clone()).await?.is_empty() {
            return Ok((commit, ()));
        }
        commit.require(unsettled).write(
            update!("dispute_responses" { status: status, error: error } where { id: response.id }),
        );
        if status != ResponseStatus::Requested {
            let kind = response.kind.as_str();
            commit.audit(Entry {
                target: Some(DISPUTE.of(&response.dispute)),
                brand_id: Some(db.brand()),
                changes: diff(&json!({ kind: response.status }), &json!({ kind: status })),
                reason: error.map(Into::into),
                ..db.app.own_entry(SETTLE)
            });
        }
        Ok((commit, ()))
    })
    .await
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "UPDATE dispute_responses SET notes = NULL
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 33,
        name: "dispute_response",
        rows: |db, player| {
            Listing::new(db, "SELECT * FROM dispute_responses", "seq").with("player = ?", player)
        },
        read: |app, row| Ok(parameter(&read(app, row, true)?)),
    }
}
