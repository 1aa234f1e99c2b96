//! Connects a Zaprite organisation.

use bursar_shared::connections::{Connection, Provider, ProviderAccount};
use bursar_shared::zaprite::ZapriteCredentials;

use super::client::Client;
use crate::Result;
use crate::kernel::http::{Created, Json, Tenant};
use crate::kernel::platform;
use crate::money::connections::{self, webhook_url};

pub async fn connect_zaprite(
    tenant: Tenant,
    Json(credentials): Json<ZapriteCredentials>,
) -> Result<Created<Connection>> {
    if let Some(reply) = tenant.earlier_reply().await? {
        return Ok(reply);
    }
    let id = platform::new_id();
    Client::new(credentials.api_key.clone())
        .register_webhook(&webhook_url(&tenant.origin(), Provider::Zaprite, &id))
        .await
        .map_err(|cause| cause.into_api_error("register the webhook at Zaprite"))?;
    connections::save(&tenant, id, ProviderAccount::Zaprite {}, &credentials).await
}
