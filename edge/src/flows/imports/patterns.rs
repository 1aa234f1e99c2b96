//! Sets how a connection finds the player in another shop's values, and tries that on an import's.

use bursar_shared::api::ApiError;
use bursar_shared::audit::TargetKind;
use bursar_shared::connections::{
    Connection, PatternPreview, PatternQuery, PlayerPatterns, SetPlayerPatterns,
};
use bursar_shared::id::{ConnectionId, ImportId};

use serde_json::json;

use super::store;
use crate::Result;
use crate::flows::webhooks;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::storage::sql;
use crate::money::connections::StoredConnection;

pub async fn set(
    tenant: Tenant,
    Path(id): Path<ConnectionId>,
    Json(body): Json<SetPlayerPatterns>,
) -> Result<Committed<Connection>> {
    let decide = async || {
        let mut connection: StoredConnection =
            (tenant.db.query(StoredConnection::find(&id)).await?).found("connection")?;
        if !connection.provider().capabilities().renews {
            return Err(ApiError::conflict(
                "Only PayPal has a custom_id to take the player from.",
            ));
        }
        let before = json!({ "player_patterns": connection.player_patterns });
        connection.player_patterns = PlayerPatterns(body.patterns.to_vec());
        let mut commit = connection.replacing_commit();
        commit.write(webhooks::retry_those_without_a_player(&id));
        Ok(Change::new(
            TargetKind::PROVIDER.of(&id),
            commit,
            &connection.view(&tenant.origin()),
        )
        .recording(
            &before,
            &json!({ "player_patterns": connection.player_patterns }),
        )
        .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub async fn preview(
    tenant: Tenant,
    Path(id): Path<ImportId>,
    Query(query): Query<PatternQuery>,
) -> Result<Reply<PatternPreview>> {
    let patterns = PlayerPatterns(query.parse()?);
    store::load(&tenant.db, &id).await?;
    let values = sql!(
        "SELECT json_group_array(custom_id) AS all_values FROM (
           SELECT result ->> 'custom_id' AS custom_id FROM import_rows
           WHERE brand_id = :brand AND import_id = ?1 AND result ->> 'custom_id' IS NOT NULL LIMIT 10000)",
        id
    );
    let values = tenant.db.query(values).await?.only()?.json("all_values")?;
    Ok(Reply::new(&PatternPreview::of(values, &patterns)))
}
