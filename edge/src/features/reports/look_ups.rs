//! Asks providers for what a sale's event did not tell.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::billing::{Fact, References};

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::kernel::commit::Commit;
use crate::kernel::storage::{BrandDb, InstallDb};
use crate::money::billing::{Source, StoredBooks};
use crate::money::books::look_ups::{self, LookUp};
use crate::money::connections::StoredConnection;

/// Sales that are looked at in one run. Most turn out to lack nothing by then.
const SLICE: u32 = 10;

pub(super) async fn look_up_due(db: &InstallDb) -> Result<()> {
    let mut outcome = Ok(());
    for row in &db.query(look_ups::claim(SLICE)).await?.0 {
        let db = &db.in_brand_of(row)?;
        if let Some(wanted) = look_ups::still_lacking(db, row).await? {
            outcome = outcome.and(look_up(db, &wanted).await);
        }
    }
    outcome
}

async fn look_up(db: &BrandDb, wanted: &LookUp) -> Result<()> {
    let read = async {
        let connection =
            StoredConnection::serving(db, wanted.provider, wanted.connection.as_ref()).await?;
        let facts = gateway(wanted.provider)?
            .read_particulars(&db.app, &connection, wanted)
            .await?;
        Ok::<_, ApiError>((connection, facts))
    };
    match read.await {
        Ok((connection, facts)) => record(db, &connection, &facts).await,
        Err(cause) if cause.code == ErrorCode::Internal => Err(cause),
        // The month's page shows what is still not known, and reconciliation tells of a provider that is down.
        Err(cause) => {
            db.app.log.warn("A sale was not looked up.", &cause);
            Ok(())
        }
    }
}

async fn record(db: &BrandDb, connection: &StoredConnection, facts: &[Fact]) -> Result<()> {
    if facts.is_empty() {
        return Ok(());
    }
    db.transact(async || {
        let mut stored = StoredBooks::load(db, References::of(facts)).await?;
        let mut news = stored.books.news(facts);
        let recorded = &stored.books.payments;
        news.retain(|fact| {
            recorded
                .iter()
                .any(|it| Some(&it.reference) == fact.payment())
        });
        if news.is_empty() {
            return Ok((Commit::default(), ()));
        }
        let update = stored.apply(db, &news).await?;
        Ok((
            Source::of(connection).commit(&stored, &update, "a look-up"),
            (),
        ))
    })
    .await
}
