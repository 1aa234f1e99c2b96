//! Reads what an arrival bears on, in one batch, and has its gateway examine it.

use bursar_shared::api::Reference;
use bursar_shared::billing::{BillingUpdate, References};
use bursar_shared::metrics::Series;
use bursar_shared::webhooks::{Reading, Receipt, Trigger, check_stated};

use super::intake::Intake;
use super::log::StoredEvent;
use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::gateways::interface::{Arrival, Claimed, Claims, Examination, Verdict};
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Rows, Statement, counters};
use crate::money::billing::StoredBooks;
use crate::money::connections::StoredConnection;

const OWN_VALUE: &str = "own_value";

/// For a delivery, whose brand is not known until its connection is read. Gives that brand's storage.
pub(super) async fn take_delivery(db: &InstallDb, arrival: &Arrival) -> Result<(BrandDb, Receipt)> {
    db.transact(async || {
        let (reads, claimed) = reads_for(arrival)?;
        let bind = |read| StoredConnection::in_its_brand(&arrival.connection, read);
        let rows = db.batch_all(reads.into_iter().map(bind).collect()).await?;
        let connection = rows.first().and_then(|it| it.0.first());
        let db = db.in_brand_of(connection.ok_or_else(StoredConnection::missing)?)?;
        let (part, receipt) = decide(&db, arrival, claimed, rows).await?;
        let mut commit = Commit::default();
        commit.include(db.brand(), part);
        Ok((commit, (db, receipt)))
    })
    .await
}

/// Examines an arrival, and saves what it comes to.
pub async fn take_in(db: &BrandDb, arrival: &Arrival) -> Result<Receipt> {
    db.transact(async || examine(db, arrival).await).await
}

pub(super) async fn examine(db: &BrandDb, arrival: &Arrival) -> Result<(Commit, Receipt)> {
    let (reads, claimed) = reads_for(arrival)?;
    decide(db, arrival, claimed, db.batch_all(reads).await?).await
}

type ClaimedReading = Option<(Reading, References, Option<Reference>)>;

/// The connection, the logged event and, if the body claims facts, their books.
fn reads_for(arrival: &Arrival) -> Result<(Vec<Statement>, ClaimedReading)> {
    let Claims {
        reading,
        checkout,
        own_query,
    } = gateway(arrival.provider)?.claims(arrival);
    let connection = StoredConnection::find(&arrival.connection);
    let mut reads = vec![
        match own_query {
            Some(query) => connection.with_column(OWN_VALUE, query),
            None => connection,
        },
        StoredEvent::find_genuine(&arrival.connection, &arrival.envelope.event_id),
    ];
    let claimed = reading.map(|reading| {
        let mut references = References::of(reading.facts());
        let assigned = arrival.assignment.as_ref().and_then(|it| it.plan.as_ref());
        references.plans.extend(assigned.map(ToString::to_string));
        reads.push(StoredBooks::query_with(&references, checkout.as_ref()));
        (reading, references, checkout)
    });
    Ok((reads, claimed))
}

async fn decide(
    db: &BrandDb,
    arrival: &Arrival,
    claimed: ClaimedReading,
    rows: Vec<Rows>,
) -> Result<(Commit, Receipt)> {
    let mut rows = rows.into_iter();
    let [connection_rows, event, books] = std::array::from_fn(|_| rows.next().unwrap_or_default());
    let connection: StoredConnection = connection_rows.found("connection")?;
    if connection.provider() != arrival.provider {
        return Err(StoredConnection::missing());
    }
    let logged: Option<StoredEvent> = event.first()?;

    let mut commit = Commit::default();
    let examination = Examination {
        db,
        connection: &connection,
        arrival,
        logged: StoredEvent::state_of(logged.as_ref()),
        claimed: claimed.map(|(reading, references, checkout)| Claimed {
            reading,
            references,
            checkout,
            rows: books,
        }),
        own_value: connection_rows.only()?.optional(OWN_VALUE),
        commit: &mut commit,
    };
    let mut verdict = gateway(arrival.provider)?.examine(examination).await?;
    if let (Some(stated), Verdict::Genuine(it)) = (arrival.stated_amount, &verdict) {
        check_stated(stated, it.amounts)?;
    }

    if let (Some(assignment), Verdict::Genuine(it)) = (&arrival.assignment, &mut verdict)
        && let (Reading::Facts(facts), Some(stored)) = (&mut it.reading, &it.books)
    {
        assignment.confirm(facts, &stored.books, platform::now())?;
    }

    let mut update = BillingUpdate::default();
    if let Verdict::Genuine(it) = &mut verdict
        && let (Reading::Facts(facts), Some(stored)) = (&it.reading, &mut it.books)
    {
        update = stored.apply(db, facts).await?;
    }

    let intake = Intake {
        app: &db.app,
        arrival,
        connection,
        logged,
        commit,
    };
    let (mut commit, receipt) = match verdict {
        Verdict::Rejected(rejection) => intake.reject(rejection),
        Verdict::Repeat => intake.repeat()?,
        Verdict::Genuine(interpretation) => intake.conclude(&interpretation, &update),
    };
    if arrival.trigger == Trigger::Delivery {
        let labels = [
            ("brand", &*db.brand().to_string()),
            ("provider", arrival.provider.as_str()),
            ("outcome", receipt.outcome.as_str()),
        ];
        commit.write(counters::metric(Series::Deliveries, &labels));
    }
    Ok((commit, receipt))
}
