//! What about payments needs a person.

use bursar_shared::billing::PaymentStatus;
use bursar_shared::time::{Span, Timestamp};

use crate::kernel::storage::{InstallStatement, joined, sql};
use crate::money::connections;

/// An older one is history, as in an import.
const UNEXPLAINED_FOR: Span = Span::days(60);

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

/// One whose event is held is among the held events already.
pub(super) fn unexplained_payments(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        joined!(
            "SELECT p.brand_id, p.id AS subject,
               'The payment ' || p.reference || ' fits none of the terms of ' ||
               p.subscription_reference || ', and has bought nothing. Count it as a period, or refund it.'
               AS message
             FROM payments p INDEXED BY payments_unexplained
             WHERE p.bought = 'unexplained' AND p.paid_at > ?1
               AND NOT EXISTS (
                 SELECT 1 FROM webhook_events e INDEXED BY webhook_events_by_invoice
                 WHERE e.brand_id = p.brand_id AND e.payment_reference = p.reference
                   AND coalesce(e.reason, e.dismissed_reason) IS NOT NULL)
               AND p.status IN",
            PaymentStatus::KEPT_SQL
        ),
        now - UNEXPLAINED_FOR,
    )
}

pub(super) fn too_much_time(now: Timestamp) -> InstallStatement {
    sql!(
        across(ALERTS),
        "SELECT brand_id, id AS subject,
           'An earlier release gave ' || player || ' more time on ' || reference ||
           ' than was paid for. They keep it, until ' || substr(surplus_until, 1, 10) || '.' AS message
         FROM subscriptions INDEXED BY subscriptions_surplus WHERE surplus_until > ?1",
        now,
    )
}
