//! Zaprite's API.

use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::checkouts::Order;
use bursar_shared::crypto::Secret;
use bursar_shared::zaprite::{API_URL, ZapriteCredentials, order_amount, order_metadata};
use serde::Deserialize;
use serde_json::{Value, json};
use worker::Method;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{CallError, Outbound};
use crate::money::connections::StoredConnection;

pub struct Client {
    api_key: Secret,
}

impl Client {
    pub fn new(api_key: Secret) -> Self {
        Self { api_key }
    }

    pub fn of(app: &App, connection: &StoredConnection) -> Result<Self> {
        Ok(Self::new(
            connection.credentials::<ZapriteCredentials>(app)?.api_key,
        ))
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
            "metadata": order_metadata(order.metadata()),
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
