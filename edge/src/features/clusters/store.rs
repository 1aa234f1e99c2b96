//! Clusters' rows.

use bursar_shared::clusters::{self, Cluster, Evidence};
use bursar_shared::id::PlayerId;

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::offers::Erasure;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Row, Snapshot, insert, joined, sql};

impl FromRow for Cluster {
    fn from_row(row: &Row) -> Result<Self> {
        row.json("document")
    }
}

/// Files each piece of evidence, and gives the cluster that the last one went to.
pub async fn file(
    db: &BrandDb,
    commit: &mut Commit,
    evidence: Vec<Evidence>,
) -> Result<Option<Cluster>> {
    if evidence.is_empty() {
        return Ok(None);
    }
    let players: Vec<&PlayerId> = evidence.iter().flat_map(|it| &it.players).collect();
    commit.forbid(sql!(
        "SELECT 1 FROM players WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1))
           AND erased_at IS NOT NULL",
        players,
    ));
    let query = sql!(
        "SELECT json_object('clusters', json_group_array(json(document) ORDER BY seq)) AS state
         FROM cluster_documents WHERE id IN (
           SELECT cluster FROM cluster_members
           WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))
         )",
        players,
    );
    let snapshot = Snapshot::take(db, query).await?;
    commit.require(snapshot.unchanged());
    let stored: Vec<Cluster> = snapshot.row.get("clusters")?;
    let mut known = stored.clone();
    let mut last = 0;
    for item in evidence {
        last = clusters::file(&mut known, item, platform::new_id(), platform::now());
    }
    for cluster in known.iter().filter(|it| !stored.contains(it)) {
        save(commit, cluster);
    }
    Ok(known.into_iter().nth(last))
}

pub fn save(commit: &mut Commit, cluster: &Cluster) {
    commit.write(insert!("clusters" {
        id: cluster.id,
        status: cluster.status,
        strength: cluster.strength,
        evidence: cluster.evidence,
        reason: cluster.reason,
        reviewed_by: cluster.reviewed_by,
        reviewed_at: cluster.reviewed_at,
        created_at: cluster.created_at,
    },
        "ON CONFLICT (id) DO UPDATE SET
           status = excluded.status, strength = excluded.strength, evidence = excluded.evidence,
           reason = excluded.reason, reviewed_by = excluded.reviewed_by,
             reviewed_at = excluded.reviewed_at",
    ));
    commit.write(sql!(
        "INSERT OR IGNORE INTO cluster_members (brand_id, cluster, player) SELECT :brand, ?1, value
         FROM json_each(?2)",
        cluster.id,
        cluster.players,
    ));
}

/// The erased players `?1`, and the clusters that they are in.
const ERASED: &str = "(SELECT value FROM json_each(?1))";
const THEIR_CLUSTERS: &str = joined!(
    "(SELECT cluster FROM cluster_members WHERE brand_id = :brand AND player IN",
    ERASED,
    ")"
);

/// Their evidence goes, then the clusters that would be left with one member, then their memberships.
pub(super) const ERASURES: [Erasure; 3] = [
    Erasure(|erased| {
        sql!(
            joined!(
                "UPDATE clusters SET evidence = (
               SELECT json_group_array(json(item.value)) FROM json_each(evidence) item
               WHERE NOT EXISTS (
                 SELECT 1 FROM json_each(item.value, '$.players') named WHERE named.value IN",
                ERASED,
                "))
             WHERE id IN",
                THEIR_CLUSTERS,
            ),
            erased.players,
        )
    }),
    Erasure(|erased| {
        sql!(
            joined!(
                "DELETE FROM clusters WHERE id IN",
                THEIR_CLUSTERS,
                "AND (SELECT count(*) FROM cluster_members
                   WHERE cluster = clusters.id AND player NOT IN",
                ERASED,
                ") < 2",
            ),
            erased.players,
        )
    }),
    Erasure(|erased| {
        sql!(
            joined!(
                "DELETE FROM cluster_members WHERE brand_id = :brand AND player IN",
                ERASED
            ),
            erased.players,
        )
    }),
];
