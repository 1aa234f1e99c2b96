//! The queue of clusters: the app's reports, and reviewers' verdicts.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::clusters::{
    Cluster, ClusterQuery, ClusterReport, ClusterReview, ClusterSummary,
};
use bursar_shared::id::ClusterId;
use bursar_shared::notifications::{Announcement, MessageType};
use serde_json::json;

use super::{CLUSTER, store};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{Listing, Snapshot, sql};

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ClusterQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Cluster>>> {
    let listing = Listing::new(&tenant.db, "SELECT * FROM cluster_documents", "seq")
        .filter("status = ?", &query.status)
        .found_by(
            "id IN (SELECT cluster FROM cluster_members WHERE brand_id = :brand AND player = ?)",
            &query.player,
        );
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn report(
    tenant: Tenant,
    Json(report): Json<ClusterReport>,
) -> Result<Committed<ClusterSummary>> {
    let decide = async || {
        let evidence = report.evidence(platform::now())?;
        let ids: Vec<_> = evidence.players.iter().collect();
        let known: Vec<StoredPlayer> =
            tenant.db.query(StoredPlayer::find_all(&ids)).await?.all()?;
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
        let cluster = store::file(&tenant.db, &mut commit, vec![evidence]).await?;
        let cluster = cluster.ok_or_else(|| tenant.app.fault("Evidence went to no cluster."))?;
        Ok(
            Change::new(CLUSTER.of(&cluster.id), commit, &cluster.summary())
                .recording(&(), &recorded),
        )
    };
    tenant.mutate(decide).await
}

pub async fn review(
    tenant: Tenant,
    Path(id): Path<ClusterId>,
    Json(review): Json<ClusterReview>,
) -> Result<Committed<ClusterSummary>> {
    let decide = async || {
        let query = sql!(
            "SELECT json_object('cluster', json((SELECT document FROM cluster_documents
               WHERE brand_id = :brand AND id = ?1))) AS state",
            id,
        );
        let snapshot = Snapshot::take(&tenant.db, query).await?;
        let before = (snapshot.row.get::<Option<Cluster>>("cluster")?)
            .ok_or_else(|| ApiError::not_found("cluster"))?;
        let after = before.reviewed(&review, tenant.caller.actor().id, platform::now())?;
        let mut commit = Commit::default();
        commit.require(snapshot.unchanged());
        store::save(&mut commit, &after);
        let summary = after.summary();
        commit.announce(Announcement::new(
            tenant.brand(),
            MessageType::ClusterReviewed,
            format!("cluster:{id}"),
            &summary,
        ));
        Ok(Change::new(CLUSTER.of(&id), commit, &summary)
            .recording(&before.summary(), &summary)
            .because(Some(&review.reason)))
    };
    tenant.mutate(decide).await
}
