//! Connects a provider from credentials that the owner pasted.

use bursar_shared::address;
use bursar_shared::api::ApiError;
use bursar_shared::audit::Target;
use bursar_shared::crypto::Secret;
use bursar_shared::paypal::SIMULATOR_WEBHOOK_ID;
use bursar_shared::providers::{
    Account, BtcPayAccount, BtcPayCredentials, ConnectBtcPay, ConnectPayPal, Connection,
    PayPalAccount, PayPalCredentials, Provider,
};

use super::connection::{StoredConnection, webhook_url};
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Tenant};
use crate::{Result, btcpay, paypal, platform};

pub async fn connect_paypal(
    tenant: Tenant,
    Json(new): Json<ConnectPayPal>,
) -> Result<Created<Connection>> {
    if new.webhook_id.as_deref() == Some(SIMULATOR_WEBHOOK_ID) && !tenant.app.config.sandbox {
        let problem = "is the id of PayPal's simulator, which anyone can sign with";
        return Err(ApiError::field("webhook_id", problem));
    }
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let credentials = PayPalCredentials {
        client_id: new.client_id,
        client_secret: new.client_secret,
    };
    let webhook_id = match new.webhook_id {
        Some(webhook_id) => webhook_id,
        None => paypal::Client::new(new.environment, credentials.clone())
            .register_webhook(&webhook_url(&tenant.origin(), Provider::PayPal, &id))
            .await
            .map_err(|cause| cause.into_api_error("register the webhook at PayPal"))?,
    };
    let account = Account::PayPal(PayPalAccount {
        environment: new.environment,
        webhook_id,
    });
    save(
        &tenant,
        StoredConnection::new(&tenant, id, account, &credentials),
    )
    .await
}

pub async fn connect_btcpay(
    tenant: Tenant,
    Json(new): Json<ConnectBtcPay>,
) -> Result<Created<Connection>> {
    let url = address::parse_base(&new.url)
        .and_then(|url| address::check_outbound(&url, tenant.app.config.environment).map(|()| url))
        .map_err(|problem| ApiError::field("url", problem))?;
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let account = BtcPayAccount {
        url: url.as_str().trim_end_matches('/').to_owned(),
        store_id: new.store_id,
    };
    let webhook_secret = match new.webhook_secret {
        Some(secret) => secret,
        None => {
            let secret = Secret::token("", platform::random());
            btcpay::Client::new(&account, &new.api_key)
                .register_webhook(
                    &webhook_url(&tenant.origin(), Provider::BtcPay, &id),
                    &secret,
                )
                .await
                .map_err(|cause| cause.into_api_error("register the webhook at BTCPay"))?;
            secret
        }
    };
    let credentials = BtcPayCredentials {
        api_key: new.api_key,
        webhook_secret,
    };
    let account = Account::BtcPay(account);
    save(
        &tenant,
        StoredConnection::new(&tenant, id, account, &credentials),
    )
    .await
}

async fn save(tenant: &Tenant, connection: StoredConnection) -> Result<Created<Connection>> {
    let decide = async || {
        let mut commit = Commit::default();
        commit.write(connection.insert());
        let target = Target::new("provider", &connection.id);
        Ok(Change::creating(
            target,
            commit,
            &connection.view(&tenant.origin()),
        ))
    };
    tenant.mutate(decide).await
}
