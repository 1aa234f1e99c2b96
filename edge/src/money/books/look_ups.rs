//! Which sales lack something that their provider could tell, and when to ask.

use bursar_shared::api::Reference;
use bursar_shared::connections::Provider;
use bursar_shared::id::ConnectionId;
use bursar_shared::providers::Fees;
use bursar_shared::time::{Span, Timestamp};

use crate::Result;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallStatement, Row, sql, update};

pub(super) const FIRST_WAIT: Span = Span::minutes(5);

/// The waits between them grow fourfold from 20 minutes, so the last is after about three weeks.
const MOST_TRIES: u32 = 7;

pub struct LookUp {
    pub provider: Provider,
    pub connection: Option<ConnectionId>,
    pub payment: Reference,
    /// The provider's id for the subscription that it renewed.
    pub subscription: Option<Reference>,
    pub paid_at: Timestamp,
    pub lacks_fee: bool,
    /// It is only asked for where the brand has tax rates, since that costs a call for each payer.
    pub lacks_country: bool,
}

/// Puts off the next try of each first, so that one which fails does not block the rest. The newest go
/// first, ahead of the history that an upgrade leaves.
pub fn claim(most: u32) -> InstallStatement {
    sql!(
        across(DUE_WORK),
        "UPDATE movements SET look_ups = look_ups + 1, look_up_at = iif(look_ups + 1 < ?3,
           strftime('%Y-%m-%dT%H:%M:%fZ', ?1, (20 << 2 * look_ups) || ' minutes'), NULL)
         WHERE seq IN (
           SELECT seq FROM movements WHERE look_up_at <= ?1 ORDER BY look_up_at DESC LIMIT ?2)
         RETURNING brand_id, seq",
        platform::now(),
        most,
        MOST_TRIES,
    )
}

/// For a row that `claim` gave. `None` ends its tries, as there is nothing left to ask.
pub async fn still_lacking(db: &BrandDb, claimed: &Row) -> Result<Option<LookUp>> {
    let seq: u64 = claimed.get("seq")?;
    let query = sql!(
        "SELECT p.provider, p.connection_id, p.reference, p.paid_at,
           (SELECT reference FROM subscriptions
            WHERE +brand_id = :brand AND id = p.subscription_id AND kind = 'recurring') AS subscription,
           NOT EXISTS (SELECT 1 FROM movements WHERE brand_id = :brand AND payment_id = p.id
             AND key = 'sale' AND fee IS NOT NULL) AS lacks_fee,
           m.coins IS NULL AS lacks_coins,
           m.country IS NULL AND NOT m.is_deposit AND EXISTS (SELECT 1 FROM brands WHERE id = :brand
             AND json_array_length(settings, '$.books_policy.tax_rates') > 0) AS lacks_country,
           NOT EXISTS (SELECT 1 FROM closed_months WHERE brand_id = :brand
             AND ends_at > m.booked_at AND starts_at <= m.booked_at) AS is_open
         FROM movements m CROSS JOIN payments p
         WHERE +m.brand_id = :brand AND m.seq = ?1 AND +p.brand_id = :brand AND p.id = m.payment_id",
        seq,
    );
    if let Some(row) = db.query(query).await?.0.first() {
        let provider: Provider = row.get("provider")?;
        let (can, is_open) = (provider.capabilities(), row.flag("is_open")?);
        let look_up = LookUp {
            provider,
            connection: row.get("connection_id")?,
            payment: row.get("reference")?,
            subscription: row.get("subscription")?,
            paid_at: row.get("paid_at")?,
            lacks_fee: can.fees == Fees::Stated && row.flag("lacks_fee")?,
            lacks_country: is_open && row.flag("lacks_country")?,
        };
        let lacks_coins = is_open && can.states_coins && row.flag("lacks_coins")?;
        if look_up.lacks_fee || look_up.lacks_country || lacks_coins {
            return Ok(Some(look_up));
        }
    }
    let never: Option<Timestamp> = None;
    db.query(update!("movements" { look_up_at: never } where { seq: seq }))
        .await?;
    Ok(None)
}
