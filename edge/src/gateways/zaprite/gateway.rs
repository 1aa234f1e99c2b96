//! Zaprite as a gateway. Its webhooks are unsigned, so Bursar reads each order itself.

use async_trait::async_trait;
use bursar_shared::api::ApiError;
use bursar_shared::audit::AuditAction;
use bursar_shared::billing::References;

use bursar_shared::checkouts::{Checkout, Order};
use bursar_shared::connections::{Provider, Reconnect};
use bursar_shared::webhooks::Trigger;
use bursar_shared::zaprite::{
    ZapriteCredentials, check_accept, has_news, mentioned_order, order_amounts, read_stated_order,
};
use serde_json::Value;

use super::client::Client;
use crate::Result;
use crate::gateways::interface::{
    CheckoutNews, Examination, Gateway, Interpretation, StartedCheckout, Verdict, Webhook, doing,
    required,
};
use crate::kernel::app::App;
use crate::kernel::platform;
use crate::kernel::registry::Module;
use crate::money::billing::StoredBooks;
use crate::money::connections::StoredConnection;

pub struct Zaprite;

#[async_trait(?Send)]
impl Gateway for Zaprite {
    fn provider(&self) -> Provider {
        Provider::Zaprite
    }

    fn module(&self) -> Module {
        super::module()
    }

    /// Zaprite has no call with which to check a key.
    async fn reconnect(
        &self,
        app: &App,
        before: &StoredConnection,
        new: &Reconnect,
    ) -> Result<StoredConnection> {
        let api_key = required(&new.api_key, "api_key")?;
        Ok(before.with_credentials(app, &ZapriteCredentials { api_key }))
    }

    fn webhook(&self) -> Webhook {
        Webhook {
            path: "/webhooks/zaprite/{connection}",
            action: AuditAction::new("webhook.receive_zaprite"),
            summary: "Takes a hint from Zaprite, and reads the order that it names.",
            is_signed: false,
        }
    }

    fn hinted_checkout(&self, body: &Value) -> Option<String> {
        mentioned_order(body).map(|order| order.to_string())
    }

    /// The arrival is an order that Bursar read itself.
    async fn examine(&self, examination: Examination<'_>) -> Result<Verdict> {
        let Examination {
            db,
            arrival,
            logged,
            ..
        } = examination;
        if logged.is_settled(arrival.trigger) {
            return Ok(Verdict::Repeat);
        }
        let order = &arrival.envelope.body;
        let checkout = (examination
            .checkout(order["id"].as_str().unwrap_or_default())
            .await?)
            .ok_or_else(|| ApiError::not_found("checkout"))?;
        let (accepted, stated) = (arrival.trigger == Trigger::Accept, arrival.stated_amount);
        let amounts = order_amounts(order, &checkout, stated);
        if accepted {
            check_accept(&checkout, amounts)?;
        }
        let reading = read_stated_order(order, &checkout, accepted, stated, platform::now());
        let books = StoredBooks::load(db, References::of(reading.facts())).await?;
        let interpretation = Interpretation {
            player: Some(checkout.player),
            payment: Some(checkout.reference),
            amounts: Some(amounts),
            note: match amounts.received {
                None => Some("No amount was stated, so none is booked."),
                _ if order["status"] == "OVERPAID" => {
                    Some("Zaprite does not tell how much more arrived, so the price is booked.")
                }
                _ => None,
            },
            ..Interpretation::new(reading, Some(books))
        };
        Ok(interpretation.into())
    }

    async fn start_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        order: &Order<'_>,
    ) -> Result<StartedCheckout> {
        (Client::of(app, connection)?.create_order(order).await)
            .map(StartedCheckout::being_its_payment)
            .map_err(|cause| cause.into_api_error(doing::START_CHECKOUT))
    }

    async fn follow_checkout(
        &self,
        app: &App,
        connection: &StoredConnection,
        checkout: &Checkout,
    ) -> Result<CheckoutNews> {
        let order = (Client::of(app, connection)?
            .order(&checkout.reference)
            .await)
            .map_err(|cause| cause.into_api_error(doing::FOLLOW_CHECKOUT))?;
        Ok(match has_news(&order) {
            true => CheckoutNews::Event(order),
            false => CheckoutNews::Nothing,
        })
    }
}
