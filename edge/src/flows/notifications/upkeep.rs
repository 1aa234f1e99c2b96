//! What is announced and removed on a schedule.

use bursar_shared::audit::Checkpoint;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::time::Span;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{InstallDb, InstallStatement, Rows, sql};

const MESSAGE_LIFE: Span = Span::days(30);

/// The latest checkpoint, to each brand that has not had it. Kept by the app, it is the copy
/// outside this database that a rollback can be shown against.
pub(super) async fn announce_checkpoint(db: &InstallDb) -> Result<()> {
    db.transact(async || {
        let reads = [
            sql!(
                install,
                "SELECT * FROM audit_checkpoints ORDER BY seq DESC LIMIT 1"
            ),
            sql!(
                across(INSTALL_WIDE),
                "SELECT DISTINCT brand_id FROM endpoints
                 WHERE enabled AND (SELECT max(seq) FROM audit_checkpoints) IS NOT (
                   SELECT data ->> 'seq' FROM messages m
                   WHERE m.brand_id = endpoints.brand_id AND m.type = 'audit.checkpoint'
                   ORDER BY m.seq DESC LIMIT 1
                 )"
            ),
        ];
        let [checkpoint, Rows(brands)] = db.batch(reads).await?;
        let mut commit = Commit::default();
        if let Some(checkpoint) = checkpoint.first::<Checkpoint>()? {
            for row in brands {
                commit.announce(Announcement::new(
                    row.get("brand_id")?,
                    MessageType::AuditCheckpoint,
                    "audit".into(),
                    &checkpoint,
                ));
            }
        }
        Ok((commit, ()))
    })
    .await
}

pub(super) fn sweep(_: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "DELETE FROM messages
         WHERE seq IN (SELECT seq FROM messages ORDER BY seq LIMIT 5000) AND created_at < ?1",
        platform::now() - MESSAGE_LIFE,
    )
}
