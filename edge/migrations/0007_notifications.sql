CREATE TABLE endpoints (
  seq           INTEGER PRIMARY KEY,
  id            TEXT NOT NULL UNIQUE,
  brand_id      INTEGER NOT NULL REFERENCES brands,
  url           TEXT NOT NULL,
  description   TEXT,
  -- A JSON list. An empty one is all types.
  types         TEXT NOT NULL,
  enabled       INTEGER NOT NULL,
  -- Encrypted.
  secrets       TEXT NOT NULL,
  failing_since TEXT,
  version       INTEGER NOT NULL DEFAULT 1,
  created_at    TEXT NOT NULL
) STRICT;

CREATE INDEX endpoints_by_brand ON endpoints (brand_id);

-- The outbox. `seq` is also the message's version, so AUTOINCREMENT keeps it from ever going back.
CREATE TABLE messages (
  seq        INTEGER PRIMARY KEY AUTOINCREMENT,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  type       TEXT NOT NULL,
  subject    TEXT NOT NULL,
  -- Null for an entitlement that has not been sent yet.
  data       TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX messages_of_checkpoints ON messages (brand_id) WHERE type = 'audit.checkpoint';

CREATE TABLE message_deliveries (
  endpoint_id     TEXT NOT NULL REFERENCES endpoints (id) ON DELETE CASCADE,
  message_seq     INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
  brand_id        INTEGER NOT NULL,
  status          TEXT NOT NULL DEFAULT 'pending',
  next_attempt_at TEXT,
  give_up_at      TEXT NOT NULL,
  -- Since it was last queued.
  failures        INTEGER NOT NULL DEFAULT 0,
  attempts        TEXT NOT NULL DEFAULT '[]',
  PRIMARY KEY (endpoint_id, message_seq)
) STRICT, WITHOUT ROWID;

CREATE INDEX message_deliveries_by_message ON message_deliveries (message_seq);
CREATE INDEX message_deliveries_by_status  ON message_deliveries (endpoint_id, status);

CREATE INDEX message_deliveries_due ON message_deliveries (endpoint_id, next_attempt_at)
WHERE next_attempt_at IS NOT NULL;
