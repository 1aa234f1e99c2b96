//! Connects a BTCPay store from credentials that the owner pasted, and keeps them up to date.

use bursar_shared::address;
use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::audit::TargetKind;
use bursar_shared::btcpay::{BtcPayAccount, BtcPayCredentials, ConnectBtcPay};
use bursar_shared::connections::{Connection, Provider, ProviderAccount, Reconnect};
use bursar_shared::crypto::Secret;
use bursar_shared::id::ConnectionId;

use super::client::{Client, Server};
use crate::Result;
use crate::gateways::interface::{doing, required};
use crate::kernel::app::App;
use crate::kernel::http::{Call, Committed, Created, Json, Path, Tenant};
use crate::kernel::platform;
use crate::money::connections::{self, StoredConnection, webhook_url};

pub async fn connect_btcpay(
    tenant: Tenant,
    Json(new): Json<ConnectBtcPay>,
) -> Result<Created<Connection>> {
    let url = btcpay_url(&tenant, &new.url)?;
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    let client = Server::new(&url, new.api_key.clone()).store(new.store_id.clone());
    let webhook_secret = match new.webhook_secret {
        Some(secret) => secret,
        None => register_at_btcpay(&tenant, &client, &id).await?,
    };
    let account = BtcPayAccount {
        url,
        store_id: new.store_id,
        network: client.network().await,
    };
    connections::save(
        &tenant,
        id,
        ProviderAccount::BtcPay(account),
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
    client: &Client,
    id: &ConnectionId,
) -> Result<Secret> {
    let secret = Secret::token("", platform::random());
    (client
        .register_webhook(&webhook_url(&call.origin(), Provider::BtcPay, id), &secret)
        .await)
        .map_err(|cause| cause.into_api_error("register the webhook at BTCPay"))?;
    Ok(secret)
}

pub(super) async fn reconnect(
    app: &App,
    before: &StoredConnection,
    new: &Reconnect,
) -> Result<StoredConnection> {
    let api_key = required(&new.api_key, "api_key")?;
    // Disconnecting erased them.
    let mut credentials = match before.credentials::<Option<BtcPayCredentials>>(app)? {
        Some(credentials) => credentials,
        None => BtcPayCredentials::new(
            api_key.clone(),
            required(&new.webhook_secret, "webhook_secret")?,
        ),
    };
    credentials.api_key = api_key;
    if let Some(secret) = new.webhook_secret.clone() {
        credentials.replace_secret(secret, platform::now());
    }
    let after = before.with_credentials(app, &credentials);
    (Client::of(app, &after)?.invoices(platform::now(), 0).await)
        .map_err(|cause| cause.into_api_error(doing::RECONNECT))?;
    Ok(after)
}

/// Bursar accepts the new secret before BTCPay is told of it, and the old one for days afterwards,
/// so no delivery is lost at whatever point this stops. Calling it again finishes it.
pub async fn rotate_secret(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Connection>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let app = &tenant.app;
    let prepare = async || {
        let connection = connections::connected(&tenant, &id).await?;
        if connection.provider() != Provider::BtcPay {
            return Err(ApiError::conflict("Only BTCPay's webhooks have a secret."));
        }
        let mut credentials: BtcPayCredentials = connection.credentials(app)?;
        let next = credentials
            .next_secret
            .get_or_insert_with(|| Secret::token("", platform::random()))
            .clone();
        let mut commit = connection
            .with_credentials(app, &credentials)
            .replacing_commit();
        commit.audit(tenant.intent(TargetKind::PROVIDER.of(&id)));
        Ok((commit, (Client::of(app, &connection)?, next)))
    };
    let (client, next) = tenant.db.transact(prepare).await?;
    (client
        .set_webhook_secret(&webhook_url(&tenant.origin(), Provider::BtcPay, &id), &next)
        .await)
        .map_err(|cause| cause.into_api_error("give BTCPay the new secret"))?;

    let decide = async || {
        let before = connections::connected(&tenant, &id).await?;
        let mut credentials: BtcPayCredentials = before.credentials(app)?;
        credentials.replace_secret(next.clone(), platform::now());
        let after = before.with_credentials(app, &credentials);
        Ok(
            connections::changing(&tenant, &before, &after, "webhook_secret")
                .because(body.reason.as_deref()),
        )
    };
    tenant.mutate(decide).await
}
