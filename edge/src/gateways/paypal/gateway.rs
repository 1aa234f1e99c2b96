//! PayPal as a gateway.

use async_trait::async_trait;
use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::audit::AuditAction;
use bursar_shared::billing::Fact;
use bursar_shared::catalogue::{Mapping, Plan, Schedule};
use bursar_shared::checkouts::{Checkout, Order};
use bursar_shared::connections::{Provider, Reconnect};
use bursar_shared::money::Money;
use bursar_shared::paypal::{
    EVENT_TYPES, ORDER_APPROVED, SubscriptionReport, is_bare_reversal, requests,
};
use bursar_shared::refunds::{Refund, RefundOutcome};
use bursar_shared::time::{Span, Timestamp};
use serde_json::Value;

use super::client::Client;
use super::{checkouts, connect, examine, mappings, on_sale, particulars, refunds, search};
use crate::Result;
use crate::gateways::interface::{
    Arrival, CheckoutNews, Claims, DisputeGateway, Examination, FoundSubscriptions, Gateway,
    HistoryPage, Listed, StartedCheckout, StartedSubscription, SubscriptionFacts, SubscriptionWish,
    Verdict, Webhook,
};
use crate::kernel::app::App;
use crate::kernel::platform::CallError;
use crate::kernel::registry::Module;
use crate::kernel::storage::BrandDb;
use crate::money::books::look_ups::LookUp;
use crate::money::connections::{Scan, StoredConnection};

/// PayPal lists an event a while after its time, so each pass goes back over the last one's end.
const OVERLAP: Span = Span::hours(1);

pub struct PayPal;

#[async_trait(?Send)]
impl Gateway for PayPal {
    fn provider(&self) -> Provider {
        Provider::PayPal
    }

    fn module(&self) -> Module {
        super::module()
    }

    async fn reconnect(
        &self,
        app: &App,
        before: &StoredConnection,
        new: &Reconnect,
    ) -> Result<StoredConnection> {
        connect::reconnect(app, before, new).await
    }

    fn webhook(&self) -> Webhook {
        Webhook {
            path: "/webhooks/paypal/{connection}",
            action: AuditAction::new("webhook.receive_paypal"),
            summary: "Takes a delivery from PayPal, which must be signed.",
            is_signed: true,
        }
    }

    /// An order that is approved waits for Bursar to capture it.
    fn hinted_checkout(&self, body: &Value) -> Option<String> {
        let order = body["resource"]["id"].as_str()?;
        (body["event_type"] == ORDER_APPROVED).then(|| order.to_owned())
    }

    fn needs_a_lookup(&self, body: &Value) -> bool {
        is_bare_reversal(body)
    }

    fn claims(&self, arrival: &Arrival) -> Claims {
        examine::claims(arrival)
    }

    async fn examine(&self, examination: Examination<'_>) -> Result<Verdict> {
        examine::examine(examination).await
    }

    async fn start_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        order: &Order<'_>,
    ) -> Result<StartedCheckout> {
        checkouts::start(&Client::of(app, connection)?, order).await
    }

    async fn start_subscription(
        &self,
        db: &BrandDb,
        connection: &StoredConnection,
        order: &Order<'_>,
        wish: &SubscriptionWish<'_>,
    ) -> Result<StartedSubscription> {
        checkouts::start_subscription(db, &Client::of(&db.app, connection)?, order, wish).await
    }

    async fn follow_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        checkout: &Checkout,
    ) -> Result<CheckoutNews> {
        checkouts::follow(&Client::of(app, connection)?, checkout).await
    }

    async fn read_subscription(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
        what: &str,
    ) -> Result<SubscriptionFacts> {
        facts_of(
            Client::of(app, connection)?
                .subscription_with_body(id)
                .await,
            what,
        )
    }

    async fn read_unapproved_subscription(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
        what: &str,
    ) -> Result<SubscriptionFacts> {
        match Client::of(app, connection)?
            .subscription_with_body(id)
            .await
        {
            // PayPal forgets what nobody approves.
            Err(cause) if cause.refusal() == Some(404) => Ok(SubscriptionFacts {
                is_unapproved: true,
                ..SubscriptionFacts::default()
            }),
            answer => facts_of(answer, what),
        }
    }

    async fn find_subscriptions(
        &self,
        app: &App,
        connection: &StoredConnection,
        cursor: Option<&str>,
        since: Timestamp,
    ) -> Result<FoundSubscriptions> {
        (search::next_page(&Client::of(app, connection)?, cursor, since).await)
            .map_err(|cause| cause.into_api_error("look for subscriptions at PayPal"))
    }

    async fn read_plan(
        &self,
        app: &App,
        connection: &StoredConnection,
        id: &Reference,
    ) -> Result<Option<Schedule>> {
        Ok(
            mappings::read(&Client::of(app, connection)?, &Mapping::unread(id.clone()))
                .await
                .terms,
        )
    }

    async fn cancel(&self, app: &App, connection: &StoredConnection, id: &Reference) -> Result<()> {
        (Client::of(app, connection)?.cancel(id).await)
            .map_err(|cause| cause.into_api_error("cancel it at PayPal"))
    }

    fn check_renews(&self, plan: &Plan) -> Result<()> {
        match plan.paypal_plan_id {
            Some(_) => Ok(()),
            None => requests::plan_with_terms(&plan.name, &plan.terms.schedule(), "").map(drop),
        }
    }

    async fn change_plan(
        &self,
        db: &BrandDb,
        connection: &StoredConnection,
        id: &Reference,
        plan: &Plan,
        return_url: Option<&PageUrl>,
    ) -> Result<Option<String>> {
        let client = Client::of(&db.app, connection)?;
        let sold = on_sale::plan_to_sell(db, &client, plan, true, None).await?;
        let answer = match client.revise(id, &sold.id, return_url).await {
            Err(cause) if cause.is_issue("PLAN_PRODUCT_NOT_COMPATIBLE") => {
                let beside = on_sale::plan_beside(db, &client, plan, id).await?;
                client.revise(id, &beside.id, return_url).await
            }
            answer => answer,
        };
        answer.map_err(|cause| cause.into_api_error("change its plan at PayPal"))
    }

    fn check_refund(&self, amount: Money) -> Result<()> {
        requests::amount(amount).map(drop)
    }

    async fn refund(
        &self,
        app: &App,
        connection: &StoredConnection,
        refund: &Refund,
        is_first: bool,
    ) -> Result<RefundOutcome> {
        refunds::ask(&Client::of(app, connection)?, refund, is_first).await
    }

    fn disputes(&self) -> Option<&'static dyn DisputeGateway> {
        Some(&Self)
    }

    /// Its events show what no subscription does: new ones, partial refunds, reversals and disputes.
    async fn read_particulars(
        &self,
        app: &App,
        connection: &StoredConnection,
        wanted: &LookUp,
    ) -> Result<Vec<Fact>> {
        (particulars::read(&Client::of(app, connection)?, wanted).await)
            .map_err(|cause| cause.into_api_error("read a payment from PayPal"))
    }

    async fn history(&self, app: &App, scan: &Scan) -> Result<HistoryPage> {
        let connected_at = scan.connection.created_at;
        let from = (scan.scanned_until).map_or(connected_at, |it| (it - OVERLAP).max(connected_at));
        let cursor =
            (scan.cursor.clone()).unwrap_or_else(|| Client::events_between(from, scan.until));
        let (mut events, next_cursor) = (Client::of(app, &scan.connection)?.events(&cursor).await)
            .map_err(|cause| cause.into_api_error("list PayPal's events"))?;
        events.retain(|event| {
            EVENT_TYPES
                .iter()
                .any(|(name, _)| event["event_type"] == *name)
        });
        // The list is newest first, and the log reads better in the order that things happened.
        events.reverse();
        Ok(HistoryPage {
            listed: Listed::Events(events),
            cursor,
            next_cursor,
        })
    }
}

fn facts_of(
    answer: Result<(SubscriptionReport, Value), CallError>,
    what: &str,
) -> Result<SubscriptionFacts> {
    let (report, body) =
        answer.map_err(|it| it.into_api_error(&format!("read {what} from PayPal")))?;
    Ok(SubscriptionFacts {
        is_unapproved: report.is_unapproved(),
        facts: report.facts,
        custom_id: body["custom_id"].as_str().map(Into::into),
        payer_email: body["subscriber"]["email_address"]
            .as_str()
            .and_then(|it| it.to_owned().try_into().ok()),
        next_billing_at: body["billing_info"]["next_billing_time"]
            .as_str()
            .and_then(Timestamp::parse),
    })
}
