//! Zaprite: its API, and its orders as events.

use bursar_shared::api::Reference;
use bursar_shared::billing::Topics;
use bursar_shared::checkout::{Order, PageUrl};
use bursar_shared::crypto::Secret;
use bursar_shared::webhooks::{Receipt, Trigger};
use bursar_shared::zaprite::{API_URL, order_amount, read_order};
use serde::Deserialize;
use serde_json::{Value, json};
use worker::Method;

use crate::app::App;
use crate::billing::StoredBooks;
use crate::checkouts::StoredCheckout;
use crate::commit::Commit;
use crate::platform::{CallError, Outbound};
use crate::webhooks::{Arrival, Case, Finding};
use crate::{Result, platform};

pub struct Client {
    api_key: Secret,
}

impl Client {
    pub fn new(api_key: Secret) -> Self {
        Self { api_key }
    }

    pub async fn register_webhook(&self, url: &str) -> Result<(), CallError> {
        let body = json!({ "url": url, "label": "Bursar" });
        self.request(Method::Post, "webhooks")
            .json_body(&body)
            .send()
            .await
            .map(drop)
    }

    pub async fn create_order(&self, order: &Order<'_>) -> Result<(Reference, PageUrl), CallError> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Made {
            id: Reference,
            checkout_url: PageUrl,
        }
        let (amount, currency) = order_amount(order.price);
        let mut body = json!({
            "amount": amount,
            "currency": currency,
            "externalUniqId": order.id,
            "label": order.name,
            "metadata": order.metadata(),
        });
        if let Some(url) = order.return_url {
            body["redirectUrl"] = json!(url);
        }
        let made: Made = self
            .request(Method::Post, "orders")
            .json_body(&body)
            .json()
            .await?;
        Ok((made.id, made.checkout_url))
    }

    pub async fn order(&self, id: &Reference) -> Result<Value, CallError> {
        let order: Value = self
            .request(Method::Get, &format!("orders/{id}"))
            .json()
            .await?;
        if order["id"] != **id {
            return Err(CallError::Unavailable("the answer was about another order"));
        }
        Ok(order)
    }

    fn request(&self, method: Method, path: &str) -> Outbound {
        Outbound::new(method, format!("{API_URL}/v1/{path}"))
            .header("authorization", format!("Bearer {}", self.api_key.expose()))
    }
}

/// The arrival is an order that Bursar read itself. Zaprite's own webhook never gets this far.
pub async fn examine(app: &App, arrival: &Arrival) -> Result<(Commit, Receipt)> {
    let order = &arrival.envelope.body;
    let [connection, event] = Case::queries(arrival);
    let checkout = StoredCheckout::find_by_reference(
        &arrival.connection,
        order["id"].as_str().unwrap_or_default(),
    );
    let [connection, event, checkout] = app.db.read([connection, event, checkout]).await?;
    let case = Case::open(app, arrival, [connection, event])?;
    if case.is_settled() {
        return case.repeat();
    }
    let StoredCheckout { checkout, .. } = checkout.found("checkout")?;
    let reading = read_order(
        order,
        &checkout,
        arrival.trigger == Trigger::Accept,
        platform::now(),
    );
    let books = StoredBooks::load(app, case.connection.brand, Topics::of(reading.facts())).await?;
    Ok(case.conclude(Finding {
        player: Some(checkout.player),
        payment: Some(checkout.reference),
        ..Finding::new(reading, Some(books))
    }))
}
