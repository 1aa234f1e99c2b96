//! Cancels the subscription behind a dispute that was lost, for a brand that has chosen that.

use bursar_shared::api::{ErrorCode, Reference};
use bursar_shared::audit::{AuditAction, Entry};
use bursar_shared::billing::{Action, DisputeState};
use bursar_shared::id::SubscriptionId;

use super::cases::StoredDispute;
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::identity::brands::settings;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, sql, update};
use crate::money::billing::{SUBSCRIPTION, Source, StoredSubscription};

const INTEND: AuditAction = AuditAction::new("dispute.cancel_subscription.intent");
const CANCEL: AuditAction = AuditAction::new("dispute.cancel_subscription");

/// The row's `cancel_at` stays until it has worked. Cancelling twice does no harm.
pub(super) async fn after_loss(db: &BrandDb, id: &Reference) -> Result<()> {
    let note = match cancel_all(db, id).await {
        Ok(()) => update!("disputes" { cancel_at: (), cancel_problem: () } where { reference: id }),
        Err(error)
            if matches!(
                error.code,
                ErrorCode::Internal | ErrorCode::StorageUnavailable
            ) =>
        {
            return Err(error);
        }
        Err(error) => {
            update!("disputes" { cancel_problem: error.to_string() } where { reference: id })
        }
    };
    db.query(note).await.map(drop)
}

async fn cancel_all(db: &BrandDb, id: &Reference) -> Result<()> {
    let stored = StoredDispute::load(db, id).await?;
    let is_wanted = settings::load(db).await?.dispute_policy.cancel_when_lost;
    if !is_wanted || stored.case.state != DisputeState::Lost {
        return Ok(());
    }
    let mut payments = stored.case.details.payment_references;
    payments.push(stored.payment_reference);
    // An upgrade carries a subscription on under another id.
    let renewing = sql!(
        "WITH RECURSIVE line(id) AS (
           SELECT p.subscription_id FROM json_each(?1) named CROSS JOIN payments p
           WHERE p.brand_id = :brand AND p.reference = named.value
           UNION
           SELECT next.id FROM line CROSS JOIN upgrades u CROSS JOIN subscriptions next
           WHERE u.brand_id = :brand AND u.replaces = line.id
             AND next.brand_id = :brand AND next.reference = u.reference
         )
         SELECT s.id FROM line CROSS JOIN subscriptions s
         WHERE s.brand_id = :brand AND s.id = line.id AND s.agreement IN ('active', 'suspended')",
        payments,
    );
    for row in db.query(renewing).await?.0 {
        cancel(
            db,
            &row.get("id")?,
            id,
            stored.case.cancel_problem.is_none(),
        )
        .await?;
    }
    Ok(())
}

async fn cancel(
    db: &BrandDb,
    id: &SubscriptionId,
    dispute: &Reference,
    is_first: bool,
) -> Result<()> {
    let entry = |action| Entry {
        target: Some(SUBSCRIPTION.of(id)),
        brand_id: Some(db.brand()),
        reason: Some(format!("The dispute {dispute} was lost.")),
        ..db.app.own_entry(action)
    };
    let subscription = StoredSubscription::load(db, id).await?;
    if is_first {
        db.record(entry(INTEND)).await?;
    }
    let connection = subscription.connection(db).await?;
    let reference = subscription.provider_reference(&db.app)?;
    (gateway(connection.provider())?.cancel(&db.app, &connection, &reference)).await?;
    db.transact(async || {
        let facts = [Action::Cancel.on(&reference, platform::now())];
        let (mut commit, update) = (Source::operator(db.brand()))
            .post(db, &facts, "a lost dispute")
            .await?;
        let own = (update.effects().into_iter()).find(|it| it.reference == *reference);
        commit.audit(Entry {
            changes: own.map(|it| it.changes).unwrap_or_default(),
            ..entry(CANCEL)
        });
        Ok((commit, ()))
    })
    .await
}
