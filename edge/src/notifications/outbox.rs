//! Puts messages in the outbox.

use bursar_shared::audit::Checkpoint;
use bursar_shared::brands::BrandId;
use bursar_shared::id::MessageId;
use bursar_shared::notifications::{Announcement, MessageType, RETRY_TIME};
use bursar_shared::time::Span;

use crate::app::App;
use crate::commit::Commit;
use crate::storage::{Rows, Statement, sql};
use crate::{Result, platform};

const MESSAGE_LIFE: Span = Span::days(30);

/// The last statement returns a row for each delivery that it queues. A message is kept even if no
/// endpoint wants it now, so that one added later can ask for it.
pub fn enqueue(announcements: &[Announcement]) -> [Statement; 2] {
    let now = platform::now();
    let ids: Vec<MessageId> = announcements.iter().map(|_| platform::new_id()).collect();
    let rows: Vec<_> = ids.iter().zip(announcements).collect();
    [
        sql!(
            "INSERT INTO messages (id, brand_id, type, subject, data, created_at)
             SELECT value ->> 0, value ->> '$[1].brand', value ->> '$[1].kind',
                    value ->> '$[1].subject', value ->> '$[1].data', ?2
             FROM json_each(?1) ORDER BY key",
            rows,
            now,
        ),
        sql!(
            "INSERT INTO message_deliveries (endpoint_id, message_seq, brand_id, next_attempt_at, give_up_at)
             SELECT e.id, m.seq, m.brand_id, ?2, ?3
             FROM json_each(?1) new CROSS JOIN messages m CROSS JOIN endpoints e
             WHERE m.id = new.value AND e.brand_id = m.brand_id AND e.enabled
               AND (e.types = '[]' OR m.type IN (SELECT value FROM json_each(e.types)))
             RETURNING 1",
            ids,
            now,
            now + RETRY_TIME,
        ),
    ]
}

/// What concerns the whole install is announced to each of these.
pub fn listening_brands() -> Statement {
    sql!("SELECT DISTINCT brand_id FROM endpoints WHERE enabled")
}

/// The latest checkpoint, to each brand that has not had it. Kept by the app, it is the copy
/// outside this database that a rollback can be shown against.
pub async fn announce_checkpoint(app: &App) -> Result<()> {
    app.transact(async || {
        let reads = [
            sql!("SELECT * FROM audit_checkpoints ORDER BY seq DESC LIMIT 1"),
            listening_brands().followed_by(
                "AND (SELECT max(seq) FROM audit_checkpoints) IS NOT (
                   SELECT data ->> 'seq' FROM messages m
                   WHERE m.brand_id = endpoints.brand_id AND m.type = 'audit.checkpoint'
                   ORDER BY m.seq DESC LIMIT 1
                 )",
            ),
        ];
        let [checkpoint, Rows(brands)] = app.db.read(reads).await?;
        let mut commit = Commit::default();
        if let Some(checkpoint) = checkpoint.first::<Checkpoint>()? {
            for row in brands {
                let brand: BrandId = row.get("brand_id")?;
                commit.announce(Announcement::new(
                    brand,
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

pub fn sweep() -> Statement {
    sql!(
        "DELETE FROM messages WHERE seq IN (SELECT seq FROM messages ORDER BY seq LIMIT 5000) AND created_at < ?1",
        platform::now() - MESSAGE_LIFE,
    )
}
