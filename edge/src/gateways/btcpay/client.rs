//! BTCPay's Greenfield API, by the routes that both 1.x and 2.x have.

use bursar_shared::api::{PageUrl, Reference};
use bursar_shared::btcpay::{BtcPayAccount, BtcPayCredentials, Invoice, Payout, PullPayment};
use bursar_shared::checkouts::Order;
use bursar_shared::connections::ProviderAccount;
use bursar_shared::crypto::Secret;
use bursar_shared::refunds::Refund;
use bursar_shared::time::Timestamp;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use worker::Method;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::platform::{CallError, Outbound};
use crate::money::connections::StoredConnection;

pub const INVOICES_A_PAGE: usize = 100;

/// A server and a key, before it is known which store the key is for.
#[derive(Clone)]
pub struct Server {
    url: String,
    api_key: Secret,
}

impl Server {
    pub fn new(url: &str, api_key: Secret) -> Self {
        Self {
            url: url.to_owned(),
            api_key,
        }
    }

    pub fn store(self, store_id: Reference) -> Client {
        Client {
            server: self,
            store_id,
        }
    }

    pub async fn permissions(&self) -> Result<Vec<String>, CallError> {
        #[derive(Deserialize)]
        struct Key {
            permissions: Vec<String>,
        }
        let key: Key = self.request(Method::Get, "api-keys/current").json().await?;
        Ok(key.permissions)
    }

    /// Any key may revoke itself.
    pub async fn revoke_key(&self) -> Result<(), CallError> {
        self.request(Method::Delete, "api-keys/current")
            .send()
            .await
            .map(drop)
    }

    fn request(&self, method: Method, path: &str) -> Outbound {
        Outbound::new(method, format!("{}/api/v1/{path}", self.url))
            .header("authorization", format!("token {}", self.api_key.expose()))
    }
}

pub struct Client {
    server: Server,
    pub store_id: Reference,
}

pub(super) fn account_of(connection: &StoredConnection) -> Result<&BtcPayAccount> {
    match &connection.account {
        ProviderAccount::BtcPay(account) => Ok(account),
        _ => Err(StoredConnection::missing()),
    }
}

impl Client {
    pub fn of(app: &App, connection: &StoredConnection) -> Result<Self> {
        let account = account_of(connection)?;
        let BtcPayCredentials { api_key, .. } = connection.credentials(app)?;
        Ok(Server::new(&account.url, api_key).store(account.store_id.clone()))
    }

    pub async fn invoice(&self, id: &Reference) -> Result<Invoice, CallError> {
        let invoice: Invoice = self.get(&format!("invoices/{id}")).await?;
        if invoice.id != *id
            || invoice
                .store_id
                .as_ref()
                .is_some_and(|it| *it != self.store_id)
        {
            // To this connection, another store's invoice does not exist.
            return Err(CallError::refused(404));
        }
        Ok(invoice)
    }

    pub async fn invoice_with_methods(&self, id: &Reference) -> Result<Invoice, CallError> {
        self.add_methods(self.invoice(id).await?).await
    }

    pub async fn add_methods(&self, invoice: Invoice) -> Result<Invoice, CallError> {
        let path = format!("invoices/{}/payment-methods", invoice.id);
        Ok(invoice.with_methods(self.get(&path).await?))
    }

    /// One page of those made since `since`, newest first.
    pub async fn invoices(&self, since: Timestamp, skip: usize) -> Result<Vec<Invoice>, CallError> {
        self.get(&format!(
            "invoices?startDate={}&skip={skip}&take={INVOICES_A_PAGE}&includeArchived=true",
            since.seconds()
        ))
        .await
    }

    pub async fn create_invoice(
        &self,
        order: &Order<'_>,
    ) -> Result<(Reference, PageUrl), CallError> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Made {
            id: Reference,
            checkout_link: PageUrl,
        }
        let (price, mut metadata) = (order.price, order.metadata());
        (metadata["orderId"], metadata["itemDesc"]) = (json!(order.id), json!(order.name));
        let mut body = json!({
            "amount": price.amount(),
            "currency": price.currency().code(),
            "metadata": metadata,
        });
        if let Some(url) = order.return_url {
            body["checkout"] = json!({ "redirectURL": url });
        }
        let made: Made = self
            .request(Method::Post, "invoices")
            .json_body(&body)
            .json()
            .await?;
        Ok((made.id, made.checkout_link))
    }

    /// The field that names how an invoice was paid, as this server's version spells it.
    pub async fn refund_method(
        &self,
        invoice: &Reference,
    ) -> Result<(&'static str, Value), CallError> {
        let methods: Vec<Value> = self
            .get(&format!("invoices/{invoice}/payment-methods"))
            .await?;
        let was_used = |method: &&Value| {
            method["payments"]
                .as_array()
                .is_some_and(|it| !it.is_empty())
        };
        let method = methods
            .iter()
            .find(was_used)
            .or(methods.first())
            .ok_or(CallError::refused(404))?;
        Ok(match method["paymentMethodId"].as_str() {
            // LNURL can take a payment, and cannot make one.
            Some(id) => ("payoutMethodId", id.replace("-LNURL", "-LN").into()),
            None => ("paymentMethod", method["paymentMethod"].clone()),
        })
    }

    /// Every call makes another claim link.
    pub async fn refund(
        &self,
        refund: &Refund,
        (field, method): (&str, Value),
    ) -> Result<PullPayment, CallError> {
        let body = json!({
            "name": format!("Refund {}", refund.id),
            "refundVariant": "Custom",
            "customAmount": refund.amount.amount(),
            "customCurrency": refund.amount.currency().code(),
            field: method,
        });
        let path = format!("invoices/{}/refund", refund.payment_reference);
        self.request(Method::Post, &path)
            .json_body(&body)
            .json()
            .await
    }

    pub async fn find_refund(&self, refund: &Refund) -> Result<Option<PullPayment>, CallError> {
        let all = self.pull_payments().await?;
        Ok(all.into_iter().find(|it| it.mentions(&refund.id)))
    }

    /// All of the store's, newest first. The permission to make one includes that to list them.
    pub async fn pull_payments(&self) -> Result<Vec<PullPayment>, CallError> {
        self.get("pull-payments?includeArchived=true").await
    }

    /// Needs no permission.
    pub async fn pull_payment(&self, id: &Reference) -> Result<PullPayment, CallError> {
        let path = format!("pull-payments/{id}");
        self.server.request(Method::Get, &path).json().await
    }

    /// Whether it was archived before anything was paid out, so that nothing ever will be.
    pub async fn is_withdrawn(&self, pull_payment: &PullPayment) -> Result<bool, CallError> {
        if !pull_payment.archived {
            return Ok(false);
        }
        let path = format!("pull-payments/{}/payouts", pull_payment.id);
        let payouts: Vec<Payout> = self.server.request(Method::Get, &path).json().await?;
        Ok(payouts.iter().all(Payout::is_cancelled))
    }

    pub fn claim_url(&self, pull_payment: &Reference) -> Option<PageUrl> {
        format!("{}/pull-payments/{pull_payment}", self.server.url)
            .parse()
            .ok()
    }

    pub async fn register_webhook(&self, url: &str, secret: &Secret) -> Result<(), CallError> {
        let request = self
            .request(Method::Post, "webhooks")
            .json_body(&webhook(url, secret));
        request.send().await.map(drop)
    }

    /// Finds our webhook by the path of its address, so it works for one that was made by hand too.
    pub async fn set_webhook_secret(&self, url: &str, secret: &Secret) -> Result<(), CallError> {
        #[derive(Deserialize)]
        struct Registered {
            id: Reference,
            url: String,
        }
        let ending = url.rfind("/webhooks/").map_or(url, |start| &url[start..]);
        let all: Vec<Registered> = self.get("webhooks").await?;
        let ours: Vec<_> = all.iter().filter(|it| it.url.ends_with(ending)).collect();
        if ours.is_empty() {
            return self.register_webhook(url, secret).await;
        }
        for Registered { id, url } in ours {
            self.request(Method::Put, &format!("webhooks/{id}"))
                .json_body(&webhook(url, secret))
                .send()
                .await?;
        }
        Ok(())
    }

    pub(super) async fn get<T: DeserializeOwned>(&self, path: &str) -> Result<T, CallError> {
        self.request(Method::Get, path).json().await
    }

    fn request(&self, method: Method, path: &str) -> Outbound {
        self.server
            .request(method, &format!("stores/{}/{path}", self.store_id))
    }
}

fn webhook(url: &str, secret: &Secret) -> Value {
    json!({
        "url": url,
        "secret": secret,
        "enabled": true,
        "automaticRedelivery": true,
        "authorizedEvents": { "everything": true },
    })
}
