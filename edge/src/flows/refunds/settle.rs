//! Asks the provider for a refund that is on record, and records the answer.

use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::refunds::{Refund, RefundOutcome};
use bursar_shared::time::{Span, Timestamp};

use super::{REFUND, store};
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, InstallDb, InstallStatement, sql, update};
use crate::money::billing::Source;
use crate::money::connections::StoredConnection;

const REFUND_SETTLE: AuditAction = AuditAction::new("refund.settle");

const SLICE: u32 = 10;
const LEASE: Span = Span::minutes(5);

pub async fn settle_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        across(DUE_WORK),
        "UPDATE refunds SET check_at = ?2
         WHERE seq IN (SELECT seq FROM refunds WHERE check_at <= ?1 ORDER BY check_at LIMIT ?3)
         RETURNING *",
        now,
        now + LEASE,
        SLICE,
    );
    let mut result = Ok(());
    for row in &db.query(claim).await?.0 {
        result =
            result.and(ask_and_record(&db.in_brand_of(row)?, &Refund::from_row(row)?, false).await);
    }
    result
}

/// `is_first` only for the request that committed the intent, which alone knows that the provider
/// has not been asked before.
pub async fn ask_and_record(db: &BrandDb, refund: &Refund, is_first: bool) -> Result<()> {
    let connection = db.query(StoredConnection::find(&refund.connection)).await?;
    let answer = match connection.first::<StoredConnection>()? {
        None => RefundOutcome::Unclear("Its connection has been disconnected.".into()),
        Some(it) => {
            gateway(refund.provider)?
                .refund(&db.app, &it, refund, is_first)
                .await?
        }
    };
    db.transact(async || {
        let before = store::load(db, &refund.id).await?;
        if !before.status.is_open() {
            return Ok((Commit::default(), ()));
        }
        let (mut commit, after) = outcome(db, &before, &answer).await?;
        if after.status != before.status {
            commit.audit(Entry {
                target: Some(REFUND.of(&refund.id)),
                brand_id: Some(db.brand()),
                changes: diff(&before.audited(), &after.audited()),
                reason: after.error,
                ..db.app.own_entry(REFUND_SETTLE)
            });
        }
        Ok((commit, ()))
    })
    .await
}

/// The refund stops holding its amount in the same commit that puts the amount on the payment.
pub async fn outcome(
    db: &BrandDb,
    before: &Refund,
    answer: &RefundOutcome,
) -> Result<(Commit, Refund)> {
    let now = platform::now();
    let after = before.after(answer, now);
    let source = Source {
        is_history: false,
        brand: db.brand(),
        provider: before.provider,
        connection: Some(before.connection.clone()),
    };
    let mut commit = match after.fact() {
        Some(fact) => source.post(db, &[fact], "a refund").await?.0,
        None => Commit::default(),
    };
    commit.require(sql!(
        "SELECT 1 FROM refunds WHERE brand_id = :brand AND id = ?1 AND status = ?2",
        before.id,
        before.status
    ));
    commit.write(update!("refunds" {
        status: after.status,
        reference: after.reference,
        claim_url: after.claim_url,
        error: after.error,
        check_at: after.next_check(now),
    } where { id: before.id }));
    Ok((commit, after))
}

pub(super) fn unclear(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT r.brand_id, r.payment_id AS subject,
           'It is not known whether a refund of ' || r.payment_reference || ' was made.' AS message
         FROM brands b CROSS JOIN refunds r
         WHERE r.brand_id = b.id AND r.status IN ('unknown', 'requested')
           AND (r.status = 'unknown' OR r.created_at <= ?1)
         GROUP BY r.brand_id, r.payment_id",
        now - Span::hours(1),
    )
}
