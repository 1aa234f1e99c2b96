//! Puts messages in the outbox.

use bursar_shared::api::ApiError;
use bursar_shared::audit::{Entry, Outcome};
use bursar_shared::id::MessageId;
use bursar_shared::notifications::{Announcement, MessageType, OperatorAction, RETRY_TIME};

use super::Commit;
use crate::kernel::error::Result;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, InstallStatement, joined, sql};

/// The last statement returns a row for each delivery that it queues. A message is kept even if no
/// endpoint wants it now, so that one added later can ask for it.
pub(super) fn enqueue(announcements: &[Announcement], is_bulk: bool) -> [InstallStatement; 2] {
    let now = platform::now();
    let ids: Vec<MessageId> = announcements.iter().map(|_| platform::new_id()).collect();
    let rows: Vec<_> = ids.iter().zip(announcements).collect();
    [
        sql!(
            across(OUTBOX),
            "INSERT INTO messages (id, brand_id, type, subject, data, created_at, is_for_people)
             SELECT value ->> 0, value ->> '$[1].brand', value ->> '$[1].kind',
                    value ->> '$[1].subject', value ->> '$[1].data', ?2,
                    value ->> '$[1].is_for_people' AND NOT ?3
             FROM json_each(?1) ORDER BY key",
            rows,
            now,
            is_bulk,
        ),
        sql!(
            across(OUTBOX),
            "INSERT INTO message_deliveries (endpoint_id, message_seq, brand_id, next_attempt_at,
               give_up_at, is_bulk)
             SELECT e.id, m.seq, m.brand_id, ?2, ?3, ?4
             FROM json_each(?1) new CROSS JOIN messages m CROSS JOIN endpoints e
             WHERE m.id = new.value AND e.brand_id = m.brand_id AND e.enabled
               AND (e.types = '[]' OR m.type IN (SELECT value FROM json_each(e.types)))
               AND (e.format = 'standard' OR m.is_for_people)
             RETURNING 1",
            ids,
            now,
            now + RETRY_TIME,
            is_bulk
        ),
    ]
}

/// Tells of an operator's action, but only the endpoints that ask for that by name. An action on
/// the whole install is a message for each brand, whose id ends with that brand's.
pub(super) fn enqueue_action(entry: &Entry) -> Option<[InstallStatement; 2]> {
    entry
        .scope
        .filter(|scope| scope.is_administrative() && entry.result == Outcome::Success)?;
    const ASKING: &str = "WITH asking AS (
        SELECT id, brand_id, substr(?1, 1, 20) || printf('%08x', brand_id) AS message FROM endpoints
        WHERE enabled AND coalesce(?2, brand_id) = brand_id
          AND ?3 IN (SELECT value FROM json_each(types))
      )";
    let (id, kind): (MessageId, _) = (platform::new_id(), MessageType::OperatorActed);
    let data = OperatorAction::of(entry);
    Some([
        sql!(
            across(INSTALL_WIDE),
            joined!(
                ASKING,
                "INSERT INTO messages (id, brand_id, type, subject, data, created_at)
                 SELECT DISTINCT message, brand_id, ?3, 'action:' || message, ?5, ?4 FROM asking",
            ),
            id,
            entry.brand_id,
            kind,
            entry.time,
            data,
        ),
        sql!(
            across(INSTALL_WIDE),
            joined!(
                ASKING,
                "INSERT INTO message_deliveries
                   (endpoint_id, message_seq, brand_id, next_attempt_at, give_up_at)
                 SELECT a.id, m.seq, m.brand_id, ?4, ?5 FROM asking a CROSS JOIN messages m
                 WHERE m.id = a.message
                 RETURNING 1",
            ),
            id,
            entry.brand_id,
            kind,
            entry.time,
            entry.time + RETRY_TIME,
        ),
    ])
}

/// A message that asks the app to do something. It is refused if nothing would hear it.
pub async fn command(db: &BrandDb, commit: &mut Commit, command: Announcement) -> Result<()> {
    let listening = sql!(
        "SELECT 1 FROM endpoints
         WHERE brand_id = :brand AND enabled
           AND (types = '[]' OR ?1 IN (SELECT value FROM json_each(types)))",
        command.kind,
    );
    if db.query(listening.clone()).await?.is_empty() {
        return Err(ApiError::conflict(format!(
            "No endpoint of the app takes {}. Add one first.",
            command.kind
        )));
    }
    commit.require(listening).announce(command);
    Ok(())
}

/// What concerns the whole install is announced to each of these.
pub fn listening_brands() -> InstallStatement {
    sql!(
        across(INSTALL_WIDE),
        "SELECT DISTINCT brand_id FROM endpoints WHERE enabled"
    )
}
