//! Asks the provider how a checkout stands: on a schedule, when the app asks, and when a webhook
//! hints that something has happened.

use bursar_shared::api::Reference;
use bursar_shared::billing::{Awaited, ChargeState, Fact, PaymentStatus, References};
use bursar_shared::checkouts::{Checkout, CheckoutStatus};
use bursar_shared::id::{CheckoutId, ConnectionId};
use bursar_shared::time::Timestamp;
use bursar_shared::webhooks::Trigger;
use serde_json::json;

use super::CHECKOUT;
use super::store::{self, WITH_STATUS};
use crate::Result;
use crate::flows::{reconciliation, webhooks};
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::{Arrival, CheckoutNews};
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Path, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallDb, Statement, counters, joined, sql, update,
};
use crate::money::billing::{self, Source, StoredBooks};
use crate::money::connections::StoredConnection;

const SLICE: u32 = 10;

/// Hints are unsigned, so they can prompt only this many reads of one order in a minute.
const PROMPTS_A_MINUTE: u32 = 6;

/// For when the player comes back from the provider, ahead of its webhook.
pub async fn check(tenant: Tenant, Path(id): Path<CheckoutId>) -> Result<Committed<Checkout>> {
    let db = &tenant.db;
    let before = store::load(db, &id).await?;
    if before.status != CheckoutStatus::Completed {
        let connection = db
            .query(StoredConnection::find(&before.connection))
            .await?
            .found("connection")?;
        ask(db, &connection, &before, Trigger::Check).await?;
    }
    let decide = async || {
        let after = store::load(db, &id).await?;
        let status = |of: &Checkout| json!({ "status": of.status });
        Ok(Change::new(CHECKOUT.of(&id), Commit::default(), &after)
            .recording(&status(&before), &status(&after)))
    };
    tenant.mutate(decide).await
}

/// Reads the order that a webhook mentions, if it is one of ours and still open.
pub async fn prompt(db: &BrandDb, connection: &ConnectionId, reference: &str) -> Result<()> {
    let reads = [
        StoredConnection::find(connection),
        store::by_reference(connection, reference),
    ];
    let [connection, checkout] = db.batch(reads).await?;
    let connection: StoredConnection = connection.found("connection")?;
    let Some(checkout) = checkout
        .first::<Checkout>()?
        .filter(|it| it.status != CheckoutStatus::Completed)
    else {
        return Ok(());
    };
    // Whatever comes of this read, or if there is none, the job looks within the minute.
    let due = update!("checkouts" { check_at: platform::now() } where { id: checkout.id });
    db.query(due).await?;
    if counters::is_within_limit(db, &format!("prompts:{}", checkout.id), PROMPTS_A_MINUTE).await? {
        connection
            .note_health(db, ask(db, &connection, &checkout, Trigger::Delivery).await)
            .await?;
    }
    Ok(())
}

pub async fn follow_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let due = sql!(
        across(DUE_WORK),
        joined!(
            WITH_STATUS,
            "WHERE c.check_at <= ?1 ORDER BY c.check_at LIMIT ?2"
        ),
        now,
        SLICE
    );
    let mut result = Ok(());
    for row in &db.query(due).await?.0 {
        let (db, checkout) = (&db.in_brand_of(row)?, Checkout::from_row(row)?);
        // Put off first, so that one which keeps failing does not block the rest.
        let is_open = checkout.status != CheckoutStatus::Completed;
        let next = checkout.next_check(now);
        let look_at =
            |at: Option<Timestamp>| update!("checkouts" { check_at: at } where { id: checkout.id });
        let put_off = look_at(is_open.then(|| next.unwrap_or(Checkout::next_try(now))));
        let [_, connection] = db
            .batch([put_off, StoredConnection::find(&checkout.connection)])
            .await?;
        let mut has_answer = true;
        if let Some(connection) = connection.first::<StoredConnection>()?
            && is_open
        {
            let asked = ask(db, &connection, &checkout, Trigger::Reconcile).await;
            has_answer =
                (asked.as_ref().err()).is_none_or(|it| checkout.is_given_up_after(it, now));
            result = result.and(connection.note_health(db, asked).await);
        }
        // Nothing else would find a payment whose only webhook was lost, so only an answer ends it.
        if is_open && next.is_none() && has_answer {
            db.query(look_at(None)).await?;
        }
    }
    result
}

async fn ask(
    db: &BrandDb,
    connection: &StoredConnection,
    checkout: &Checkout,
    trigger: Trigger,
) -> Result<()> {
    match gateway(checkout.provider)?
        .follow_checkout(&db.app, connection, checkout)
        .await?
    {
        CheckoutNews::Nothing => Ok(()),
        CheckoutNews::Subscription(facts) => {
            reconciliation::repair(db, connection, &facts, trigger)
                .await
                .map(drop)
        }
        CheckoutNews::Captured(facts) => record_capture(db, connection, checkout, &facts).await,
        CheckoutNews::Declined => db.query(note_decline(&checkout.id)).await.map(drop),
        CheckoutNews::Sale(sale) => reconciliation::compare_sales(db, connection, &[sale], trigger)
            .await
            .map(drop),
        CheckoutNews::Event(body) => {
            webhooks::take_in(db, &Arrival::fetched(connection, &body, trigger))
                .await
                .map(drop)
        }
    }
}

async fn record_capture(
    db: &BrandDb,
    connection: &StoredConnection,
    checkout: &Checkout,
    facts: &[Fact],
) -> Result<()> {
    // An order can have a capture that failed beside the one that paid it.
    let charges = facts.iter().filter_map(|fact| match fact {
        Fact::Charge(charge) => Some(charge),
        _ => None,
    });
    let Some(charge) = charges.min_by_key(|it| it.state == ChargeState::Failed) else {
        return Ok(());
    };
    db.transact(async || {
        let mut stored = StoredBooks::load(db, References::of(facts)).await?;
        let mut update = stored.apply(db, facts).await?;
        // No fact says that a payment is a deposit, so the books cannot end that wait themselves.
        update.arrived.push(Awaited::purchase(&charge.payment));
        let mut commit = Source::of(connection).commit(&stored, &update, "the order's capture");
        note_payment(&checkout.id, &charge.payment, &mut commit);
        // Its webhook may have recorded it before it was known to be this checkout's.
        billing::follow_again(&mut commit, &charge.payment);
        if charge.state == ChargeState::Failed {
            commit.write(note_decline(&checkout.id));
        }
        Ok((commit, ()))
    })
    .await
}

pub fn note_payment(checkout: &CheckoutId, payment: &Reference, commit: &mut Commit) {
    // Late word of an earlier try must not replace the payment that went through.
    commit.write(sql!(
        joined!(
            "UPDATE checkouts SET payment_reference = ?2
             WHERE +brand_id = :brand AND id = ?1 AND NOT EXISTS (
               SELECT 1 FROM payments p
               WHERE p.brand_id = :brand AND p.reference = checkouts.payment_reference
                 AND p.status IN",
            PaymentStatus::RECEIVED_SQL,
            ")"
        ),
        checkout,
        payment,
    ));
}

fn note_decline(checkout: &CheckoutId) -> Statement {
    update!("checkouts" { declined_at: platform::now() } where { id: checkout })
}
