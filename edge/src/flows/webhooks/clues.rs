//! Who paid, and how much, for telling events apart and for finding them by the payer's address.

use bursar_shared::console::{Clues, WithClues, payer_email};
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{BrandId, EventId};
use bursar_shared::webhooks::{Amounts, Delivery};
use serde_json::Value;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallDb, Row, sql};

const SLICE: u32 = 200;

/// As it is stored: empty if the body has no address.
pub(super) fn payer_digest(brand: BrandId, body: &Value) -> String {
    let digest = payer_email(body).map(|it| it.digest(&platform::config().digest_key, brand));
    digest.map(|it| it.to_string()).unwrap_or_default()
}

/// Null if it is gone, or cannot be read. A list is no place to fail for that.
fn body_of(app: &App, id: &str, row: &Row) -> Result<Value> {
    let bytes =
        (row.get::<Option<Encrypted>>("delivery")?).and_then(|it| app.decrypt(id, &it).ok());
    let delivery = bytes.and_then(|it| Delivery::from_bytes(&it));
    Ok((delivery.and_then(|it| serde_json::from_slice(&it.body).ok())).unwrap_or_default())
}

pub(super) async fn add_to<T>(
    db: &BrandDb,
    events: Vec<T>,
    id_of: fn(&T) -> &EventId,
) -> Result<Vec<WithClues<T>>> {
    // A renewal does not say who pays, and its subscription's own events do.
    let query = sql!(
        "SELECT e.id, e.amounts, p.id AS payment, p.amount, p.currency, s.id AS source, s.delivery
         FROM json_each(?1) n CROSS JOIN webhook_events e
         LEFT JOIN payments p ON p.brand_id = :brand AND p.reference = e.payment_reference
         LEFT JOIN webhook_events s ON +s.brand_id = :brand AND s.seq = CASE
           WHEN e.status <> 'held' THEN NULL
           WHEN e.payer_digest <> '' THEN e.seq
           ELSE (SELECT o.seq FROM webhook_events o INDEXED BY webhook_events_by_subscription
                 WHERE o.brand_id = :brand AND o.subscription_id = e.subscription_id
                   AND o.payer_digest <> '' AND o.delivery IS NOT NULL LIMIT 1) END
         WHERE +e.brand_id = :brand AND e.id = n.value",
        events.iter().map(id_of).collect::<Vec<_>>(),
    );
    let rows = db.query(query).await?;
    let with_clues = |event: T| {
        let row = rows
            .0
            .iter()
            .find(|row| row.optional("id") == **id_of(&event));
        let clues = row.map(|row| read(&db.app, row)).transpose()?;
        Ok(WithClues {
            event,
            clues: clues.unwrap_or_default(),
        })
    };
    events.into_iter().map(with_clues).collect()
}

fn read(app: &App, row: &Row) -> Result<Clues> {
    let amounts: Option<Amounts> = row.json("amounts")?;
    let mut clues = Clues {
        payment: row.get("payment")?,
        amount: amounts.map(|it| it.received.unwrap_or(it.asked)),
        ..Clues::default()
    };
    if clues.payment.is_some() {
        clues.amount = Some(row.money("amount")?);
    }
    if let Some(source) = row.get::<Option<String>>("source")? {
        clues.note_payer(&body_of(app, &source, row)?);
    }
    Ok(clues)
}

/// Makes the events that an earlier release stored findable by their payers.
pub(super) async fn note_earlier_payers(db: &InstallDb) -> Result<()> {
    let unread = sql!(
        across(DUE_WORK),
        "SELECT id, brand_id, delivery FROM webhook_events INDEXED BY webhook_events_without_payer
         WHERE payer_digest IS NULL AND delivery IS NOT NULL AND status <> 'rejected' LIMIT ?1",
        SLICE
    );
    let mut digests = Vec::new();
    for row in db.query(unread).await?.0 {
        let id: String = row.get("id")?;
        let digest = payer_digest(row.get("brand_id")?, &body_of(&db.app, &id, &row)?);
        digests.push([id, digest]);
    }
    if digests.is_empty() {
        return Ok(());
    }
    // One whose body has gone meanwhile may be an erased player's.
    let note = sql!(
        across(DUE_WORK),
        "UPDATE webhook_events SET payer_digest = n.value ->> 1 FROM json_each(?1) n
         WHERE webhook_events.id = n.value ->> 0 AND delivery IS NOT NULL",
        digests
    );
    db.query(note).await.map(drop)
}
