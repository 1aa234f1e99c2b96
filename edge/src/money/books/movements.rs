//! Reads movements.

use bursar_shared::billing::PayerCountry;
use bursar_shared::books::{BookedMovement, Calendar, ReceiptNumber};
use bursar_shared::money::Money;
use bursar_shared::time::Timestamp;
use serde_json::json;

use crate::Result;
use crate::kernel::offers::ExportPart;
use crate::kernel::storage::{BrandDb, Listing, Row};

/// Those that are booked from `from` until just before `to`, by their dates.
pub fn between(db: &BrandDb, from: Option<Timestamp>, to: Option<Timestamp>) -> Listing {
    let select = "SELECT *, gross - coalesce(fee, 0) AS net FROM movements";
    Listing::new(db, select, "seq")
        .sorted_by(
            "booked_at",
            "SELECT booked_at FROM movements WHERE +brand_id = :brand AND seq = ?",
        )
        .filter("booked_at >= ?", &from)
        .filter("booked_at < ?", &to)
}

pub fn read(row: &Row, calendar: &Calendar) -> Result<BookedMovement> {
    let kind = row.get("kind")?;
    Ok(BookedMovement {
        seq: row.get("seq")?,
        kind,
        is_correction: row.flag("is_correction")?,
        is_deposit: row.flag("is_deposit")?,
        date: calendar.date_at(row.get("booked_at")?),
        happened_at: row.get("happened_at")?,
        concerns: row.get("concerns")?,
        provider: row.get("provider")?,
        reference: row.get("reference")?,
        payment: row.get("payment_id")?,
        payment_reference: row.get("payment_reference")?,
        receipt: (row.get::<Option<_>>("number")?).and_then(|it| ReceiptNumber::new(kind, it)),
        player: row.get("player")?,
        plan: row.get("plan")?,
        gross: row.money("gross")?,
        fee: optional_money(row, "fee")?,
        net: row.money("net")?,
        tax: optional_money(row, "tax")?,
        tax_rate: (!row.flag("is_deposit")?)
            .then_some(row.get("tax_rate")?)
            .flatten(),
        country: country(row)?,
        coins: row.json("coins")?,
    })
}

pub fn optional_money(row: &Row, column: &str) -> Result<Option<Money>> {
    (row.get::<Option<i64>>(column)?.map(|_| row.money(column))).transpose()
}

fn country(row: &Row) -> Result<Option<PayerCountry>> {
    let (code, source): (Option<_>, Option<_>) = (row.get("country")?, row.get("country_source")?);
    Ok((code.zip(source)).map(|(code, source)| PayerCountry { source, code }))
}

/// The country is all that the books hold about a player beyond their payments.
pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 32,
        name: "payment_country",
        rows: |db, player| {
            let select = "SELECT p.seq, p.id, m.country, m.country_source FROM payments p
                CROSS JOIN movements m ON m.brand_id = p.brand_id AND m.payment_id = p.id
                  AND m.kind = 'sale' AND NOT m.is_correction AND m.country IS NOT NULL";
            Listing::new(db, select, "p.seq").with("p.player = ?", player)
        },
        read: |_, row| Ok(json!({ "payment": row.optional("id"), "country": country(row)? })),
    }
}
