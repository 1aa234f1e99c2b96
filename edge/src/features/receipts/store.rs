//! Reads receipts. Each is the numbered movement together with any corrections of it, and belongs to
//! whoever its payment does.

use bursar_shared::api::{Page, PageQuery};
use bursar_shared::billing::Purchase;
use bursar_shared::books::{Calendar, MovementKind};
use bursar_shared::id::PlayerId;
use bursar_shared::receipts::{PaymentReceipt, ReceiptKind, ReceiptNumber, description};

use crate::Result;
use crate::kernel::error::internal_error;
use crate::kernel::http::Html;
use crate::kernel::storage::{BrandDb, Listing, Row, joined};
use crate::money::books::{StoredCalendar, movements};

const COLUMNS: &str = "SELECT m.seq, m.kind, m.number, m.payment_id, m.happened_at, m.currency, m.gross,
      m.is_deposit, m.tax_rate, m.country, m.provider, m.reference, p.player, p.plan, p.bought,
      (SELECT abs(sum(gross)) FROM movements
       WHERE brand_id = :brand AND payment_id = p.id AND key = m.key) AS amount,
      (SELECT abs(sum(tax)) FROM movements
       WHERE brand_id = :brand AND payment_id = p.id AND key = m.key) AS tax,
      (SELECT number FROM movements INDEXED BY movements_by_payment
       WHERE brand_id = :brand AND payment_id = p.id AND key = 'sale' AND number IS NOT NULL) AS of_sale,
      (SELECT name FROM plans WHERE brand_id = :brand AND code = p.plan) AS plan_name,
      (SELECT details ->> 'quantity' FROM checkouts WHERE brand_id = :brand AND details IS NOT NULL
         AND coalesce(payment_reference, reference) = +p.reference) AS quantity";

const OF_PAYMENTS: &str = joined!(
    COLUMNS,
    "FROM payments p CROSS JOIN movements m INDEXED BY movements_by_payment
       ON m.brand_id = p.brand_id AND m.payment_id = p.id AND m.number IS NOT NULL"
);

const BY_NUMBER: &str = joined!(
    COLUMNS,
    "FROM movements m CROSS JOIN payments p ON +p.brand_id = m.brand_id AND p.id = m.payment_id"
);

/// Newest first.
pub async fn of_player(
    db: &BrandDb,
    player: &PlayerId,
    page: &PageQuery,
) -> Result<Page<PaymentReceipt>> {
    let calendar = StoredCalendar::load(db).await?.calendar;
    let listing =
        Listing::new(db, OF_PAYMENTS, "m.seq").with("p.brand_id = :brand AND p.player = ?", player);
    let rows: Page<Row> = listing.page(page).await?;
    rows.try_map(|it| read(&it, &calendar))
}

/// The page to print. Another player's is not found.
pub async fn page_for(db: &BrandDb, player: &PlayerId, number: &ReceiptNumber) -> Result<Html> {
    page(db, Some(player), number).await
}

pub(super) async fn page(
    db: &BrandDb,
    player: Option<&PlayerId>,
    number: &ReceiptNumber,
) -> Result<Html> {
    let stored = StoredCalendar::load(db).await?;
    let (kind, number) = number.parts();
    let query = Listing::new(db, BY_NUMBER, "m.seq")
        .with("m.kind = ?", &kind)
        .with("m.number = ?", &number)
        .filter("+p.player = ?", &player);
    let row: Row = db.query(query.newest(1)).await?.found("receipt")?;
    Ok(Html(
        read(&row, &stored.calendar)?.to_html(&stored.brand_name, &stored.policy),
    ))
}

fn read(row: &Row, calendar: &Calendar) -> Result<PaymentReceipt> {
    let kind = row.get("kind")?;
    let is_sale = kind == MovementKind::Sale;
    let of_sale = row.get::<Option<u64>>("of_sale")?.filter(|_| !is_sale);
    let (first, amount) = (row.money("gross")?.abs(), row.money("amount")?);
    let is_void = amount.minor_units() == 0 && first != amount;
    let tax = movements::optional_money(row, "tax")?.filter(|_| !is_void);
    let (plan_name, bought): (Option<String>, Option<Purchase>) =
        (row.get("plan_name")?, row.get("bought")?);
    let plan_name = plan_name.map(|name| match bought {
        Some(Purchase::Upgrade) => format!("Upgrade to {name}"),
        Some(Purchase::SetUpFee) => format!("Set-up fee for {name}"),
        _ => name,
    });
    Ok(PaymentReceipt {
        number: ReceiptNumber::new(kind, row.get("number")?).ok_or_else(internal_error)?,
        kind: if is_sale {
            ReceiptKind::Receipt
        } else {
            ReceiptKind::CreditNote
        },
        payment: row.get("payment_id")?,
        credits: of_sale.and_then(|it| ReceiptNumber::new(MovementKind::Sale, it)),
        is_void,
        date: calendar.date_at(row.get("happened_at")?),
        happened_at: row.get("happened_at")?,
        player: row.get("player")?,
        plan: row.get("plan")?,
        description: description(
            plan_name.as_deref(),
            row.get("quantity")?,
            row.flag("is_deposit")?,
        ),
        amount: if is_void { first } else { amount },
        tax,
        tax_rate: tax.and(row.get("tax_rate")?),
        country: row.get("country")?,
        provider: row.get("provider")?,
        reference: row.get("reference")?,
    })
}
