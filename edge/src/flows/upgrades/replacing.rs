//! Stops the subscriptions that an upgrade leaves over. The row in `upgrades` is the recorded
//! intent, and the job goes on until the provider has agreed.

use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::{Action, BillingUpdate, Books, Fact, PaymentStatus, Purchase};
use bursar_shared::id::SubscriptionId;
use bursar_shared::notifications::MessageType;
use bursar_shared::time::{Span, Timestamp};
use bursar_shared::upgrades::{Attempt, Replacement};
use serde_json::json;

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::kernel::commit::Commit;
use crate::kernel::jobs::{Job, job};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallDb, InstallStatement, Row, joined, sql, update,
};
use crate::money::billing::{SUBSCRIPTION, Source, StoredSubscription};

const SLICE: u32 = 10;
const RETRY: Span = Span::minutes(5);
const REPLACE: AuditAction = AuditAction::new("subscription.replace");

pub(super) const FINISH_UPGRADES: Job = job!("finish_upgrades", Follow, finish_due);

impl FromRow for Attempt {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            subscription: row.get("id")?,
            is_paid: row.flag("is_paid")?,
            has_the_same_player: row.flag("has_the_same_player")?,
            deadline: row.get("deadline")?,
        })
    }
}

/// Adds nothing to a renewal, nor to any event of a subscription that is no upgrade.
pub(super) fn on_billing_update(
    _: &Source,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    let is_an_upgrade = |reference: &&str| {
        (books.facts.iter()).any(|it| matches!(it, Fact::Terms(it) if it.upgrade.is_some() && *it.subscription == **reference))
    };
    let agreed = (update.subscriptions.iter())
        .filter(|it| {
            it.before
                .as_ref()
                .map(|it| (it.agreement, it.first_payment_at))
                != Some((it.after.agreement, it.after.first_payment_at))
        })
        .map(|it| &*it.after.reference);
    let paid = (update
        .payments
        .iter()
        .filter(|it| it.after.bought == Some(Purchase::Upgrade)))
    .filter_map(|it| it.after.subscription_reference.as_deref());
    if let Some(reference) = agreed.chain(paid).find(is_an_upgrade) {
        commit.write(
            update!("upgrades" { check_at: platform::now() } where { reference: reference }),
        );
        commit.then_run(FINISH_UPGRADES);
    }
}

async fn finish_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    // Put off first, so that one which keeps failing does not block the rest.
    let due = sql!(
        across(DUE_WORK),
        "UPDATE upgrades SET check_at = ?2
         WHERE seq IN (SELECT seq FROM upgrades WHERE check_at <= ?1 ORDER BY check_at LIMIT ?3)
         RETURNING brand_id, reference, replaces, until, check_at",
        now,
        now + RETRY,
        SLICE,
    );
    let mut outcome = Ok(());
    for row in &db.query(due).await?.0 {
        outcome = outcome.and(finish(&db.in_brand_of(row)?, row).await);
    }
    outcome
}

async fn finish(db: &BrandDb, row: &Row) -> Result<()> {
    let (reference, now): (String, _) = (row.get("reference")?, platform::now());
    let old = StoredSubscription::load(db, &row.get("replaces")?)
        .await?
        .record;
    let attempts = sql!(
        joined!(
            "SELECT s.id, u.deadline, s.player = ?3 AS has_the_same_player,
               s.paid_through IS NOT NULL OR EXISTS (
                 SELECT 1 FROM payments p WHERE p.brand_id = :brand AND p.subscription_id = s.id AND p.status IN",
            PaymentStatus::RECEIVED_SQL,
            ") AS is_paid
             FROM upgrades u CROSS JOIN subscriptions s
             WHERE u.brand_id = :brand AND u.replaces = ?1 AND u.until = ?2
               AND s.brand_id = :brand AND s.reference = u.reference AND s.agreement IN ('active', 'suspended')
             ORDER BY u.seq"
        ),
        old.id,
        row.get::<Timestamp>("until")?,
        old.state.player,
    );
    let replacement = Replacement {
        attempts: db.query(attempts).await?.all()?,
        old: old.state.is_renewing().then_some(old.id),
    };
    for id in replacement.to_cancel(now) {
        // The alert tells of it. The job itself has not failed, and tries again.
        if let Err(error) = cancel(db, id).await {
            let note = update!("upgrades" { stuck: id, problem: error.message } where { reference: reference });
            return db.query(note).await.map(drop);
        }
    }
    // News that came meanwhile has set another time, and is looked at next.
    let done = sql!(
        "UPDATE upgrades SET stuck = NULL, problem = NULL, check_at = iif(check_at = ?2, ?3, check_at)
         WHERE brand_id = :brand AND reference = ?1",
        reference,
        row.get::<Timestamp>("check_at")?,
        replacement.next_deadline(now),
    );
    db.query(done).await.map(drop)
}

async fn cancel(db: &BrandDb, id: &SubscriptionId) -> Result<()> {
    let stored = StoredSubscription::load(db, id).await?;
    let (connection, reference) = (
        stored.connection(db).await?,
        stored.provider_reference(&db.app)?,
    );
    gateway(connection.provider())?
        .cancel(&db.app, &connection, &reference)
        .await?;
    db.transact(async || {
        let facts = [Action::Cancel.on(&reference, platform::now())];
        let (mut commit, _) = Source::operator(db.brand())
            .post(db, &facts, "an upgrade")
            .await?;
        // The payer keeps a subscription, so "it was cancelled" would mislead.
        commit.tell_only_the_app_of(MessageType::SubscriptionCancelled);
        commit.audit(Entry {
            target: Some(SUBSCRIPTION.of(id)),
            brand_id: Some(db.brand()),
            changes: diff(
                &json!({ "agreement": stored.record.state.agreement }),
                &json!({ "agreement": "cancelled" }),
            ),
            ..db.app.own_entry(REPLACE)
        });
        Ok((commit, ()))
    })
    .await
}

pub(super) fn stuck(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, subject, min(message) AS message FROM (
           SELECT brand_id, stuck AS subject,
             'An upgrade has replaced a subscription that could not be cancelled. Cancel it at its provider before it renews. '
             || problem AS message
           FROM upgrades INDEXED BY upgrades_stuck WHERE stuck IS NOT NULL
           UNION ALL
           SELECT brand_id, subscription_id, 'The payment ' || reference || ' of ' || player ||
             ' is for an upgrade that they already had, and bought nothing. Refund it.'
           FROM payments INDEXED BY payments_for_no_upgrade
           WHERE bought = 'upgrade' AND period_starts_at >= period_ends_at
         ) GROUP BY brand_id, subject"
    )
}
