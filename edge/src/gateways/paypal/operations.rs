//! The calls that Bursar makes to PayPal.

use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::catalogue::Schedule;
use bursar_shared::paypal::requests::{approval_link, whole_seconds};
use bursar_shared::paypal::{
    EVENT_TYPES, ORDER_APPROVED, SubscriptionReport, read_schedule, refunded_payment,
};
use bursar_shared::time::{Span, Timestamp};
use serde_json::{Value, json};
use url::Url;

use super::client::Client;
use crate::Result;
use crate::kernel::platform::{self, CallError};

/// PayPal's clock and ours differ, and its event families differ among themselves.
const CLOCK_MARGIN: Span = Span::days(1);

const EVENTS_A_PAGE: u32 = 100;
const MAX_TRANSACTION_PAGES: usize = 20;

const UNREADABLE: CallError = CallError::Unavailable("the answer lacked a field that Bursar needs");

impl Client {
    /// A subscription and all its transactions.
    pub async fn subscription(&self, id: &Reference) -> Result<SubscriptionReport, CallError> {
        Ok(self.subscription_with_body(id).await?.0)
    }

    pub async fn subscription_with_body(
        &self,
        id: &Reference,
    ) -> Result<(SubscriptionReport, Value), CallError> {
        let now = platform::now();
        let path = format!("/v1/billing/subscriptions/{id}");
        let subscription = self
            .get(&format!("{path}?fields=last_failed_payment"))
            .await?;
        let began_at = ["create_time", "start_time"]
            .into_iter()
            .filter_map(|field| Timestamp::parse(subscription[field].as_str()?))
            .fold(now, Timestamp::min);
        // PayPal is not known to take an end that lies in the future.
        let (from, to) = (began_at - CLOCK_MARGIN, now);

        let mut transactions = Vec::new();
        let mut next = Some(format!("start_time={from}&end_time={to}"));
        for _ in 0..MAX_TRANSACTION_PAGES {
            let Some(query) = next else { break };
            let page = self.get(&format!("{path}/transactions?{query}")).await?;
            transactions.extend(items(&page, "transactions"));
            next = next_query(&page);
        }
        let mut report =
            SubscriptionReport::read(&subscription, &transactions, now).ok_or(UNREADABLE)?;
        self.patterns.apply(&mut report.facts);
        Ok((report, subscription))
    }

    pub async fn plan(&self, id: &Reference) -> Result<Value, CallError> {
        self.get(&format!("/v1/billing/plans/{id}")).await
    }

    /// A subscription's plan, and what that charges it now.
    pub async fn terms_of(
        &self,
        id: &Reference,
    ) -> Result<(Reference, Option<Schedule>), CallError> {
        let subscription = self
            .get(&format!("/v1/billing/subscriptions/{id}?fields=plan"))
            .await?;
        let plan = (subscription["plan_id"]
            .as_str()
            .and_then(|it| it.parse().ok()))
        .ok_or(UNREADABLE)?;
        let schedule = match read_schedule(&subscription["plan"]) {
            Some(own) => Some(own),
            None => read_schedule(&self.plan(&plan).await?),
        };
        Ok((plan, schedule))
    }

    pub async fn event(&self, id: &Reference) -> Result<Value, CallError> {
        self.get(&format!("/v1/notifications/webhooks-events/{id}"))
            .await
    }

    /// The query for the first page of the events in this time.
    pub fn events_between(from: Timestamp, to: Timestamp) -> String {
        let [from, to] = [from, to].map(whole_seconds);
        format!("page_size={EVENTS_A_PAGE}&start_time={from}&end_time={to}")
    }

    /// A page of events, and the query for the next.
    pub async fn events(&self, query: &str) -> Result<(Vec<Value>, Option<String>), CallError> {
        let page = self
            .get(&format!("/v1/notifications/webhooks-events?{query}"))
            .await?;
        Ok((items(&page, "events"), next_query(&page)))
    }

    /// Gives the new webhook's id.
    pub async fn register_webhook(&self, url: &str) -> Result<Reference, CallError> {
        let event_types: Vec<_> = (EVENT_TYPES.iter().map(|(name, _)| *name))
            // Still read when it comes, but replaced by CUSTOMER.DISPUTE.CREATED.
            .filter(|name| *name != "RISK.DISPUTE.CREATED")
            .chain([ORDER_APPROVED])
            .map(|name| json!({ "name": name }))
            .collect();
        let body = json!({ "url": url, "event_types": event_types });
        id_of(&self.post("/v1/notifications/webhooks", &body, None).await?)
    }

    /// It may be there already.
    pub async fn create_product(&self, product: &Value) -> Result<(), CallError> {
        match self.post("/v1/catalogs/products", product, None).await {
            Err(cause) if !cause.is_issue("DUPLICATE_RESOURCE_IDENTIFIER") => Err(cause),
            _ => Ok(()),
        }
    }

    /// Gives PayPal's id for it.
    pub async fn create_plan(
        &self,
        plan: &Value,
        request_id: &str,
    ) -> Result<Reference, CallError> {
        id_of(
            &self
                .post("/v1/billing/plans", plan, Some(request_id))
                .await?,
        )
    }

    pub async fn create_subscription(
        &self,
        body: &Value,
        request_id: &str,
    ) -> Result<(Reference, PageUrl), CallError> {
        to_approve(
            &self
                .post("/v1/billing/subscriptions", body, Some(request_id))
                .await?,
        )
    }

    pub async fn create_order(
        &self,
        body: &Value,
        request_id: &str,
    ) -> Result<(Reference, PageUrl), CallError> {
        to_approve(
            &self
                .post("/v2/checkout/orders", body, Some(request_id))
                .await?,
        )
    }

    pub async fn order(&self, id: &Reference) -> Result<Value, CallError> {
        self.get(&format!("/v2/checkout/orders/{id}")).await
    }

    /// Takes the money. With the same `request_id`, it does so once.
    pub async fn capture(&self, order: &Reference, request_id: &str) -> Result<Value, CallError> {
        let path = format!("/v2/checkout/orders/{order}/capture");
        match self.post(&path, &json!({}), Some(request_id)).await {
            Err(cause) if cause.is_issue("ORDER_ALREADY_CAPTURED") => self.order(order).await,
            result => result,
        }
    }

    /// Succeeds also if it has already ended, as it has when the answer to a first try was lost.
    pub async fn cancel(&self, id: &Reference) -> Result<(), CallError> {
        let path = format!("/v1/billing/subscriptions/{id}");
        // The payer sees this, so it is not the operator's own reason.
        let body = json!({ "reason": "Cancelled by the seller." });
        match self.post(&format!("{path}/cancel"), &body, None).await {
            Err(cause) if cause.is_issue("SUBSCRIPTION_STATUS_INVALID") => {
                let has_ended = matches!(
                    self.get(&path).await?["status"].as_str(),
                    Some("CANCELLED" | "EXPIRED")
                );
                if has_ended { Ok(()) } else { Err(cause) }
            }
            result => result.map(drop),
        }
    }

    /// Gives the page where the payer must approve, if they must.
    pub async fn revise(
        &self,
        id: &Reference,
        plan: &Reference,
        return_url: Option<&PageUrl>,
    ) -> Result<Option<String>, CallError> {
        let mut body = json!({ "plan_id": plan });
        if let Some(url) = return_url {
            body["application_context"] = json!({ "return_url": url, "cancel_url": url });
        }
        let answer = self
            .post(
                &format!("/v1/billing/subscriptions/{id}/revise"),
                &body,
                None,
            )
            .await?;
        Ok(approval_link(&answer).map(str::to_owned))
    }

    /// A subscription's sale is refunded by this route too. With the same `request_id`, once.
    pub async fn refund(
        &self,
        payment: &Reference,
        amount: &Value,
        request_id: &str,
    ) -> Result<Value, CallError> {
        let path = format!("/v2/payments/captures/{payment}/refund");
        self.post(&path, &json!({ "amount": amount }), Some(request_id))
            .await
    }

    /// The sale or capture that a refund or a reversal belongs to.
    pub async fn payment_of_refund(&self, id: &Reference) -> Result<Reference, CallError> {
        refunded_payment(&self.get(&format!("/v1/payments/refund/{id}")).await?).ok_or(UNREADABLE)
    }

    pub async fn read_refund(&self, id: &Reference) -> Result<Value, CallError> {
        self.get(&format!("/v2/payments/refunds/{id}")).await
    }
}

pub fn id_of(answer: &Value) -> Result<Reference, CallError> {
    answer["id"]
        .as_str()
        .and_then(|id| id.parse().ok())
        .ok_or(UNREADABLE)
}

fn to_approve(answer: &Value) -> Result<(Reference, PageUrl), CallError> {
    let url = approval_link(answer).and_then(|url| url.parse().ok());
    Ok((id_of(answer)?, url.ok_or(UNREADABLE)?))
}

/// An empty list comes as `{}`.
pub(super) fn items(page: &Value, field: &str) -> Vec<Value> {
    page[field].as_array().cloned().unwrap_or_default()
}

/// Only the query of the link is used, so an answer cannot send our token to another address.
fn next_query(page: &Value) -> Option<String> {
    let link = page["links"]
        .as_array()?
        .iter()
        .find(|it| it["rel"] == "next")?;
    Url::parse(link["href"].as_str()?)
        .ok()?
        .query()
        .map(str::to_owned)
}
