//! Imports PayPal subscriptions that were sold before Bursar. The file only says which; all else is
//! read from PayPal. Each row is a commit of its own, so the same file can safely be sent again.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::{Entry, Target};
use bursar_shared::billing::{Action, SubscriptionState, Topics};
use bursar_shared::import::{
    ImportQuery, RowOutcome, RowResult, SubscriptionImport, read_subscriptions,
};
use bursar_shared::players::PlayerId;
use bursar_shared::providers::Provider;
use serde_json::json;

use super::StoredBooks;
use crate::commit::Commit;
use crate::http::{Change, FileBody, Query, Reply, Tenant};
use crate::providers::StoredConnection;
use crate::{Result, platform};

pub async fn import(
    tenant: Tenant,
    Query(query): Query<ImportQuery>,
    FileBody(file): FileBody,
) -> Result<Reply<SubscriptionImport>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (rows, warnings) = read_subscriptions(&query.file(file)?)?;
    let connection =
        StoredConnection::serving(&tenant.app, tenant.brand, Provider::PayPal, None).await?;
    let (dry_run, (slice, next_offset)) = (query.is_dry(), query.slice(&rows));

    let mut results = Vec::new();
    for row in slice {
        let imported = match &row.wanted {
            Ok((id, player)) => import_one(&tenant, &connection, id, player.as_ref(), dry_run)
                .await
                .map_err(|it| it.to_string()),
            Err(problem) => Err(problem.clone()),
        };
        let state = imported.as_ref().ok().map(|(_, state)| state);
        results.push(RowResult {
            row: row.number,
            subscription_id: row.wanted.as_ref().ok().map(|(id, _)| id.clone()),
            outcome: imported
                .as_ref()
                .map_or(RowOutcome::Error, |(outcome, _)| *outcome),
            player: state.map(|it| it.player.clone()),
            plan: state.map(|it| it.plan.clone()),
            paid_through: state.and_then(|it| it.paid_through),
            error: imported.err(),
        });
    }
    let count = |outcome| results.iter().filter(|it| it.outcome == outcome).count();
    let summary = json!({ "dry_run": dry_run, "imported": count(RowOutcome::Imported), "errors": count(RowOutcome::Error) });
    let report = SubscriptionImport {
        dry_run,
        total_rows: rows.len(),
        rows: results,
        next_offset,
        warnings,
    };
    let target = Target::new("import", &tenant.app.request_id);
    tenant
        .mutate(async || {
            Ok(Change::new(target.clone(), Commit::default(), &report).recording(&(), &summary))
        })
        .await
}

async fn import_one(
    tenant: &Tenant,
    connection: &StoredConnection,
    id: &Reference,
    player: Option<&PlayerId>,
    dry_run: bool,
) -> Result<(RowOutcome, SubscriptionState)> {
    let (app, source) = (&tenant.app, connection.source());
    let snapshot = (connection.paypal(app)?.snapshot(id).await)
        .map_err(|cause| cause.into_api_error("read it from PayPal"))?;
    app.transact(async || {
        let stored = StoredBooks::load(app, tenant.brand, Topics::of(&snapshot.facts)).await?;
        let mut facts = stored.books.news(&snapshot.facts);
        if let Some(player) = player.filter(|_| stored.books.post(&facts).player.is_none()) {
            facts.push(Action::AssignPlayer(player.clone()).on(id, platform::now()));
        }
        // Importing it is the operator's word that its terms are in order.
        if stored
            .books
            .post(&facts)
            .hold
            .is_some_and(|it| it.reason.is_owners_decision())
        {
            facts.push(Action::AcceptTerms.on(id, platform::now()));
        }
        let posting = stored.books.post(&facts);
        if let Some(hold) = &posting.hold {
            return Err(ApiError::conflict(&hold.detail));
        }
        let state = (posting.subscriptions.first().map(|it| &it.after))
            .or(stored.books.subscriptions.first())
            .ok_or_else(|| ApiError::not_found("subscription"))?;
        if player.is_some_and(|player| *player != state.player) {
            return Err(ApiError::conflict(format!(
                "It belongs to the player {}.",
                state.player
            )));
        }

        let outcome = if posting.changes_anything() {
            RowOutcome::Imported
        } else {
            RowOutcome::Unchanged
        };
        let mut commit = Commit::default();
        if outcome == RowOutcome::Imported && !dry_run {
            commit = source.commit(&stored, &posting, "an import");
            commit.audit(Entry {
                // The import as a whole is what goes to the review queue.
                scope: None,
                changes: posting
                    .effects()
                    .into_iter()
                    .next()
                    .map(|it| it.changes)
                    .unwrap_or_default(),
                ..tenant.entry(Some(Target::new(
                    "subscription",
                    &source.subscription_id(id),
                )))
            });
        }
        Ok((commit, (outcome, state.clone())))
    })
    .await
}
