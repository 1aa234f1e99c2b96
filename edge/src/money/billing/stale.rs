//! Works out again the subscriptions whose facts have come to mean something else: after an upgrade,
//! a change of a plan's tier, or a fact that was added without reading the books.

use bursar_shared::billing::{Fact, Fold, References};
use bursar_shared::catalogue::Plan;
use bursar_shared::connections::Provider;

use super::{Source, StoredBooks, shelf};
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::jobs::{Job, job};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, sql, update};

const SLICE: u32 = 100;

pub const LAY_OUT_STALE: Job = job!("lay_out_time", Follow, lay_out_stale);

/// A tier decides which time adds up with which.
pub(super) fn on_plan_edit(before: &Plan, after: &Plan, commit: &mut Commit) {
    if before.benefits.tier != after.benefits.tier {
        commit.write(sql!(
            "UPDATE subscriptions SET is_stale = 1, stage = 0
             WHERE brand_id = :brand AND plan = ?1 AND access_until > ?2 AND stage < 2",
            after.code,
            platform::now(),
        ));
    }
}

/// For a commit that cannot read the books. The fact takes effect just after it.
pub fn add_fact_for_later(provider: Provider, fact: &Fact, commit: &mut Commit) {
    shelf::add_facts(provider, [(fact, Fold::Open)].into_iter(), commit);
    commit.write(
        update!("subscriptions" { is_stale: true } where { reference: fact.subscription() }),
    );
}

/// Those that last longest go first, as those that have ended can wait.
async fn lay_out_stale(db: &InstallDb) -> Result<()> {
    let stale = sql!(
        across(DUE_WORK),
        "SELECT brand_id, reference FROM subscriptions INDEXED BY subscriptions_stale
         WHERE is_stale = 1 ORDER BY access_until DESC LIMIT ?1",
        SLICE
    );
    let mut outcome = Ok(());
    for row in &db.query(stale).await?.0 {
        outcome =
            outcome.and(lay_out(&db.in_brand_of(row)?, &row.get::<String>("reference")?).await);
    }
    outcome
}

async fn lay_out(db: &BrandDb, reference: &str) -> Result<()> {
    db.transact(async || {
        let references = References {
            subscriptions: [reference.to_owned()].into(),
            ..References::default()
        };
        let mut stored = StoredBooks::load_whole(db, references).await?;
        let update = stored.apply(db, &[]).await?;
        let mut commit = Commit::default();
        Source::operator(db.brand()).write(&mut commit, &stored, &update);
        // One that is held has no layout to write.
        commit.write(update!("subscriptions" { is_stale: false } where { reference: reference }));
        Ok((commit, ()))
    })
    .await
}
