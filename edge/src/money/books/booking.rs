//! Writes movements.

use std::collections::{BTreeMap, BTreeSet};

use bursar_shared::api::Reference;
use bursar_shared::billing::{BillingUpdate, Books, Fact, PaymentState, References};
use bursar_shared::books::Booking;
use bursar_shared::id::PaymentId;

use super::look_ups::FIRST_WAIT;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Row, sql};
use crate::money::billing::{Source, StoredBooks};

const SLICE: u32 = 50;
const PAYMENTS_IN_A_STATEMENT: usize = 100;

/// A fact can add to a payment's movements and leave its state as it was, as a fee does.
pub(super) fn on_update(
    source: &Source,
    books: &Books,
    update: &BillingUpdate,
    commit: &mut Commit,
) {
    let told_of: BTreeSet<_> = update.new_facts.iter().filter_map(Fact::payment).collect();
    let mut payments: BTreeMap<_, _> = (books.payments.iter())
        .filter(|it| told_of.contains(&it.reference) && it.status.was_received())
        .map(|it| (&it.reference, it))
        .collect();
    let was_received = |it: &PaymentState| it.status.was_received();
    let mut is_any_booked = !payments.is_empty();
    for revision in &update.payments {
        let is_booked = revision.before.as_ref().is_some_and(was_received);
        if is_booked || was_received(&revision.after) {
            payments.insert(&revision.after.reference, &revision.after);
            is_any_booked |= is_booked;
        }
    }
    let mut facts = BTreeMap::<_, BTreeSet<_>>::new();
    for fact in books.facts.iter().chain(&update.new_facts) {
        if let Some(payment) = fact.payment().filter(|it| payments.contains_key(it)) {
            facts.entry(payment).or_default().insert(fact);
        }
    }
    let noticed_at = (!source.is_history).then(platform::now);
    let bookings: Vec<_> = (payments.into_iter())
        .map(|(reference, payment)| {
            let facts = Vec::from_iter(facts.remove(reference).unwrap_or_default());
            let id = source.payment_id(reference);
            Booking::of(id, source.provider, payment, &facts, noticed_at)
        })
        .collect();
    write(&bookings, is_any_booked, commit);
}

fn write(bookings: &[Booking], is_any_booked: bool, commit: &mut Commit) {
    let now = platform::now();
    for some in bookings.chunks(PAYMENTS_IN_A_STATEMENT) {
        if is_any_booked {
            commit.write(sql!(include_str!("describe.sql"), some));
        }
        commit.write(sql!(include_str!("book.sql"), some, now, now + FIRST_WAIT));
        commit.write(sql!(include_str!("place.sql"), some));
    }
}

/// Those that the migration could not work out, and those that an earlier release has written since.
pub(super) async fn book_unbooked(db: &InstallDb) -> Result<()> {
    let due = sql!(
        across(DUE_WORK),
        "SELECT u.brand_id, p.id, p.reference, p.provider
         FROM unbooked_payments u CROSS JOIN payments p ON p.id = u.payment_id LIMIT ?1",
        SLICE
    );
    let mut outcome = Ok(());
    for row in &db.query(due).await?.0 {
        outcome = outcome.and(book(&db.in_brand_of(row)?, row).await);
    }
    outcome
}

async fn book(db: &BrandDb, row: &Row) -> Result<()> {
    let (id, reference): (PaymentId, Reference) = (row.get("id")?, row.get("reference")?);
    db.transact(async || {
        let references = References {
            payments: [reference.clone()].into(),
            ..References::default()
        };
        let stored = StoredBooks::load(db, references).await?;
        let Books {
            payments, facts, ..
        } = &stored.books;
        let mut commit = Commit::default();
        stored.guard(&mut commit);
        if let Some(payment) = payments.iter().find(|it| it.reference == reference) {
            let facts = Vec::from_iter(facts.iter().filter(|it| it.payment() == Some(&reference)));
            let booking = Booking::of(id.clone(), row.get("provider")?, payment, &facts, None);
            write(&[booking], true, &mut commit);
        }
        commit.write(sql!(
            "DELETE FROM unbooked_payments WHERE brand_id = :brand AND payment_id = ?1",
            id
        ));
        Ok((commit, ()))
    })
    .await
}
