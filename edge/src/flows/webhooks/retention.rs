//! Drops the stored headers and bodies of old events, and of erased players. The events stay.

use bursar_shared::id::PlayerId;

use crate::kernel::app::App;
use crate::kernel::offers::Erasure;
use crate::kernel::platform;
use crate::kernel::storage::{InstallStatement, Statement, sql};

const SLICE: u32 = 2000;

/// A held event keeps its body at any age, since retries and operators' decisions read it.
///
/// The index of encryption keys has only this key's bodies under its id, so it leads straight to
/// those that are left. Bodies under an older key are moved to this one by another job.
/// Setting `seq` makes SQLite write the row anew. Shrunk in place, it would free no page.
pub fn drop_old_bodies(app: &App) -> InstallStatement {
    sql!(
        across(EXPIRED),
        "UPDATE webhook_events SET seq = seq, delivery = NULL WHERE seq IN (
           SELECT seq FROM webhook_events INDEXED BY webhook_events_by_key
           WHERE substr(delivery, 11, 8) = ?1 AND received_at < ?2 AND status <> 'held' AND seq <= (
             SELECT last_seq FROM log_hours WHERE log = 'webhooks' AND hour <= ?2
             ORDER BY hour DESC LIMIT 1
           )
           LIMIT ?3
         )",
        app.config.vault.active_id(),
        platform::now() - app.config.webhook_body_retention,
        SLICE,
    )
}

pub(super) const ERASURES: [Erasure; 3] = [
    Erasure(|erased| {
        sql!(
            "UPDATE webhook_events SET delivery = NULL, payer_digest = NULL
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
            erased.players,
        )
    }),
    Erasure(|erased| {
        sql!(
            "UPDATE webhook_events SET delivery = NULL, payer_digest = NULL
         WHERE brand_id = :brand AND mentions IN (SELECT value FROM json_each(?1))",
            erased.players,
        )
    }),
    Erasure(|erased| {
        sql!(
            "UPDATE webhook_events SET delivery = NULL, payer_digest = NULL
         WHERE brand_id = :brand AND +status <> 'held' AND subscription_id IN (
           SELECT id FROM subscriptions
           WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1)))",
            erased.players,
        )
    }),
];

/// A held event needs its body, so its player cannot be erased.
pub(super) fn count_held(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM webhook_events
         WHERE brand_id = :brand AND status = 'held' AND coalesce(player, mentions) = ?1",
        player,
    )
}
