//! Connects a provider from credentials that the owner pasted.

use bursar_shared::address;
use bursar_shared::api::{ApiError, Reference};
use bursar_shared::audit::Target;
use bursar_shared::crypto::Secret;
use bursar_shared::id::ConnectionId;
use bursar_shared::paypal::SIMULATOR_WEBHOOK_ID;
use bursar_shared::providers::{
    Account, BtcPayAccount, BtcPayCredentials, ConnectBtcPay, ConnectPayPal, Connection,
    PayPalAccount, PayPalCredentials, Provider, ZapriteCredentials,
};
use serde::Serialize;

use super::connection::{StoredConnection, webhook_url};
use crate::commit::Commit;
use crate::http::{Call, Change, Created, Json, Tenant};
use crate::{Result, btcpay, paypal, platform, zaprite};

pub async fn connect_paypal(
    tenant: Tenant,
    Json(new): Json<ConnectPayPal>,
) -> Result<Created<Connection>> {
    check_webhook_id(&tenant, new.webhook_id.as_ref())?;
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let credentials = PayPalCredentials {
        client_id: new.client_id,
        client_secret: new.client_secret,
    };
    let client = paypal::Client::new(new.environment, credentials.clone());
    (client.check_credentials().await).map_err(|it| it.into_api_error("sign in to PayPal"))?;
    let webhook_id = match new.webhook_id {
        Some(webhook_id) => webhook_id,
        None => (client
            .register_webhook(&webhook_url(&tenant.origin(), Provider::PayPal, &id))
            .await)
            .map_err(|cause| cause.into_api_error("register the webhook at PayPal"))?,
    };
    let account = PayPalAccount {
        environment: new.environment,
        webhook_id,
        retired_webhook_ids: Vec::new(),
    };
    save(&tenant, id, Account::PayPal(account), &credentials).await
}

pub(super) fn check_webhook_id(call: &Call, id: Option<&Reference>) -> Result<()> {
    if id.is_some_and(|id| &**id == SIMULATOR_WEBHOOK_ID) && !call.app.config.sandbox {
        let problem = "is the id of PayPal's simulator, which anyone can sign with";
        return Err(ApiError::field("webhook_id", problem));
    }
    Ok(())
}

pub async fn connect_btcpay(
    tenant: Tenant,
    Json(new): Json<ConnectBtcPay>,
) -> Result<Created<Connection>> {
    let url = btcpay_url(&tenant, &new.url)?;
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let client = btcpay::Server::new(&url, new.api_key.clone()).store(new.store_id.clone());
    let webhook_secret = match new.webhook_secret {
        Some(secret) => secret,
        None => register_at_btcpay(&tenant, &client, &id).await?,
    };
    let account = BtcPayAccount {
        url,
        store_id: new.store_id,
        network: client.network().await,
    };
    save(
        &tenant,
        id,
        Account::BtcPay(account),
        &BtcPayCredentials::new(new.api_key, webhook_secret),
    )
    .await
}

pub(super) fn btcpay_url(call: &Call, text: &str) -> Result<String> {
    address::parse_base(text)
        .and_then(|url| address::check_outbound(&url, call.app.config.environment).map(|()| url))
        .map(|url| url.as_str().trim_end_matches('/').to_owned())
        .map_err(|problem| ApiError::field("url", problem))
}

/// Gives the new webhook's secret.
pub(super) async fn register_at_btcpay(
    call: &Call,
    client: &btcpay::Client,
    id: &ConnectionId,
) -> Result<Secret> {
    let secret = Secret::token("", platform::random());
    (client
        .register_webhook(&webhook_url(&call.origin(), Provider::BtcPay, id), &secret)
        .await)
        .map_err(|cause| cause.into_api_error("register the webhook at BTCPay"))?;
    Ok(secret)
}

pub async fn connect_zaprite(
    tenant: Tenant,
    Json(credentials): Json<ZapriteCredentials>,
) -> Result<Created<Connection>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    zaprite::Client::new(credentials.api_key.clone())
        .register_webhook(&webhook_url(&tenant.origin(), Provider::Zaprite, &id))
        .await
        .map_err(|cause| cause.into_api_error("register the webhook at Zaprite"))?;
    save(&tenant, id, Account::Zaprite {}, &credentials).await
}

async fn save(
    tenant: &Tenant,
    id: ConnectionId,
    account: Account,
    credentials: &impl Serialize,
) -> Result<Created<Connection>> {
    let connection = StoredConnection::new(&tenant.app, tenant.brand, id, account, credentials);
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
