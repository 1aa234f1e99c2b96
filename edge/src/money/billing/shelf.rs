//! Writes facts, and what is kept beside them so that they need not all be read again.

use bursar_shared::billing::{BillingUpdate, Books, Fact, Fold, GivenTime, Layout};
use bursar_shared::connections::Provider;
use serde_json::{Value, json};

use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{Statement, insert, sql};

/// Keeps a list that is one parameter well under D1's 2 MB for a value.
pub(super) const ROWS_IN_A_STATEMENT: usize = 1000;

/// In the order given, which is kept.
pub(super) fn add_facts<'a>(
    provider: Provider,
    facts: impl Iterator<Item = (&'a Fact, Fold)>,
    commit: &mut Commit,
) {
    let rows: Vec<Value> = facts
        .map(|(fact, fold)| {
            json!([
                fact.subscription(),
                fact.payment(),
                fact.plan(),
                fact,
                fold as u8
            ])
        })
        .collect();
    for rows in rows.chunks(ROWS_IN_A_STATEMENT) {
        commit.write(sql!(
            "INSERT INTO billing_facts
               (brand_id, provider, recorded_at, subscription, payment, plan, fact, fold)
             SELECT :brand, ?1, ?2, value ->> 0, value ->> 1, value ->> 2, value -> 3, value ->> 4
             FROM json_each(?3)",
            provider,
            platform::now(),
            rows,
        ));
    }
}

pub(super) fn write(
    provider: Provider,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    let folds = &update.shelf.folds;
    let fold_of = |fact| folds.get(fact).copied().unwrap_or(Fold::Open);
    add_facts(
        provider,
        update.new_facts.iter().map(|it| (it, fold_of(it))),
        commit,
    );

    let marks = books.shelf.iter().flat_map(|it| &it.marks);
    let refolded: Vec<_> = marks
        .filter_map(|(fact, mark)| Some((mark.seq, *folds.get(fact)? as u8)))
        .collect();
    if !refolded.is_empty() {
        commit.write(sql!(
            "UPDATE billing_facts SET fold = marked.value ->> 1 FROM json_each(?1) marked
             WHERE billing_facts.seq = marked.value ->> 0 AND +brand_id = :brand",
            refolded,
        ));
    }
    for (player, carry) in &update.shelf.players {
        commit.write(insert!("billing_carries" { player: player, carry: carry },
            "ON CONFLICT (brand_id, player) DO UPDATE SET carry = excluded.carry, version = version + 1"));
    }
}

/// Null for none, which keeps it out of an index.
pub(super) fn given(layout: &Layout) -> Option<&[GivenTime]> {
    Some(&*layout.given).filter(|it| !it.is_empty())
}

/// For a subscription whose state has not changed.
pub(super) fn save_layout(reference: &str, layout: &Layout) -> Statement {
    sql!(
        "UPDATE subscriptions SET stage = ?2, is_stale = ?3, has_had_trial = ?4, given = ?5,
           surplus_until = ?6, carry = ?7, version = version + 1
         WHERE brand_id = :brand AND reference = ?1",
        reference,
        layout.stage as u8,
        layout.is_stale,
        layout.has_had_trial,
        given(layout),
        layout.surplus_until(),
        layout.carry,
    )
}
