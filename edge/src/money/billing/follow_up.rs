//! What follows a payment or a subscription in a commit of its own. The commit that records one only
//! flags it, so nothing that follows can keep it from being recorded.
//!
//! The flags' columns keep their released names, since the old worker runs on a migrated database
//! while a new one is uploaded.

use bursar_shared::api::{Code, Reference};
use bursar_shared::billing::PaymentState;
use bursar_shared::id::{PaymentId, SubscriptionId};
use bursar_shared::time::Timestamp;

use super::payments::PAYMENT_STATE;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::error::Work;
use crate::kernel::jobs::{Job, job};
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{
    BrandDb, InstallDb, InstallStatement, Rows, Snapshot, Statement, across, joined, sql, update,
};

const SLICE: u32 = 50;

pub(super) const FOLLOW_PAYMENTS: Job = job!("follow_payments", Follow, follow_payments);

/// Follows each payment, and each change to it such as a refund.
pub struct PaymentFollower {
    /// SQL that is true of at least the payments `p` that it would act on. Those that no follower
    /// may want are let go in bulk.
    pub may_want: &'static str,
    /// It guards what it reads besides the payment.
    pub follow:
        for<'a> fn(&'a BrandDb, &'a PaymentId, &'a PaymentState, &'a mut Commit) -> Work<'a>,
}

impl Offer for PaymentFollower {}

/// For a payment about which more is known than when it was recorded.
pub fn follow_again(commit: &mut Commit, payment: &Reference) {
    commit.write(update!("payments" { is_news_to_desk: true } where { reference: payment }));
    commit.then_run(FOLLOW_PAYMENTS);
}

async fn follow_payments(db: &InstallDb) -> Result<()> {
    let wanted: String = offered::<PaymentFollower>()
        .map(|it| format!(" AND NOT ({})", it.may_want))
        .collect();
    let let_go = format!(
        "UPDATE payments SET is_news_to_desk = 0 WHERE seq IN (
           SELECT seq FROM payments p WHERE is_news_to_desk = 1 {wanted} LIMIT 5000
         ) {}",
        across::DUE_WORK,
    );
    let flagged = sql!(
        across(DUE_WORK),
        "SELECT brand_id, id FROM payments WHERE is_news_to_desk = 1 LIMIT ?1",
        SLICE
    );
    let [_, flagged] = db
        .batch([InstallStatement::unbound(let_go.into(), &[]), flagged])
        .await?;
    let mut outcome = Ok(());
    for row in flagged.0 {
        let (db, id) = (db.in_brand_of(&row)?, row.get("id")?);
        outcome = outcome.and(
            db.transact(async || Ok((follow(&db, &id).await?, ())))
                .await,
        );
    }
    outcome
}

async fn follow(db: &BrandDb, id: &PaymentId) -> Result<Commit> {
    let query = sql!(
        joined!(
            "SELECT json_group_array(",
            PAYMENT_STATE,
            ") AS state
             FROM payments p WHERE brand_id = :brand AND id = ?1 AND is_news_to_desk = 1",
        ),
        id,
    );
    let snapshot = Snapshot::take(db, query).await?;
    let mut commit = Commit::default();
    let Some(payment) = snapshot.row.whole::<Rows>()?.first::<PaymentState>()? else {
        return Ok(commit);
    };
    commit.require(snapshot.unchanged());
    commit.write(update!("payments" { is_news_to_desk: false } where { id: id }));
    for follower in offered::<PaymentFollower>() {
        (follower.follow)(db, id, &payment, &mut commit).await?;
    }
    Ok(commit)
}

pub fn flag_subscriptions(ids: &[SubscriptionId]) -> Statement {
    sql!(
        "UPDATE subscriptions SET is_news_to_regions = 1
         WHERE +brand_id = :brand AND id IN (SELECT value FROM json_each(?1))",
        ids,
    )
}

pub fn flag_subscriptions_on(plan: &Code) -> Statement {
    update!("subscriptions" { is_news_to_regions: true } where { plan: plan })
}

/// Clears their flags, and keeps how much of each one's paid time has been used up by what follows it.
pub fn note_followed(spent_through: &[(&SubscriptionId, Option<Timestamp>)]) -> Statement {
    sql!(
        "UPDATE subscriptions
         SET is_news_to_regions = 0, region_spent_through = followed.value ->> 1
         FROM json_each(?1) followed
         WHERE subscriptions.id = followed.value ->> 0 AND +brand_id = :brand
           AND (is_news_to_regions OR region_spent_through IS NOT followed.value ->> 1)",
        spent_through,
    )
}
