//! Connects a PayPal account.

use bursar_shared::api::{ApiError, Reference};
use bursar_shared::connections::{Connection, Provider, ProviderAccount, Reconnect};
use bursar_shared::paypal::{
    ConnectPayPal, PayPalAccount, PayPalCredentials, SIMULATOR_WEBHOOK_ID,
};

use super::client::{Client, account_of};
use crate::Result;
use crate::gateways::interface::{doing, required};
use crate::kernel::app::App;
use crate::kernel::http::{Created, Json, Tenant};
use crate::kernel::platform;
use crate::money::connections::{self, StoredConnection, webhook_url};

pub async fn connect_paypal(
    tenant: Tenant,
    Json(new): Json<ConnectPayPal>,
) -> Result<Created<Connection>> {
    check_webhook_id(&tenant.app, new.webhook_id.as_ref())?;
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let credentials = PayPalCredentials {
        client_id: new.client_id,
        client_secret: new.client_secret,
    };
    let client = Client::new(new.environment, credentials.clone());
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
    connections::save(&tenant, id, ProviderAccount::PayPal(account), &credentials).await
}

pub(super) async fn reconnect(
    app: &App,
    before: &StoredConnection,
    new: &Reconnect,
) -> Result<StoredConnection> {
    let mut account = account_of(before)?.clone();
    check_webhook_id(app, new.webhook_id.as_ref())?;
    if let Some(webhook_id) = new.webhook_id.clone() {
        account.replace_webhook_id(webhook_id, platform::now());
    }
    let credentials = PayPalCredentials {
        client_id: required(&new.client_id, "client_id")?,
        client_secret: required(&new.client_secret, "client_secret")?,
    };
    let mut after = before.with_credentials(app, &credentials);
    after.account = ProviderAccount::PayPal(account);
    (Client::of(app, &after)?.check_credentials().await)
        .map_err(|cause| cause.into_api_error(doing::RECONNECT))?;
    Ok(after)
}

fn check_webhook_id(app: &App, id: Option<&Reference>) -> Result<()> {
    if id.is_some_and(|id| &**id == SIMULATOR_WEBHOOK_ID) && !app.config.sandbox {
        let problem = "is the id of PayPal's simulator, which anyone can sign with";
        return Err(ApiError::field("webhook_id", problem));
    }
    Ok(())
}
