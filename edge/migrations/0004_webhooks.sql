CREATE TABLE provider_connections (
  seq             INTEGER PRIMARY KEY,
  id              TEXT NOT NULL UNIQUE,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  provider        TEXT NOT NULL,
  account         TEXT NOT NULL,
  -- Encrypted.
  credentials     TEXT NOT NULL,
  failing_since   TEXT,
  last_error      TEXT,
  -- Reconciliation: when it next runs, where its pass stands and ends, and where the last one ended.
  scan_at         TEXT NOT NULL,
  scan_cursor     TEXT,
  scan_until      TEXT,
  scanned_until   TEXT,
  version         INTEGER NOT NULL DEFAULT 1,
  disconnected_at TEXT,
  created_at      TEXT NOT NULL
) STRICT;

CREATE INDEX provider_connections_by_brand ON provider_connections (brand_id);

-- The event log: a row for each genuine event, and one for each of the latest rejected deliveries.
CREATE TABLE webhook_events (
  seq               INTEGER PRIMARY KEY,
  id                TEXT NOT NULL UNIQUE,
  brand_id          INTEGER NOT NULL REFERENCES brands,
  connection_id     TEXT NOT NULL REFERENCES provider_connections (id),
  provider          TEXT NOT NULL,
  event_id          TEXT NOT NULL,
  event_type        TEXT,
  status            TEXT NOT NULL CHECK (status IN ('applied', 'ignored', 'held', 'rejected')),
  reason            TEXT,
  -- What it was held for when an operator dismissed it.
  dismissed_reason  TEXT,
  detail            TEXT,
  waiting_for       TEXT,
  player            TEXT,
  -- Whom the body names, when it was not put down to a player. Erasure goes by it.
  mentions          TEXT,
  subscription_id   TEXT,
  payment_reference TEXT,
  -- 0 for a PayPal event that came outside the time window: only the API can speak for it.
  body_trusted      INTEGER NOT NULL DEFAULT 0,
  retry_at          TEXT,
  retries           INTEGER NOT NULL DEFAULT 0,
  -- Counts changes of status, for guards.
  version           INTEGER NOT NULL DEFAULT 1,
  received_at       TEXT NOT NULL,
  attempt_count     INTEGER NOT NULL DEFAULT 1,
  attempts          TEXT NOT NULL,
  effects           TEXT NOT NULL DEFAULT '[]',
  -- Headers and body, encrypted: they hold a signature and personal data.
  delivery          TEXT
) STRICT;

-- A forgery that takes a real event's id must not stand in that event's way.
CREATE UNIQUE INDEX webhook_events_genuine ON webhook_events (connection_id, event_id)
WHERE status <> 'rejected';

CREATE INDEX webhook_events_rejected ON webhook_events (connection_id) WHERE status = 'rejected';
CREATE INDEX webhook_events_due      ON webhook_events (retry_at) WHERE retry_at IS NOT NULL;

CREATE INDEX webhook_events_waiting ON webhook_events (brand_id, waiting_for)
WHERE waiting_for IS NOT NULL;

CREATE INDEX webhook_events_by_mention ON webhook_events (brand_id, mentions)
WHERE mentions IS NOT NULL;

CREATE INDEX webhook_events_by_invoice ON webhook_events (brand_id, payment_reference)
WHERE provider = 'btcpay';

CREATE INDEX webhook_events_by_brand        ON webhook_events (brand_id);
CREATE INDEX webhook_events_by_status       ON webhook_events (brand_id, status);
CREATE INDEX webhook_events_by_event        ON webhook_events (brand_id, event_id);
CREATE INDEX webhook_events_by_player       ON webhook_events (brand_id, player);
CREATE INDEX webhook_events_by_subscription ON webhook_events (brand_id, subscription_id);

-- The row goes in with the event's effect, so a second copy of the event cannot commit.
CREATE TABLE processed_webhook_events (
  connection_id TEXT NOT NULL,
  event_id      TEXT NOT NULL,
  brand_id      INTEGER NOT NULL,
  processed_at  TEXT NOT NULL,
  PRIMARY KEY (connection_id, event_id)
) STRICT, WITHOUT ROWID;

-- Only a CRC ties PayPal's signature to the body, so each signature is held to its first body.
CREATE TABLE paypal_transmissions (
  connection_id   TEXT NOT NULL,
  transmission_id TEXT NOT NULL,
  brand_id        INTEGER NOT NULL,
  body_digest     TEXT NOT NULL,
  PRIMARY KEY (connection_id, transmission_id)
) STRICT, WITHOUT ROWID;
