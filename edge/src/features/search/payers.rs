//! Finds what was paid from an e-mail address, which need not be the player's own.

use crate::identity::players::PLAYER_LIST;
use crate::kernel::offers::{Search, SearchSource};
use crate::kernel::storage::{Statement, joined, sql};
use crate::money::billing::PAYMENT_LIST;

pub const SOURCES: [SearchSource; 2] = [
    SearchSource {
        place: 11,
        listed_by: PLAYER_LIST,
        query: players,
    },
    SearchSource {
        place: 12,
        listed_by: PAYMENT_LIST,
        query: payments,
    },
];

const THEIR_EVENTS: &str = "WITH theirs AS MATERIALIZED (
      SELECT coalesce(player, mentions) AS player, subscription_id, payment_reference
      FROM webhook_events WHERE brand_id = :brand AND payer_digest = ?1 AND payer_digest <> ''
      ORDER BY seq DESC LIMIT 100)";

fn players(search: &Search) -> Statement {
    sql!(
        joined!(
            THEIR_EVENTS,
            "SELECT 'player' AS kind, id, id AS title, 'Paid for from this address' AS detail
             FROM players WHERE brand_id = :brand AND id IN (SELECT player FROM theirs)
               AND deleted_at IS NULL LIMIT ?2"
        ),
        search.email_digest(),
        search.limit,
    )
}

fn payments(search: &Search) -> Statement {
    sql!(
        joined!(
            THEIR_EVENTS,
            "SELECT 'payment' AS kind, id, reference AS title,
               substr(paid_at, 1, 10) || coalesce(', for ' || player, '') AS detail
             FROM payments WHERE +brand_id = :brand AND seq IN (
               SELECT seq FROM payments
               WHERE brand_id = :brand AND reference IN (SELECT payment_reference FROM theirs)
               UNION SELECT seq FROM payments INDEXED BY payments_by_subscription
               WHERE brand_id = :brand AND subscription_id IN (SELECT subscription_id FROM theirs))
             ORDER BY paid_at DESC LIMIT ?2"
        ),
        search.email_digest(),
        search.limit,
    )
}
