//! Reconnecting, disconnecting, and rotating a webhook's secret.

use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::crypto::Secret;
use bursar_shared::id::ConnectionId;
use bursar_shared::providers::{
    Account, BtcPayCredentials, Connection, PayPalCredentials, Provider, Reconnect,
    ZapriteCredentials,
};
use serde_json::json;

use super::connect::check_webhook_id;
use super::connection::{StoredConnection, webhook_url};
use crate::http::{Change, Json, Path, Reply, Tenant};
use crate::{Result, platform};

pub async fn reconnect(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(new): Json<Reconnect>,
) -> Result<Reply<Connection>> {
    let decide = async || {
        let before = StoredConnection::load(&tenant, &id).await?;
        let mut after = with_new_credentials(&tenant, &before, &new)?;
        after.disconnected_at = None;
        check_credentials(&tenant, &after).await?;
        Ok(changing(&tenant, &before, &after, "credentials"))
    };
    tenant.mutate(decide).await
}

fn with_new_credentials(
    tenant: &Tenant,
    before: &StoredConnection,
    new: &Reconnect,
) -> Result<StoredConnection> {
    let (app, now) = (&tenant.app, platform::now());
    let required = |value: &Option<Secret>, field| {
        value
            .clone()
            .ok_or_else(|| ApiError::field(field, "is required"))
    };
    Ok(match before.account.clone() {
        Account::PayPal(mut account) => {
            check_webhook_id(tenant, new.webhook_id.as_ref())?;
            if let Some(webhook_id) = new.webhook_id.clone() {
                account.replace_webhook_id(webhook_id, now);
            }
            let credentials = PayPalCredentials {
                client_id: required(&new.client_id, "client_id")?,
                client_secret: required(&new.client_secret, "client_secret")?,
            };
            let mut after = before.with_credentials(app, &credentials);
            after.account = Account::PayPal(account);
            after
        }
        Account::BtcPay(_) => {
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
                credentials.replace_secret(secret, now);
            }
            before.with_credentials(app, &credentials)
        }
        Account::Zaprite {} => before.with_credentials(
            app,
            &ZapriteCredentials {
                api_key: required(&new.api_key, "api_key")?,
            },
        ),
    })
}

/// So that a typing mistake does not replace credentials that work. Zaprite has no call for this.
async fn check_credentials(tenant: &Tenant, connection: &StoredConnection) -> Result<()> {
    let checked = match connection.provider() {
        Provider::PayPal => connection.paypal(&tenant.app)?.check_credentials().await,
        Provider::BtcPay => connection
            .btcpay(&tenant.app)?
            .invoices(platform::now(), 0)
            .await
            .map(drop),
        Provider::Zaprite | Provider::Manual => Ok(()),
    };
    checked.map_err(|cause| cause.into_api_error("use the new credentials"))
}

/// The credentials are erased, and deliveries get 404. Nothing is changed at the provider.
pub async fn disconnect(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Connection>> {
    let decide = async || {
        let before = connected(&tenant, &id).await?;
        let mut after = before.with_credentials(&tenant.app, &());
        after.disconnected_at = Some(platform::now());
        Ok(changing(&tenant, &before, &after, "credentials").because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

/// Bursar accepts the new secret before BTCPay is told of it, and the old one for days afterwards,
/// so no delivery is lost at whatever point this stops. Calling it again finishes it.
pub async fn rotate_secret(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Connection>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let app = &tenant.app;
    let prepare = async || {
        let connection = connected(&tenant, &id).await?;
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
        commit.audit(tenant.intent(Target::new("provider", &id)));
        Ok((commit, (connection.btcpay(app)?, next)))
    };
    let (client, next) = app.transact(prepare).await?;
    (client
        .set_webhook_secret(&webhook_url(&tenant.origin(), Provider::BtcPay, &id), &next)
        .await)
        .map_err(|cause| cause.into_api_error("give BTCPay the new secret"))?;

    let decide = async || {
        let before = connected(&tenant, &id).await?;
        let mut credentials: BtcPayCredentials = before.credentials(app)?;
        credentials.replace_secret(next.clone(), platform::now());
        let after = before.with_credentials(app, &credentials);
        Ok(changing(&tenant, &before, &after, "webhook_secret").because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

async fn connected(tenant: &Tenant, id: &ConnectionId) -> Result<StoredConnection> {
    let connection = StoredConnection::load(tenant, id).await?;
    if connection.disconnected_at.is_some() {
        return Err(ApiError::conflict("This connection is disconnected."));
    }
    Ok(connection)
}

/// `secret` names what changed that the audit log may not show.
fn changing(
    tenant: &Tenant,
    before: &StoredConnection,
    after: &StoredConnection,
    secret: &str,
) -> Change<Connection> {
    let origin = tenant.origin();
    let mut recorded = json!(after.view(&origin));
    recorded[secret] = json!({ "changed": true });
    Change::new(
        Target::new("provider", &after.id),
        after.replacing_commit(),
        &after.view(&origin),
    )
    .recording(&before.view(&origin), &recorded)
}
