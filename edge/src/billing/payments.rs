//! Reads payments.

use bursar_shared::api::{ExportQuery, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::billing::{Payment, PaymentQuery, PaymentState};
use bursar_shared::id::PaymentId;

use crate::Result;
use crate::brands::Brand;
use crate::http::{Download, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement};

const EXPORT_PAGE: usize = 1000;

impl FromRow for PaymentState {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            reference: row.get("reference")?,
            subscription_reference: row.get("subscription_reference")?,
            player: row.get("player")?,
            plan: row.get("plan")?,
            status: row.get("status")?,
            amount: row.money("amount")?,
            refunded: row.money("refunded")?,
            dispute: row.get("dispute")?,
            paid_at: row.get("paid_at")?,
        })
    }
}

impl FromRow for Payment {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            provider: row.get("provider")?,
            subscription: row.get("subscription")?,
            state: PaymentState::from_row(row)?,
        })
    }
}

pub fn listing(brand: Brand, query: &PaymentQuery) -> Listing {
    let select = "SELECT p.*, s.id AS subscription FROM payments p
        LEFT JOIN subscriptions s ON s.brand_id = p.brand_id AND s.id = p.subscription_id";
    Listing::new(select, "p.seq")
        .with("p.brand_id = ?", &brand)
        .by("p.subscription_id = ?", &query.subscription)
        .by("p.player = ?", &query.player)
        .by("p.dispute = ?", &query.dispute)
}

pub async fn list_payments(
    tenant: Tenant,
    Query(query): Query<PaymentQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Payment>>> {
    let listing = listing(tenant.brand, &query);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

/// For the bookkeeper: every payment, oldest first.
pub async fn export(tenant: Tenant, Query(query): Query<ExportQuery>) -> Result<Download> {
    let all = listing(tenant.brand, &PaymentQuery::default());
    let page: Page<Payment> = all
        .oldest_first(&tenant.app.db, query.cursor.as_ref(), EXPORT_PAGE)
        .await?;
    tenant
        .audit_read(Target::new("brand", &tenant.brand.id()))
        .await?;
    Ok(Download {
        content_type: "text/csv; charset=utf-8",
        file_name: "payments.csv",
        body: Payment::to_csv(&page.items, query.cursor.is_none()),
        next_cursor: page.next_cursor,
        last_seq: None,
    })
}

pub fn find(brand: Brand, id: &PaymentId) -> Statement {
    listing(brand, &PaymentQuery::default())
        .with("p.id = ?", id)
        .newest(1)
}
