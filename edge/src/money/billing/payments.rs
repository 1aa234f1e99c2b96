//! Reads payments.

use bursar_shared::api::{ExportQuery, Page, PageQuery};
use bursar_shared::billing::{PaidPeriod, Payment, PaymentQuery, PaymentState};
use bursar_shared::console::PaymentFilters;
use bursar_shared::id::{PaymentId, PlayerId, SubscriptionId};
use bursar_shared::money::Currency;

use crate::Result;
use crate::identity::brands::BRAND;
use crate::kernel::http::{Disclosed, Download, Query, Reply, Tenant};
use crate::kernel::offers::Search;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, sql};

const EXPORT_PAGE: usize = 1000;

/// The payment `p` as JSON that reads as a `PaymentState`.
pub const PAYMENT_STATE: &str = "json_object(
    'reference', p.reference, 'subscription_reference', p.subscription_reference,
    'player', p.player, 'plan', p.plan, 'status', p.status, 'amount', p.amount, 'asked', p.asked,
    'refunded', p.refunded, 'currency', p.currency, 'dispute', p.dispute, 'paid_at', p.paid_at,
    'pending_reason', p.pending_reason, 'awaits_owner', p.awaits_owner, 'bought', p.bought,
    'period_starts_at', p.period_starts_at, 'period_ends_at', p.period_ends_at,
    'passed_to', p.passed_to, 'provider', p.provider)";

impl FromRow for PaymentState {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            reference: row.get("reference")?,
            subscription_reference: row.get("subscription_reference")?,
            player: row.get("player")?,
            plan: row.get("plan")?,
            status: row.get("status")?,
            pending_reason: row.get("pending_reason")?,
            awaits_owner: row.flag("awaits_owner")?,
            amount: row.money("amount")?,
            asked: match row.get::<Option<i64>>("asked")? {
                Some(_) => row.money("asked")?,
                None => row.money("amount")?,
            },
            refunded: row.money("refunded")?,
            dispute: row.get("dispute")?,
            paid_at: row.get("paid_at")?,
            bought: row.get("bought")?,
            period: match row.get("period_starts_at")? {
                Some(starts_at) => Some(PaidPeriod {
                    starts_at,
                    ends_at: row.get("period_ends_at")?,
                    passed_to: row.get("passed_to")?,
                }),
                None => None,
            },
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
            details: row.json::<Option<_>>("details")?.unwrap_or_default(),
        })
    }
}

fn as_recorded(db: &BrandDb) -> Listing {
    let select = "SELECT p.*, s.id AS subscription, (
          SELECT c.details FROM checkouts c WHERE c.brand_id = p.brand_id AND c.details IS NOT NULL
            AND coalesce(c.payment_reference, c.reference) IN (p.reference, p.subscription_reference)
        ) AS details FROM payments p
        LEFT JOIN subscriptions s ON s.brand_id = p.brand_id AND s.id = p.subscription_id";
    Listing::new(db, select, "p.seq")
}

/// By date, since an import records payments long after they were made.
pub fn listing(db: &BrandDb, query: &PaymentQuery) -> Listing {
    as_recorded(db)
        .sorted_by(
            "p.paid_at",
            "SELECT paid_at FROM payments WHERE +brand_id = :brand AND seq = ?",
        )
        .by("p.subscription_id = ?", &query.subscription)
        .by("p.player = ?", &query.player)
        .by("p.dispute = ?", &query.dispute)
}

pub async fn list_payments(
    tenant: Tenant,
    Query(query): Query<PaymentQuery>,
    Query(filters): Query<PaymentFilters>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Payment>>> {
    let listing = listing(&tenant.db, &query)
        .filter("p.paid_at >= ?", &filters.from)
        .filter("p.paid_at < ?", &filters.to)
        .filter("+p.status = ?", &filters.status)
        .filter("+p.provider = ?", &filters.provider)
        .filter("+p.plan = ?", &filters.plan)
        .filter("+p.currency = ?", &filters.currency);
    Ok(Reply::new(&listing.page(&page).await?))
}

/// For the bookkeeper: every payment, oldest first.
pub async fn export(
    tenant: Tenant,
    Query(query): Query<ExportQuery>,
) -> Result<Disclosed<Download>> {
    let all = listing(&tenant.db, &PaymentQuery::default());
    let page: Page<Payment> = all.oldest_first(query.cursor.as_ref(), EXPORT_PAGE).await?;
    let audited = tenant.audit_read(BRAND.of(&tenant.brand())).await?;
    Ok(audited.disclose(Download {
        content_type: "text/csv; charset=utf-8",
        file_name: "payments.csv",
        body: Payment::to_csv(&page.items, query.cursor.is_none()),
        next_cursor: page.next_cursor,
        last_seq: None,
    }))
}

pub fn find(db: &BrandDb, id: &PaymentId) -> Statement {
    as_recorded(db).with("p.id = ?", id).newest(1)
}

/// That of a subscription's latest payment, if it has had one.
pub async fn currency_of(db: &BrandDb, subscription: &SubscriptionId) -> Result<Option<Currency>> {
    let latest = sql!(
        "SELECT currency FROM payments WHERE brand_id = :brand AND subscription_id = ?1
         ORDER BY paid_at DESC LIMIT 1",
        subscription
    );
    (db.query(latest).await?.0.first())
        .map(|row| row.get("currency"))
        .transpose()
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'payment' AS kind, id, reference AS title, player AS detail FROM payments
         WHERE (brand_id = :brand AND id = ?1) OR (brand_id = :brand AND reference = ?1) LIMIT ?2",
        search.text,
        search.limit,
    )
}

pub(super) fn of_player(db: &BrandDb, player: &PlayerId) -> Listing {
    as_recorded(db).with("p.player = ?", player)
}
