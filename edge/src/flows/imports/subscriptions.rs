//! Imports a file of subscriptions a page at a time, while the caller waits.

use bursar_shared::connections::Provider;
use bursar_shared::imports::{
    Announcing, ImportQuery, ImportRow, RowOutcome, RowResult, SubscriptionImport,
};
use bursar_shared::paypal::read_subscriptions;
use serde_json::json;

use super::importer::{Importer, failed};
use crate::Result;
use crate::identity::audit::IMPORT;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, FileBody, Query, Tenant};
use crate::money::connections::StoredConnection;

pub async fn import(
    tenant: Tenant,
    Query(query): Query<ImportQuery>,
    Query(announcing): Query<Announcing>,
    FileBody(file): FileBody,
) -> Result<Committed<SubscriptionImport>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (rows, warnings) = read_subscriptions(&query.file(file)?)?;
    // The route takes the ids that PayPal gives.
    let connection = StoredConnection::serving(&tenant.db, Provider::PayPal, None).await?;
    let (dry_run, (slice, next_offset)) = (query.is_dry(), query.slice(&rows));

    let announces_payments = announcing.announce_payments == Some(true);
    let importer =
        Importer::new(&tenant.db, tenant.entry(None), dry_run, announces_payments).await?;
    let mut results = Vec::new();
    for row in slice {
        let imported = match &row.wanted {
            Ok((id, player)) => (importer
                .subscription(&connection, id, player.as_ref())
                .await)
                .map_err(|it| it.to_string()),
            Err(problem) => Err(problem.clone()),
        };
        let result = imported.unwrap_or_else(|problem| failed(ImportRow::default(), problem, None));
        results.push(RowResult {
            row: row.number,
            subscription_id: row.wanted.as_ref().ok().map(|(id, _)| id.clone()),
            outcome: result.outcome.unwrap_or(RowOutcome::Error),
            error: result.error,
            player: result.player,
            plan: result.plan,
            paid_through: result.paid_through,
            overrides: result.overrides,
            warning: result.warning,
        });
    }
    let count = |outcome| results.iter().filter(|it| it.outcome == outcome).count();
    let summary = json!({
        "dry_run": dry_run,
        "imported": count(RowOutcome::Imported),
        "errors": count(RowOutcome::Error),
    });
    let report = SubscriptionImport {
        dry_run,
        total_rows: rows.len(),
        rows: results,
        next_offset,
        warnings,
    };
    let target = IMPORT.of(&tenant.app.request_id);
    tenant
        .mutate(async || {
            Ok(Change::new(target.clone(), Commit::default(), &report).recording(&(), &summary))
        })
        .await
}
