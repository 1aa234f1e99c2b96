//! What about payments needs a person.

use bursar_shared::time::{Span, Timestamp};

use crate::kernel::storage::{InstallStatement, sql};
use crate::money::connections;

pub(super) fn open_disputes(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT p.brand_id, p.id AS subject,
           'The payment ' || p.reference || ' is in dispute.' AS message
         FROM brands b CROSS JOIN payments p WHERE p.brand_id = b.id AND p.dispute = 'open'"
    )
}

pub(super) fn payments_awaiting_the_owner(_: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT p.brand_id, p.id AS subject,
           'The payment ' || p.reference || ' stays pending until you accept or clear it at its ' ||
           'provider, which says ' || p.pending_reason || '.' AS message
         FROM payments p INDEXED BY payments_awaiting_owner
         WHERE p.awaits_owner = 1 AND p.status = 'pending'"
    )
}

pub(super) fn deleted_players_who_paid(now: Timestamp) -> InstallStatement {
    sql!(across(ALERTS),
        "SELECT DISTINCT p.brand_id, p.id AS subject,
           'The deleted player ' || p.id || ' has paid since. Restore them, move it, or refund it.'
             AS message
         FROM players p INDEXED BY players_deleted CROSS JOIN payments x INDEXED BY payments_by_player
         WHERE p.deleted_at > ?1 AND x.brand_id = p.brand_id AND x.player = p.id
           AND x.paid_at > p.deleted_at AND x.status = 'completed'
           AND (SELECT access_until FROM subscriptions WHERE id = x.subscription_id) > ?2",
        now - Span::days(30),
        now,
    )
}

pub(super) fn payments_in_two_brands(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT p.brand_id, '' AS subject,
           'Payments of the last day that another brand has too: ' || count(DISTINCT p.id) ||
           '. ' || ?2 AS message
         FROM brands own CROSS JOIN brands other CROSS JOIN payments p CROSS JOIN payments twin
         WHERE other.id <> own.id AND p.brand_id = own.id AND p.paid_at > ?1
           AND twin.brand_id = other.id AND twin.reference = p.reference
         GROUP BY p.brand_id",
        now - Span::days(1),
        connections::KEEP_BRANDS_APART,
    )
}
