/**
 * A year of records, written straight into the database: through the worker a million would take
 * an hour. Each player has one subscription, eight payments, ten events and ten audit entries.
 */

import type { DatabaseSync } from "node:sqlite";

import { CITIZEN, OWNER } from "../harness/shop.ts";

export const RECORDS_A_PLAYER = 10;

/** Ids are numbers in their usual shape, so that a query can name one at either size. */
export const idOf = (prefix: string, n: number): string =>
  `${prefix}_${n.toString(16).padStart(24, "0")}`;

export function seed(database: DatabaseSync, players: number): void {
  const records = RECORDS_A_PLAYER * players;
  /** The numbers `n` up to `count`, each with a time in the last year and a player `p`. */
  const each = (count: number) => `
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count}),
    made AS (
      SELECT n, 1 + n * 7919 % ${players} AS p, ${inDays(`365.0 * n / ${count} - 365`)} AS at FROM numbers
    )`;
  const provider = (player: string) => `iif(${player} % 10 = 0, 'btcpay', 'paypal')`;

  database.exec(`
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    PRAGMA cache_size = -2000000;
    BEGIN;

    ${each(players)}
    INSERT INTO players (brand_id, id, name, name_key, level, streak, created_at)
    SELECT 1, 'player-' || n, 'Pilot ' || p, 'pilot ' || p, iif(n % 50 = 0, 'gold', 'bronze'),
           iif(n % 3 = 0, n % 61, 0), at
    FROM made;
    UPDATE players SET tags = '["vip"]' WHERE seq % 100 = 0;

    -- Of each hundred, 70 are paid up, 2 are in grace and 28 have ended.
    ${each(players)},
    due AS (SELECT *, CASE WHEN p % 100 < 70 THEN 20 WHEN p % 100 < 72 THEN -3 ELSE -60 END AS days FROM made)
    INSERT INTO subscriptions
      (id, brand_id, provider, reference, kind, player, plan, agreement, paid_through, access_until, created_at)
    SELECT printf('sub_%024x', n), 1, ${provider("n")}, 'I-' || n, 'recurring', 'player-' || n,
           iif(n % 20 = 1, '${OWNER.code}', '${CITIZEN.code}'), 'active', ${inDays("days")},
           ${inDays("days + 7")}, at
    FROM due;

    ${each(8 * players)}
    INSERT INTO movements (brand_id, payment_id, payment_reference, provider, key, kind, reference, number,
                           happened_at, booked_at, currency, gross, fee, payments, balance, is_deposit, player)
    SELECT 1, printf('pay_%024x', n), 'SALE-' || n, ${provider("p")}, 'sale', 'sale', 'SALE-' || n, n,
           at, at, 'USD', 500, 66, 1, 0, 0, 'player-' || p
    FROM made;

    ${each(8 * players)}
    INSERT INTO payments (id, brand_id, provider, reference, subscription_id, subscription_reference,
                          player, status, amount, refunded, currency, dispute, paid_at, is_news_to_desk)
    SELECT printf('pay_%024x', n), 1, ${provider("p")}, 'SALE-' || n, printf('sub_%024x', p), 'I-' || p,
           'player-' || p, 'completed', 500, 0, 'USD', iif(n % 1000 = 0, 'open', NULL), at, 0
    FROM made;

    ${each(records)}
    INSERT INTO webhook_events (id, brand_id, connection_id, provider, event_id, event_type, status, reason,
                                player, subscription_id, payment_reference, received_at, attempts, effects)
    SELECT printf('evt_%024x', n), 1, (SELECT id FROM provider_connections WHERE provider = ${provider("p")}),
           ${provider("p")}, 'WH-' || n,
           CASE WHEN p % 10 = 0 THEN 'InvoiceSettled' WHEN n % 97 = 0 THEN 'PAYMENT.SALE.REFUNDED'
                ELSE 'PAYMENT.SALE.COMPLETED' END,
           iif(n % 1001 = 0, 'held', 'applied'), iif(n % 1001 = 0, 'wrong_amount', NULL),
           'player-' || p, printf('sub_%024x', p), 'SALE-' || n, at, '[]', '[]' || printf('%800s', '')
    FROM made;

    ${each(records)}
    INSERT INTO audit_entries (entry)
    SELECT json_object(
      'action', iif(n % 13 = 0, 'player.suspend', 'player.edit'),
      'actor', json_object('id', printf('usr_%024x', n % 7), 'level', 'staff', 'name', NULL, 'type', 'user'),
      'brand_id', iif(n % 11 = 0, NULL, 1), 'method', 'POST', 'reason', 'Asked for by the player.',
      'changes', json_object('level', json_object('after', 'gold', 'before', 'bronze')),
      'request_id', printf('req_%024x', n), 'result', iif(n % 101 = 0, 'deny', 'success'),
      'route', '/api/v1/admin/players/{player}', 'scope', NULL,
      'target', json_object('id', 'player-' || p, 'type', 'player'), 'time', at)
    FROM made;

    COMMIT;
    PRAGMA journal_mode = WAL;`);
}

function inDays(days: string): string {
  return `strftime('%Y-%m-%dT%H:%M:%fZ', julianday('now') + (${days}))`;
}
