-- How the player is taken out of what another shop told the provider, as a JSON list.
ALTER TABLE provider_connections ADD COLUMN player_patterns TEXT NOT NULL DEFAULT '[]';

CREATE TABLE imports (
  seq               INTEGER PRIMARY KEY,
  id                TEXT NOT NULL UNIQUE,
  brand_id          INTEGER NOT NULL REFERENCES brands,
  kind              TEXT NOT NULL,
  status            TEXT NOT NULL,
  connection_id     TEXT,
  announce_payments INTEGER NOT NULL DEFAULT 0,
  -- Where the search at the provider has got to, and the terms of the plans that it has found.
  cursor            TEXT,
  plan_terms        TEXT NOT NULL DEFAULT '{}',
  warnings          TEXT NOT NULL,
  -- When it may next be worked on. Null while it waits for an operator, and once it is done.
  work_at           TEXT,
  created_at        TEXT NOT NULL
) STRICT;

CREATE INDEX imports_by_brand ON imports (brand_id);
CREATE INDEX imports_due      ON imports (work_at) WHERE work_at IS NOT NULL;

CREATE TABLE import_rows (
  seq             INTEGER PRIMARY KEY,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  import_id       TEXT NOT NULL,
  number          INTEGER NOT NULL,
  -- What the row asks for. The cells are as they were written, as a JSON list.
  subscription_id TEXT,
  named_player    TEXT,
  named_plan      TEXT,
  named_until     TEXT,
  cells           TEXT NOT NULL,
  is_readable     INTEGER NOT NULL,
  is_waiting      INTEGER NOT NULL,
  attempts        INTEGER NOT NULL DEFAULT 0,
  -- What came of it, as JSON, and the player that it came to.
  result          TEXT NOT NULL,
  player          TEXT,
  created_at      TEXT NOT NULL
) STRICT;

CREATE INDEX import_rows_by_import ON import_rows (brand_id, import_id);
CREATE INDEX import_rows_waiting   ON import_rows (brand_id, import_id) WHERE is_waiting = 1;
CREATE INDEX import_rows_by_player ON import_rows (brand_id, player) WHERE player IS NOT NULL;
CREATE UNIQUE INDEX import_rows_once ON import_rows (import_id, subscription_id)
WHERE subscription_id IS NOT NULL;

-- An import adds payments long after they were made, so lists go by their date.
DROP INDEX payments_by_subscription;
DROP INDEX payments_in_dispute;
CREATE INDEX payments_of_player       ON payments (brand_id, player, paid_at);
CREATE INDEX payments_by_subscription ON payments (brand_id, subscription_id, paid_at);
CREATE INDEX payments_in_dispute      ON payments (brand_id, dispute, paid_at) WHERE dispute IS NOT NULL;

-- An import queues thousands of messages, and a live sale's goes before them all.
ALTER TABLE message_deliveries ADD COLUMN is_bulk INTEGER NOT NULL DEFAULT 0;
DROP INDEX message_deliveries_due;
CREATE INDEX message_deliveries_due ON message_deliveries (endpoint_id, is_bulk, next_attempt_at)
WHERE next_attempt_at IS NOT NULL;
