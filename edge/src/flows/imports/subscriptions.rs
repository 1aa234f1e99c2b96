//! Imports subscriptions that were sold before Bursar. The file only says which; all else is read
//! from the provider. Each row is a commit of its own, so the same file can safely be sent again.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::Entry;
use bursar_shared::billing::{Action, References, SubscriptionState};
use bursar_shared::connections::Provider;
use bursar_shared::id::PlayerId;
use bursar_shared::imports::{ImportQuery, RowOutcome, RowResult, SubscriptionImport};
use bursar_shared::paypal::read_subscriptions;
use serde_json::json;

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::identity::audit::IMPORT;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, FileBody, Query, Tenant};
use crate::kernel::platform;
use crate::money::billing::{SUBSCRIPTION, Source, StoredBooks};
use crate::money::connections::StoredConnection;

pub async fn import(
    tenant: Tenant,
    Query(query): Query<ImportQuery>,
    FileBody(file): FileBody,
) -> Result<Committed<SubscriptionImport>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let (rows, warnings) = read_subscriptions(&query.file(file)?)?;
    // The route takes the ids that PayPal gives.
    let connection = StoredConnection::serving(&tenant.db, Provider::PayPal, None).await?;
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

async fn import_one(
    tenant: &Tenant,
    connection: &StoredConnection,
    id: &Reference,
    player: Option<&PlayerId>,
    dry_run: bool,
) -> Result<(RowOutcome, SubscriptionState)> {
    let (db, source) = (&tenant.db, Source::of(connection));
    let read = gateway(source.provider)?
        .read_subscription(&db.app, connection, id, "it")
        .await?;
    db.transact(async || {
        let mut stored = StoredBooks::load(db, References::of(&read.facts)).await?;
        let mut facts = stored.books.news(&read.facts);
        if let Some(player) = player.filter(|_| stored.books.apply(&facts).player.is_none()) {
            facts.push(Action::AssignPlayer(player.clone()).on(id, platform::now()));
        }
        // Importing it is the operator's word that its terms are in order.
        if stored
            .books
            .apply(&facts)
            .hold
            .is_some_and(|it| it.reason.is_owners_decision())
        {
            facts.push(Action::AcceptTerms.on(id, platform::now()));
        }
        let update = stored.apply(db, &facts).await?;
        if let Some(hold) = &update.hold {
            return Err(ApiError::conflict(&hold.detail));
        }
        let state = (update.state_of(&stored.books, id))
            .ok_or_else(|| ApiError::not_found("subscription"))?;
        if player.is_some_and(|player| *player != state.player) {
            return Err(ApiError::conflict(format!(
                "It belongs to the player {}.",
                state.player
            )));
        }

        let outcome = if update.changes_anything() {
            RowOutcome::Imported
        } else {
            RowOutcome::Unchanged
        };
        let mut commit = Commit::default();
        if outcome == RowOutcome::Imported && !dry_run {
            commit = source.commit(&stored, &update, "an import");
            commit.audit(Entry {
                // The import as a whole is what goes to the review queue.
                scope: None,
                changes: update
                    .effects()
                    .into_iter()
                    .next()
                    .map(|it| it.changes)
                    .unwrap_or_default(),
                ..tenant.entry(Some(SUBSCRIPTION.of(&source.subscription_id(id))))
            });
        }
        Ok((commit, (outcome, state.clone())))
    })
    .await
}
