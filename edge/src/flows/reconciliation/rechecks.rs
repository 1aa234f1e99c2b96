//! Reads again the payments that version 0.1.0 booked at their price, whatever arrived. What cannot
//! be corrected is listed for the owner.

use bursar_shared::api::{ApiError, ErrorCode, Reference};
use bursar_shared::billing::{PaymentStatus, References};
use bursar_shared::connections::Provider;
use bursar_shared::id::{ConnectionId, PaymentId};
use bursar_shared::money::Money;
use bursar_shared::recheck::{LISTED_FOR, problem};
use bursar_shared::time::{Span, Timestamp};
use bursar_shared::webhooks::Trigger;

use super::compare_sales;
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::Sale;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, InstallDb, InstallStatement, Row, Statement, sql};
use crate::money::billing::{Source, StoredBooks};
use crate::money::connections::StoredConnection;

const SLICE: u32 = 5;
/// Claiming one puts it off for this long, so that one which fails does not block the rest.
const LEASE: Span = Span::hours(1);

struct Recheck {
    payment: PaymentId,
    reference: Reference,
    provider: Provider,
    connection: Option<ConnectionId>,
    status: PaymentStatus,
    booked: Money,
}

impl FromRow for Recheck {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            payment: row.get("id")?,
            reference: row.get("reference")?,
            provider: row.get("provider")?,
            connection: row.get("connection_id")?,
            status: row.get("status")?,
            booked: row.money("booked")?,
        })
    }
}

pub(super) async fn recheck_due(db: &InstallDb) -> Result<()> {
    let now = platform::now();
    let claim = sql!(
        across(DUE_WORK),
        "UPDATE payment_rechecks SET check_at = iif(listed_at < ?4, NULL, ?2)
         WHERE seq IN (
           SELECT seq FROM payment_rechecks WHERE check_at <= ?1 ORDER BY check_at LIMIT ?3)
         RETURNING brand_id, payment_id",
        now,
        now + LEASE,
        SLICE,
        now - LISTED_FOR,
    );
    let mut outcome = Ok(());
    for row in &db.query(claim).await?.0 {
        outcome = outcome.and(recheck(&db.in_brand_of(row)?, &row.get("payment_id")?).await);
    }
    outcome
}

async fn recheck(db: &BrandDb, payment: &PaymentId) -> Result<()> {
    let query = sql!(
        "SELECT p.id, p.reference, p.provider, p.connection_id, p.status, p.currency, r.booked
         FROM payment_rechecks r CROSS JOIN payments p
         WHERE r.brand_id = :brand AND r.payment_id = ?1
           AND +p.brand_id = :brand AND p.id = r.payment_id",
        payment,
    );
    let Some(it) = db.query(query).await?.first::<Recheck>()? else {
        return db.query(close(payment)).await.map(drop);
    };
    let (provider, booked) = (it.provider, it.booked);
    if !provider.capabilities().lists_sales {
        let problem = format!(
            "It was accepted with only part of it paid, and booked as {booked}. \
             {} does not tell how much arrived.",
            provider.title()
        );
        return db.query(list(payment, &problem)).await.map(drop);
    }
    let read = async {
        let connection = StoredConnection::serving(db, provider, it.connection.as_ref()).await?;
        let sale = (gateway(provider)?.read_sale(&db.app, &connection, &it.reference)).await?;
        Ok::<_, ApiError>((connection, sale))
    };
    let unread = match read.await {
        // Its payment may have been confirmed too late, which is the owner's to decide.
        Ok((connection, sale)) if it.status == PaymentStatus::Failed => {
            compare_sales(db, &connection, &[sale], Trigger::Check).await?;
            return db.query(close(payment)).await.map(drop);
        }
        Ok((connection, sale)) => match sale.received() {
            Some(received) => return correct(db, &connection, &it, &*sale, received).await,
            None => format!("{} does not say how much did.", provider.title()),
        },
        Err(cause) if cause.code == ErrorCode::Internal => return Err(cause),
        Err(cause) => cause.to_string(),
    };
    let note = sql!(
        "UPDATE payment_rechecks SET problem = ?2, listed_at = coalesce(listed_at, ?3)
         WHERE brand_id = :brand AND payment_id = ?1",
        payment,
        (it.status != PaymentStatus::Failed)
            .then(|| format!("It was booked as {booked}, and less may have arrived. {unread}")),
        platform::now(),
    );
    db.query(note).await.map(drop)
}

async fn correct(
    db: &BrandDb,
    connection: &StoredConnection,
    it: &Recheck,
    sale: &dyn Sale,
    received: Money,
) -> Result<()> {
    db.transact(async || {
        let references = References {
            payments: [it.reference.clone()].into(),
            ..References::default()
        };
        let mut stored = StoredBooks::load(db, references).await?;
        let facts = sale.measure(&stored.books);
        let update = stored.apply(db, &facts).await?;
        // Posting works the subscription out afresh, by a plan that may have been edited since.
        let shortens_access = update.subscriptions.iter().any(|revision| {
            (revision.before.as_ref())
                .is_some_and(|it| revision.after.access_until < it.access_until)
        });
        let is_posted = !facts.is_empty() && !shortens_access;
        let mut commit = Commit::default();
        if is_posted {
            Source::of(connection).write(&mut commit, &stored, &update);
        }
        let revised = (update.payments.iter().filter(|_| is_posted)).map(|it| &it.after);
        let payment = (revised.chain(&stored.books.payments)).find(|p| p.reference == it.reference);
        commit.write(
            match payment.and_then(|now| problem(it.booked, received, now)) {
                Some(problem) => list(&it.payment, &problem),
                None => close(&it.payment),
            },
        );
        Ok((commit, ()))
    })
    .await
}

fn close(payment: &PaymentId) -> Statement {
    sql!(
        "DELETE FROM payment_rechecks WHERE brand_id = :brand AND payment_id = ?1",
        payment
    )
}

fn list(payment: &PaymentId, problem: &str) -> Statement {
    sql!(
        "UPDATE payment_rechecks SET problem = ?2, listed_at = ?3, is_suspect = 1, check_at = NULL
         WHERE brand_id = :brand AND payment_id = ?1",
        payment,
        problem,
        platform::now(),
    )
}

/// Those that there is no cause to doubt share one alert, since a store that is gone has many.
pub(super) fn listed(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT r.brand_id, iif(r.is_suspect, r.payment_id, '') AS subject,
           iif(r.is_suspect, 'Payment ' || p.reference || ': ' || r.problem,
             'Payments that were booked at their price, and could not be read again: ' ||
             count(*) || '.') AS message
         FROM payment_rechecks r INDEXED BY payment_rechecks_listed
           CROSS JOIN payments p ON p.id = r.payment_id
         WHERE r.listed_at > ?1 AND r.problem IS NOT NULL
         GROUP BY r.brand_id, subject",
        now - LISTED_FOR,
    )
}
