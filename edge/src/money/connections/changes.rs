//! Saving, changing and disconnecting a connection, whatever its provider.

use bursar_shared::api::{ApiError, WithReason};
use bursar_shared::audit::TargetKind;
use bursar_shared::connections::{Connection, ProviderAccount};
use bursar_shared::crypto::Digest;
use bursar_shared::id::ConnectionId;
use serde::Serialize;
use serde_json::{Value, json};

use super::StoredConnection;
use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Incoming, Json, Path, Route, Tenant};
use crate::kernel::platform;

pub async fn save(
    tenant: &Tenant,
    id: ConnectionId,
    account: ProviderAccount,
    credentials: &impl Serialize,
) -> Result<Created<Connection>> {
    let connection = StoredConnection::new(&tenant.db, id, account, credentials);
    let decide = async || {
        let mut commit = Commit::default();
        commit.write(connection.insert());
        let target = TargetKind::PROVIDER.of(&connection.id);
        Ok(Change::creating(
            target,
            commit,
            &connection.view(&tenant.origin()),
        ))
    };
    tenant.mutate(decide).await
}

/// The credentials are erased, and deliveries get 404. Nothing is changed at the provider.
pub async fn disconnect(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Connection>> {
    let decide = async || {
        let before = connected(&tenant, &id).await?;
        let mut after = before.with_credentials(&tenant.app, &());
        after.disconnected_at = Some(platform::now());
        Ok(changing(&tenant, &before, &after, "credentials").because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn connected(tenant: &Tenant, id: &ConnectionId) -> Result<StoredConnection> {
    let connection = StoredConnection::load(tenant, id).await?;
    if connection.disconnected_at.is_some() {
        return Err(ApiError::conflict("This connection is disconnected."));
    }
    Ok(connection)
}

/// `secret` names what changed that the audit log may not show.
pub fn changing(
    tenant: &Tenant,
    before: &StoredConnection,
    after: &StoredConnection,
    secret: &str,
) -> Change<Connection> {
    let origin = tenant.origin();
    let mut recorded = json!(after.view(&origin));
    recorded[secret] = json!({ "changed": true });
    Change::new(
        TargetKind::PROVIDER.of(&after.id),
        after.replacing_commit(),
        &after.view(&origin),
    )
    .recording(&before.view(&origin), &recorded)
}

/// What the audit log records of every attempt to connect, whatever comes of it.
pub fn attempt(route: &Route, request: &Incoming) -> Value {
    let provider = route
        .path
        .split('/')
        .skip_while(|&it| it != "providers")
        .nth(1);
    json!({ "provider": provider, "key_hash": key_hash(request) })
}

/// The start of the bearer token's SHA-256: enough to tell which key it was.
pub fn key_hash(request: &Incoming) -> Option<String> {
    let header = request.header("authorization")?;
    let (_, token) = header.split_once(' ')?;
    Some(hex::encode(&Digest::of(token.trim()).bytes()[..8]))
}
