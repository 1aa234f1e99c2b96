//! Reads subscriptions.

use bursar_shared::api::{Detail, Page, PageQuery, Reference};
use bursar_shared::billing::{
    PaymentQuery, Subscription, SubscriptionDetail, SubscriptionKind, SubscriptionQuery,
    SubscriptionRecord,
};
use bursar_shared::catalogue::Plan;
use bursar_shared::id::{ConnectionId, SubscriptionId};
use bursar_shared::players::PlayerId;

use super::payments;
use crate::app::App;
use crate::brands::Brand;
use crate::http::{Path, Query, Reply, Tenant};
use crate::providers::StoredConnection;
use crate::storage::{FromRow, Listing, Row, Statement, sql};
use crate::{Result, paypal, platform};

pub const WITH_PLANS: &str = "SELECT s.*, p.document FROM subscriptions s
    CROSS JOIN plan_documents p ON p.brand_id = s.brand_id AND p.code = s.plan";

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
    pub brand: Brand,
    connection: Option<ConnectionId>,
}

impl FromRow for StoredSubscription {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            record: SubscriptionRecord::from_row(row)?,
            brand: Brand::from_row(row)?,
            connection: row.get("connection_id")?,
        })
    }
}

impl StoredSubscription {
    pub async fn load(app: &App, brand: Brand, id: &SubscriptionId) -> Result<Self> {
        app.db
            .query(listing(brand).with("s.id = ?", id).newest(1))
            .await?
            .found("subscription")
    }

    pub async fn connection(&self, app: &App) -> Result<StoredConnection> {
        StoredConnection::serving(
            app,
            self.brand,
            self.record.provider,
            self.connection.as_ref(),
        )
        .await
    }

    pub fn paypal_id(&self, app: &App) -> Result<Reference> {
        self.record
            .state
            .reference
            .parse()
            .map_err(|cause| app.fault(cause))
    }

    pub async fn at_paypal(&self, app: &App) -> Result<(paypal::Client, Reference)> {
        Ok((
            self.connection(app).await?.paypal(app)?,
            self.paypal_id(app)?,
        ))
    }
}

/// All of them, for moving them to another player.
pub fn subscriptions_of(brand: Brand, player: &PlayerId) -> Statement {
    sql!(WITH_PLANS, brand, player)
        .followed_by("WHERE s.brand_id = ?1 AND s.player = ?2 ORDER BY s.seq")
}

pub fn listing(brand: Brand) -> Listing {
    Listing::new(WITH_PLANS, "s.seq").with("s.brand_id = ?", &brand)
}

pub async fn list_subscriptions(
    tenant: Tenant,
    Query(query): Query<SubscriptionQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Subscription>>> {
    let now = platform::now();
    let now_if = |wanted: bool| (query.active == Some(wanted)).then_some(now);
    let now_in_grace = (query.in_grace == Some(true)).then_some(now);
    let records: Page<SubscriptionRecord> = listing(tenant.brand)
        .by("s.player = ?", &query.player)
        .by("s.plan = ?", &query.plan)
        .by("s.provider = ?", &query.provider)
        .filter("s.access_until > ?", &now_if(true).or(now_in_grace))
        .filter(
            "coalesce(s.paid_through, s.trial_ends_at) <= ?",
            &now_in_grace,
        )
        .filter("coalesce(s.access_until, '') <= ?", &now_if(false))
        .page(&tenant.app.db, &page)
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
        listing(tenant.brand).with("s.id = ?", &id).newest(1),
        payments::listing(tenant.brand, &its_payments).newest(PAYMENTS_IN_DETAIL),
    ];
    let [subscription, payments] = tenant.app.db.read(reads).await?;
    let record: SubscriptionRecord = subscription.found("subscription")?;
    let (state, now) = (&record.state, platform::now());
    let may_cancel = match state.kind {
        SubscriptionKind::Granted => tenant.may("grant.revoke"),
        _ => tenant.may("subscription.cancel"),
    };
    let checks = vec![
        ("canViewEvents", tenant.may("webhook.list")),
        ("canViewPlayer", tenant.may("player.view")),
        ("canCancel", may_cancel.and(state.check_open(now))),
        (
            "canChangePlan",
            tenant
                .may("subscription.change_plan")
                .and(state.check_open(now)),
        ),
        (
            "canReconcile",
            tenant
                .may("subscription.reconcile")
                .and(state.check_reconcile()),
        ),
    ];
    let subscription = SubscriptionDetail {
        subscription: record.view(now),
        payments: payments.all()?,
    };
    Ok(Reply::new(&Detail::new(subscription, checks)))
}
