//! BTCPay's Greenfield API, by the routes that both 1.x and 2.x have.

use bursar_shared::api::Reference;
use bursar_shared::btcpay::Invoice;
use bursar_shared::crypto::Secret;
use bursar_shared::providers::BtcPayAccount;
use serde_json::json;

use crate::platform::{CallError, Outbound};

pub struct Client<'a> {
    account: &'a BtcPayAccount,
    api_key: &'a Secret,
}

impl<'a> Client<'a> {
    pub fn new(account: &'a BtcPayAccount, api_key: &'a Secret) -> Self {
        Self { account, api_key }
    }

    pub async fn invoice(&self, id: &Reference) -> Result<Invoice, CallError> {
        let request = Outbound::get(self.url(&format!("invoices/{id}")));
        let invoice: Invoice = self.authorize(request).json().await?;
        let store = invoice.store_id.as_ref().unwrap_or(&self.account.store_id);
        if invoice.id != *id || *store != self.account.store_id {
            // To this connection, another store's invoice does not exist.
            return Err(CallError::Refused(404));
        }
        Ok(invoice)
    }

    pub async fn register_webhook(&self, url: &str, secret: &Secret) -> Result<(), CallError> {
        let body = json!({
            "url": url,
            "secret": secret,
            "enabled": true,
            "automaticRedelivery": true,
            "authorizedEvents": { "everything": true },
        });
        let request = Outbound::post_json(self.url("webhooks"), &body);
        self.authorize(request).send().await.map(drop)
    }

    fn url(&self, path: &str) -> String {
        let BtcPayAccount { url, store_id } = self.account;
        format!("{url}/api/v1/stores/{store_id}/{path}")
    }

    fn authorize(&self, request: Outbound) -> Outbound {
        request.header("authorization", format!("token {}", self.api_key.expose()))
    }
}
