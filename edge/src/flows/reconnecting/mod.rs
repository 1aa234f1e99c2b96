//! Gives a connection new credentials, which its provider must accept first, so that a typing
//! mistake does not replace ones that work.

use bursar_shared::connections::{Connection, Reconnect};
use bursar_shared::id::ConnectionId;

use crate::Result;
use crate::gateways::dispatch::gateway;
use crate::kernel::http::{Committed, Json, Path, Tenant, routes};
use crate::kernel::registry::Module;
use crate::money::connections::{self, StoredConnection};

routes! {
    /// Gives a connection new credentials. Its id and its webhook's address stay.
    POST "/api/v1/admin/providers/{provider}/reconnect" as "provider.reconnect"
        [Master] => reconnect, noting connections::attempt;
}

pub fn module() -> Module {
    Module::default().offer_all(routes())
}

pub async fn reconnect(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(new): Json<Reconnect>,
) -> Result<Committed<Connection>> {
    let decide = async || {
        let before = StoredConnection::load(&tenant, &id).await?;
        let mut after = gateway(before.provider())?
            .reconnect(&tenant.app, &before, &new)
            .await?;
        after.disconnected_at = None;
        Ok(connections::changing(
            &tenant,
            &before,
            &after,
            "credentials",
        ))
    };
    tenant.mutate(decide).await
}
