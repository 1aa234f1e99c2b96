//! The queue of clusters: the app's reports, and reviewers' verdicts.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::clusters::{
    Cluster, ClusterQuery, ClusterReport, ClusterReview, ClusterSummary,
};
use bursar_shared::id::ClusterId;
use bursar_shared::notifications::{Announcement, MessageType};
use serde_json::json;

use super::store;
use crate::commit::Commit;
use crate::http::{Change, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{Listing, Snapshot, parameter, sql};
use crate::{Result, platform};

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ClusterQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Cluster>>> {
    let listing =
        Listing::new("SELECT * FROM cluster_documents", "seq").filter("status = ?", &query.status);
    let listing = match &query.player {
        None => listing.with("brand_id = ?", &tenant.brand),
        Some(player) => listing.with_all(
            "id IN (SELECT cluster FROM cluster_members WHERE brand_id = ? AND player = ?)",
            [parameter(&tenant.brand), parameter(player)],
        ),
    };
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn report(
    tenant: Tenant,
    Json(report): Json<ClusterReport>,
) -> Result<Reply<ClusterSummary>> {
    let decide = async || {
        let evidence = report.evidence(platform::now())?;
        let ids: Vec<_> = evidence.players.iter().collect();
        let known: Vec<StoredPlayer> = tenant
            .app
            .db
            .query(StoredPlayer::find_all(tenant.brand, &ids))
            .await?
            .all()?;
        let is_present = |id| {
            known
                .iter()
                .any(|it| it.player.id == id && it.player.deleted_at.is_none())
        };
        if let Some(id) = ids.iter().find(|id| !is_present((**id).clone())) {
            return Err(ApiError::field(
                "players",
                &format!("names {id}, who is not a player"),
            ));
        }
        let recorded = json!({ "players": ids });
        let mut commit = Commit::default();
        let cluster = store::file(&tenant.app, tenant.brand, &mut commit, vec![evidence]).await?;
        let cluster = cluster.ok_or_else(|| tenant.app.fault("Evidence went to no cluster."))?;
        Ok(Change::new(
            Target::new("cluster", &cluster.id),
            commit,
            &cluster.summary(),
        )
        .recording(&(), &recorded))
    };
    tenant.mutate(decide).await
}

pub async fn review(
    tenant: Tenant,
    Path(id): Path<ClusterId>,
    Json(review): Json<ClusterReview>,
) -> Result<Reply<ClusterSummary>> {
    let decide = async || {
        let query = sql!(
            "SELECT json_object('cluster', json((SELECT document FROM cluster_documents WHERE brand_id = ?1 AND id = ?2))) AS state",
            tenant.brand,
            id,
        );
        let snapshot = Snapshot::take(&tenant.app.db, query).await?;
        let before = (snapshot.row.get::<Option<Cluster>>("cluster")?)
            .ok_or_else(|| ApiError::not_found("cluster"))?;
        let after = before.reviewed(&review, tenant.caller.actor().id, platform::now())?;
        let mut commit = Commit::default();
        commit.require(snapshot.unchanged());
        store::save(&mut commit, tenant.brand, &after);
        let summary = after.summary();
        commit.announce(Announcement::new(
            tenant.brand.id(),
            MessageType::ClusterReviewed,
            format!("cluster:{id}"),
            &summary,
        ));
        Ok(Change::new(Target::new("cluster", &id), commit, &summary)
            .recording(&before.summary(), &summary)
            .because(Some(&review.reason)))
    };
    tenant.mutate(decide).await
}
