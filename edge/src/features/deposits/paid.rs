//! Deposits that were paid through a checkout, which follow their payments.

use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::PaymentState;
use bursar_shared::deposits::{Deposit, DepositStatus};
use bursar_shared::id::{DepositId, PaymentId, PlayerId};
use bursar_shared::refunds::RefundStatus;
use bursar_shared::time::Timestamp;

use super::{DEPOSIT, desk};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallStatement, Row, Statement, joined, parameter, sql};
use crate::money::billing::{self, PaymentFollower};

const DEPOSIT_FOLLOW: AuditAction = AuditAction::new("deposit.follow");

pub(super) const FOLLOWER: PaymentFollower = PaymentFollower {
    may_want: "EXISTS (SELECT 1 FROM checkouts k
        WHERE k.brand_id = p.brand_id AND k.payment_reference = p.reference AND k.plan IS NULL)",
    follow: |db, id, payment, commit| Box::pin(follow(db, id, payment, commit)),
};

/// No limit or switch applies: the money has been paid.
async fn follow(
    db: &BrandDb,
    payment_id: &PaymentId,
    payment: &PaymentState,
    commit: &mut Commit,
) -> Result<()> {
    let checkout = sql!(
        "SELECT player FROM checkouts
         WHERE brand_id = :brand AND payment_reference = ?1 AND plan IS NULL",
        payment.reference,
    );
    let [depositor, before] = db
        .batch([checkout.clone(), desk::find(&Deposit::id_for(payment_id))])
        .await?;
    let Some(row) = depositor.0.first() else {
        commit.forbid(checkout);
        return Ok(());
    };
    let (player, before, now): (PlayerId, Option<Deposit>, _) =
        (row.get("player")?, before.first()?, platform::now());
    let mut after = match &before {
        Some(deposit) => Some(deposit.following(payment.kept(), now)?),
        None => Deposit::of_payment(payment_id, payment, player, now),
    };
    if let Some(waiting) = after
        .as_mut()
        .filter(|it| it.status == DepositStatus::Pending)
    {
        let holder = StoredPlayer::holder(db, &waiting.player).await?;
        commit.require(holder.unchanged());
        waiting.player = holder.player.id;
    }
    if let Some(after) = after.filter(|it| before.as_ref() != Some(it)) {
        desk::save(commit, db.brand(), before.as_ref(), &after);
        commit.audit(Entry {
            target: Some(DEPOSIT.of(&after.id)),
            brand_id: Some(db.brand()),
            changes: diff(
                &parameter(&before.as_ref().map(desk::impersonal)),
                &desk::impersonal(&after),
            ),
            ..db.app.own_entry(DEPOSIT_FOLLOW)
        });
    }
    Ok(())
}

/// For a `Snapshot` that lists the deposit's payment, if it has one, with its refunds' statuses.
pub(super) fn payment_of(deposit: &DepositId) -> Statement {
    sql!(
        joined!(
            "SELECT json_group_array(json_insert(",
            billing::PAYMENT_STATE,
            ", '$.refunds', json((
               SELECT json_group_array(status) FROM refunds
               WHERE brand_id = :brand AND payment_id = p.id)))) AS state
             FROM payments p WHERE +p.brand_id = :brand
               AND p.id = (SELECT payment FROM deposits WHERE brand_id = :brand AND id = ?1)",
        ),
        deposit,
    )
}

pub(super) fn has_open_refund(payment: &Row) -> Result<bool> {
    let statuses: Vec<RefundStatus> = payment.get("refunds")?;
    Ok(statuses.into_iter().any(RefundStatus::is_open))
}

pub(super) fn taken_back(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        joined!(
            "SELECT d.brand_id, d.player AS subject,
           'A payment of ' || d.player ||
           ' was taken back after its deposit was approved. Recycle the deposit.' AS message
         FROM payments p INDEXED BY payments_refunded CROSS JOIN deposits d ON d.payment = p.id
         WHERE p.plan IS NULL AND p.subscription_id IS NULL AND p.status <> 'completed'
           AND d.status = 'approved' AND d.amount >",
            PaymentState::KEPT_SQL,
            "GROUP BY d.brand_id, d.player",
        )
    )
}
