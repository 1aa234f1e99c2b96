//! Clusters' rows.

use bursar_shared::clusters::{self, Cluster, Evidence};
use bursar_shared::players::PlayerId;

use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::storage::{FromRow, Row, Snapshot, insert, sql};
use crate::{Result, platform};

impl FromRow for Cluster {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("document")
    }
}

/// Files each piece of evidence, and gives the cluster that the last one went to.
pub async fn file(
    app: &App,
    brand: Brand,
    commit: &mut Commit,
    evidence: Vec<Evidence>,
) -> Result<Option<Cluster>> {
    if evidence.is_empty() {
        return Ok(None);
    }
    let players: Vec<&PlayerId> = evidence.iter().flat_map(|it| &it.players).collect();
    commit.forbid(sql!(
        "SELECT 1 FROM players WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2)) AND erased_at IS NOT NULL",
        brand,
        players,
    ));
    let query = sql!(
        "SELECT json_object('clusters', json_group_array(json(document) ORDER BY seq)) AS state
         FROM cluster_documents WHERE id IN (
           SELECT cluster FROM cluster_members WHERE brand_id = ?1 AND player IN (SELECT value FROM json_each(?2))
         )",
        brand,
        players,
    );
    let snapshot = Snapshot::take(&app.db, query).await?;
    commit.require(snapshot.unchanged());
    let stored: Vec<Cluster> = snapshot.row.get("clusters")?;
    let mut known = stored.clone();
    let mut last = 0;
    for item in evidence {
        last = clusters::file(&mut known, item, platform::new_id(), platform::now());
    }
    for cluster in known.iter().filter(|it| !stored.contains(it)) {
        save(commit, brand, cluster);
    }
    Ok(known.into_iter().nth(last))
}

pub fn save(commit: &mut Commit, brand: Brand, cluster: &Cluster) {
    let row = insert!("clusters" {
        id: cluster.id,
        brand_id: brand,
        status: cluster.status,
        strength: cluster.strength,
        evidence: cluster.evidence,
        reason: cluster.reason,
        reviewed_by: cluster.reviewed_by,
        reviewed_at: cluster.reviewed_at,
        created_at: cluster.created_at,
    });
    commit.write(row.followed_by(
        "ON CONFLICT (id) DO UPDATE SET
           status = excluded.status, strength = excluded.strength, evidence = excluded.evidence,
           reason = excluded.reason, reviewed_by = excluded.reviewed_by, reviewed_at = excluded.reviewed_at",
    ));
    commit.write(sql!(
        "INSERT OR IGNORE INTO cluster_members (brand_id, cluster, player) SELECT ?1, ?2, value FROM json_each(?3)",
        brand,
        cluster.id,
        cluster.players,
    ));
}
