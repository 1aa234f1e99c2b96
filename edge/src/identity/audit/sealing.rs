//! Links new entries into the hash chain, and prunes old ones. Neither is on a request's path.

use bursar_shared::api::ApiError;
use bursar_shared::audit::{AuditAction, Checkpoint, Entry, Purpose, diff, link};
use bursar_shared::crypto::Digest;
use serde_json::json;

use super::AUDIT_LOG;
use crate::Result;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, InstallDb, Row, insert, sql};

const AUDIT_PRUNE: AuditAction = AuditAction::new("audit.prune");

const SEAL_SLICE: usize = 500;
const MAX_SLICES: u32 = 10;

/// More than a slice of sealing, so that it always holds a checkpoint.
const PRUNE_SLICE: u64 = 5000;

impl FromRow for Checkpoint {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn seal(db: &InstallDb) -> Result<()> {
    for _ in 0..MAX_SLICES {
        if db.transact(async || seal_slice(db).await).await? < SEAL_SLICE {
            break;
        }
    }
    Ok(())
}

/// D1 has one writer, so entries get their numbers in the order that they commit, and none can
/// turn up later behind a checkpoint.
async fn seal_slice(db: &InstallDb) -> Result<(InstallCommit, usize)> {
    let reads = [
        sql!(
            install,
            "SELECT * FROM audit_checkpoints ORDER BY seq DESC LIMIT 1"
        ),
        sql!(
            across(AUDIT_LOG),
            "SELECT seq, entry FROM audit_entries
             WHERE seq > (SELECT coalesce(max(seq), 0) FROM audit_checkpoints) ORDER BY seq
             LIMIT ?1",
            SEAL_SLICE,
        ),
    ];
    let [last, entries] = db.batch(reads).await?;
    let mut commit = Commit::default();
    if entries.is_empty() {
        return Ok((commit, 0));
    }
    let last = last.first::<Checkpoint>()?;
    let (mut seq, mut hash) = last.map_or((0, Digest::default()), |it| (it.seq, it.hash));
    // Whoever seals second fails here and starts from the new checkpoint, so the chain never forks.
    commit.forbid(sql!(
        install,
        "SELECT 1 FROM audit_checkpoints WHERE seq > ?1",
        seq
    ));

    let mut seals = Vec::new();
    for row in &entries.0 {
        seq = row.get("seq")?;
        hash = link(hash, seq, &row.get::<String>("entry")?);
        seals.push((seq, hash));
    }
    commit.write(sql!(
        install,
        "INSERT INTO audit_seals (seq, hash) SELECT value ->> 0, value ->> 1 FROM json_each(?1)",
        seals,
    ));
    let signed = Checkpoint::sign(
        Purpose::Checkpoint,
        seq,
        hash,
        platform::now(),
        &db.app.config.audit_keys,
    );
    commit.write(insert!(install, "audit_checkpoints" {
        seq: signed.seq,
        hash: signed.hash,
        time: signed.time,
        key_id: signed.key_id,
        signature: signed.signature,
    }));
    Ok((commit, seals.len()))
}

/// Removes entries up to a checkpoint that is older than the retention, and signs an anchor there.
pub async fn prune(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        let expired = sql!(
            install,
            "WITH pruned (seq) AS (SELECT coalesce(max(seq), 0) FROM audit_anchors)
             SELECT c.*, pruned.seq AS pruned_through FROM pruned CROSS JOIN audit_checkpoints c
             WHERE c.seq > pruned.seq AND c.seq <= pruned.seq + ?2 AND c.time < ?1
             ORDER BY c.seq DESC LIMIT 1",
            platform::now() - db.app.config.audit_retention,
            PRUNE_SLICE,
        );
        let rows = db.query(expired).await?;
        let mut commit = Commit::default();
        let Some(checkpoint) = rows.first::<Checkpoint>()? else {
            return Ok((commit, ()));
        };
        // Otherwise a back-dated row would get the worker to sign away recent history.
        let keys = &db.app.config.audit_keys;
        (checkpoint.verify(Purpose::Checkpoint, keys.public()))
            .map_err(|finding| ApiError::conflict(format!("Nothing was pruned. {finding}")))?;

        let Checkpoint {
            seq, hash, time, ..
        } = checkpoint;
        let before: u64 = rows.only()?.get("pruned_through")?;
        let anchor = Checkpoint::sign(Purpose::Anchor, seq, hash, time, keys);
        commit.forbid(sql!(
            install,
            "SELECT 1 FROM audit_anchors WHERE seq > ?1",
            before
        ));
        commit.write(insert!(install, "audit_anchors" {
            seq: seq,
            hash: hash,
            time: time,
            key_id: anchor.key_id,
            signature: anchor.signature,
        }));
        commit.write(sql!(
            across(AUDIT_LOG),
            "DELETE FROM audit_entries WHERE seq <= ?1",
            seq
        ));
        commit.write(sql!(
            install,
            "DELETE FROM audit_seals WHERE seq <= ?1",
            seq
        ));
        // The checkpoint itself stays, in case it is the one that sealing goes on from.
        commit.write(sql!(
            install,
            "DELETE FROM audit_checkpoints WHERE seq < ?1",
            seq
        ));
        commit.audit(Entry {
            target: Some(AUDIT_LOG.of("all")),
            changes: diff(
                &json!({ "pruned_through": before }),
                &json!({ "pruned_through": seq }),
            ),
            ..db.app.own_entry(AUDIT_PRUNE)
        });
        Ok((commit, ()))
    })
    .await
}
