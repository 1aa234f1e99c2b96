//! Reads subscriptions.

use bursar_shared::api::{Detail, Page, PageQuery, Reference};
use bursar_shared::billing::{
    PaymentQuery, Subscription, SubscriptionDetail, SubscriptionQuery, SubscriptionRecord,
};
use bursar_shared::catalogue::{FREE_TIER, Plan};
use bursar_shared::id::{BrandId, ConnectionId, PlayerId, SubscriptionId};
use bursar_shared::time::Timestamp;

use super::payments;
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::http::{Path, Query, Reply, Tenant};
use crate::kernel::offers::{ExportPart, Search};
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Listing, Row, Statement, joined, parameter, sql, update,
};
use crate::money::connections::StoredConnection;

pub const WITH_PLANS: &str = "SELECT s.*, p.document FROM subscriptions s
    CROSS JOIN plan_documents p ON p.brand_id = s.brand_id AND p.code = s.plan";

const ITS_TIER: &str = "(SELECT tier FROM plans WHERE brand_id = :brand AND code = s.plan)";

const PAYMENTS_IN_DETAIL: usize = 100;

impl FromRow for SubscriptionRecord {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            provider: row.get("provider")?,
            state: row.whole()?,
            plan: Plan::from_row(row)?,
            created_at: row.get("created_at")?,
        })
    }
}

pub struct StoredSubscription {
    pub record: SubscriptionRecord,
    pub brand: BrandId,
    connection: Option<ConnectionId>,
}

impl FromRow for StoredSubscription {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            record: SubscriptionRecord::from_row(row)?,
            brand: row.get("brand_id")?,
            connection: row.get("connection_id")?,
        })
    }
}

impl StoredSubscription {
    pub async fn load(db: &BrandDb, id: &SubscriptionId) -> Result<Self> {
        db.query(listing(db).with("s.id = ?", id).newest(1))
            .await?
            .found("subscription")
    }

    pub async fn connection(&self, db: &BrandDb) -> Result<StoredConnection> {
        StoredConnection::serving(db, self.record.provider, self.connection.as_ref()).await
    }

    /// The provider's id for it.
    pub fn provider_reference(&self, app: &App) -> Result<Reference> {
        (self.record.state.reference.parse()).map_err(|cause| app.fault(cause))
    }

    /// When it is next compared with its provider.
    pub fn reconcile_at(&self, time: Option<Timestamp>) -> Statement {
        update!("subscriptions" { reconcile_at: time } where { id: self.record.id })
    }

    /// Puts off those that are due to be compared, so that one which fails does not block the rest.
    /// Gives `id` and `brand_id`.
    pub fn claim_for_reconciliation(until: Timestamp, limit: u32) -> InstallStatement {
        sql!(
            across(DUE_WORK),
            "UPDATE subscriptions SET reconcile_at = ?2
             WHERE seq IN (
               SELECT seq FROM subscriptions WHERE reconcile_at <= ?1 ORDER BY reconcile_at LIMIT ?3
             )
             RETURNING id, brand_id",
            platform::now(),
            until,
            limit,
        )
    }
}

/// All of them, for moving them to another player.
pub fn subscriptions_of(player: &PlayerId) -> Statement {
    sql!(
        joined!(
            WITH_PLANS,
            "WHERE s.brand_id = :brand AND s.player = ?1 ORDER BY s.seq"
        ),
        player
    )
}

/// Those of a player that have time left, and an end.
pub fn running_subscriptions(player: &PlayerId) -> Statement {
    sql!(
        joined!(
            WITH_PLANS,
            "WHERE s.brand_id = :brand AND s.player = ?1 AND s.access_until > ?2 AND s.access_until < ?3"
        ),
        player,
        platform::now(),
        Timestamp::FOR_EVER,
    )
}

/// Gives each `product` that a player has had a trial of.
pub fn tried_products(player: &PlayerId) -> Statement {
    sql!(
        "SELECT DISTINCT p.product FROM subscriptions s INDEXED BY subscriptions_tried CROSS JOIN plans p
         WHERE s.brand_id = :brand AND s.player = ?1 AND s.has_had_trial = 1
           AND p.brand_id = :brand AND p.code = s.plan",
        player,
    )
}

pub fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, WITH_PLANS, "s.seq")
}

pub async fn list_subscriptions(
    tenant: Tenant,
    Query(query): Query<SubscriptionQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Subscription>>> {
    let now = platform::now();
    let now_if = |wanted: bool| (query.active == Some(wanted)).then_some(now);
    let now_in_grace = (query.in_grace == Some(true)).then_some(now);
    let items_tier_if = |wanted: bool| (query.item == Some(wanted)).then_some(FREE_TIER);
    let records: Page<SubscriptionRecord> = listing(&tenant.db)
        .by("s.player = ?", &query.player)
        .by("s.plan = ?", &query.plan)
        .by("s.provider = ?", &query.provider)
        .filter("s.access_until > ?", &now_if(true).or(now_in_grace))
        .filter(
            "coalesce(s.paid_through, s.trial_ends_at) <= ?",
            &now_in_grace,
        )
        .filter("coalesce(s.access_until, '') <= ?", &now_if(false))
        .filter("(s.agreement IS 'active') = ?", &query.renews.map(u8::from))
        .filter(joined!(ITS_TIER, "= ?"), &items_tier_if(true))
        .filter(joined!(ITS_TIER, "<> ?"), &items_tier_if(false))
        .page(&page)
        .await?;
    Ok(Reply::new(&records.map(|record| record.view(now))))
}

pub async fn show_subscription(
    tenant: Tenant,
    Path(id): Path<SubscriptionId>,
) -> Result<Reply<Detail<SubscriptionDetail>>> {
    let its_payments = PaymentQuery {
        subscription: Some(id.clone()),
        ..PaymentQuery::default()
    };
    let reads = [
        listing(&tenant.db).with("s.id = ?", &id).newest(1),
        payments::listing(&tenant.db, &its_payments).newest(PAYMENTS_IN_DETAIL),
    ];
    let [subscription, payments] = tenant.db.batch(reads).await?;
    let record: SubscriptionRecord = subscription.found("subscription")?;
    let (state, now) = (&record.state, platform::now());
    let checks = tenant.offered_abilities(state);
    let subscription = SubscriptionDetail {
        subscription: record.view(now),
        payments: payments.all()?,
    };
    Ok(Reply::new(&Detail::new(subscription, checks)))
}

pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'subscription' AS kind, id, reference AS title, player AS detail FROM subscriptions
         WHERE (brand_id = :brand AND id = ?1) OR (brand_id = :brand AND reference = ?1) LIMIT ?2",
        search.text,
        search.limit,
    )
}

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 20,
        name: "subscription",
        rows: |db, player| listing(db).with("s.player = ?", player),
        read: |_, row| {
            Ok(parameter(
                &SubscriptionRecord::from_row(row)?.view(platform::now()),
            ))
        },
    }
}

pub(super) fn count_renewing(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM subscriptions
         WHERE brand_id = :brand AND player = ?1 AND agreement IN ('active', 'suspended')",
        player,
    )
}
