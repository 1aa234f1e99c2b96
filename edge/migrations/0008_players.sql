-- An empty `address` or `device` was not reported. The others are keyed digests.
CREATE TABLE logins (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL,
  player   TEXT NOT NULL,
  at       TEXT NOT NULL,
  address  TEXT NOT NULL,
  device   TEXT NOT NULL,
  client   TEXT,
  UNIQUE (brand_id, player, at, address, device),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX logins_by_player ON logins (brand_id, player);

-- A player was seen with a payment identity, a device or an address, of which this is the digest.
CREATE TABLE sightings (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL,
  kind     TEXT NOT NULL,
  digest   TEXT NOT NULL,
  -- An address has a row for each day, since it matches only within 24 hours. Empty for the others.
  day      TEXT NOT NULL,
  player   TEXT NOT NULL,
  first_at TEXT NOT NULL,
  last_at  TEXT NOT NULL,
  is_new   INTEGER NOT NULL DEFAULT 1,
  UNIQUE (brand_id, digest, day, player),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX sightings_by_player ON sightings (brand_id, player);
CREATE INDEX sightings_new       ON sightings (is_new) WHERE is_new = 1;
CREATE INDEX sightings_by_day    ON sightings (day) WHERE day <> '';

CREATE TABLE clusters (
  seq         INTEGER PRIMARY KEY,
  id          TEXT NOT NULL UNIQUE,
  brand_id    INTEGER NOT NULL REFERENCES brands,
  status      TEXT NOT NULL,
  strength    TEXT NOT NULL,
  evidence    TEXT NOT NULL,
  reason      TEXT,
  reviewed_by TEXT,
  reviewed_at TEXT,
  created_at  TEXT NOT NULL
) STRICT;

CREATE INDEX clusters_by_brand  ON clusters (brand_id);
CREATE INDEX clusters_by_status ON clusters (brand_id, status);

CREATE TABLE cluster_members (
  cluster  TEXT NOT NULL REFERENCES clusters (id) ON DELETE CASCADE,
  player   TEXT NOT NULL,
  brand_id INTEGER NOT NULL,
  PRIMARY KEY (cluster, player)
) STRICT, WITHOUT ROWID;

CREATE INDEX cluster_members_by_player ON cluster_members (brand_id, player);

CREATE VIEW cluster_documents AS
SELECT seq, id, brand_id, status, json_object(
  'id', id, 'status', status, 'strength', strength, 'evidence', json(evidence), 'reason', reason,
  'reviewed_by', reviewed_by, 'reviewed_at', reviewed_at, 'created_at', created_at,
  'players', json((SELECT json_group_array(player) FROM cluster_members WHERE cluster = clusters.id))
) AS document
FROM clusters;

CREATE TABLE aria_exchanges (
  seq           INTEGER PRIMARY KEY,
  id            TEXT NOT NULL UNIQUE,
  brand_id      INTEGER NOT NULL,
  player        TEXT NOT NULL,
  auth_snapshot TEXT NOT NULL,
  -- Encrypted.
  transcript    TEXT,
  started_at    TEXT NOT NULL,
  completed_at  TEXT,
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX aria_exchanges_by_player ON aria_exchanges (brand_id, player);
CREATE INDEX aria_exchanges_open      ON aria_exchanges (started_at) WHERE completed_at IS NULL;

CREATE TABLE aria_security_logs (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL,
  player     TEXT NOT NULL,
  exchange   TEXT,
  kind       TEXT NOT NULL,
  severity   TEXT NOT NULL,
  -- Encrypted.
  detail     TEXT NOT NULL,
  created_at TEXT NOT NULL,
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX aria_security_logs_by_brand    ON aria_security_logs (brand_id);
CREATE INDEX aria_security_logs_by_player   ON aria_security_logs (brand_id, player);
CREATE INDEX aria_security_logs_by_severity ON aria_security_logs (brand_id, severity);
CREATE INDEX aria_security_logs_by_age      ON aria_security_logs (created_at);

CREATE TABLE aria_security_counts (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL REFERENCES brands,
  day      TEXT NOT NULL,
  kind     TEXT NOT NULL,
  severity TEXT NOT NULL,
  count    INTEGER NOT NULL,
  UNIQUE (brand_id, day, kind, severity)
) STRICT;

CREATE INDEX aria_security_counts_by_brand ON aria_security_counts (brand_id);

-- A provider can go on sending events about a player who has been erased, such as a late refund.
-- They take effect, and their bodies are dropped as soon as no retry needs them.
CREATE TRIGGER webhook_events_forget_new AFTER INSERT ON webhook_events
WHEN NEW.status <> 'held' AND EXISTS (
  SELECT 1 FROM players
  WHERE brand_id = NEW.brand_id AND id = coalesce(NEW.player, NEW.mentions) AND erased_at IS NOT NULL
)
BEGIN UPDATE webhook_events SET delivery = NULL WHERE seq = NEW.seq; END;

CREATE TRIGGER webhook_events_forget_settled AFTER UPDATE OF status ON webhook_events
WHEN NEW.status <> 'held' AND EXISTS (
  SELECT 1 FROM players
  WHERE brand_id = NEW.brand_id AND id = coalesce(NEW.player, NEW.mentions) AND erased_at IS NOT NULL
)
BEGIN UPDATE webhook_events SET delivery = NULL WHERE seq = NEW.seq; END;

-- An encrypted value starts with `aesgcm:v1:` and its key's id. These find what an old key holds.
CREATE INDEX players_by_key            ON players            (substr(contact, 11, 8));
CREATE INDEX webhook_events_by_key     ON webhook_events     (substr(delivery, 11, 8));
CREATE INDEX idempotency_keys_by_key   ON idempotency_keys   (substr(answer, 11, 8));
CREATE INDEX aria_exchanges_by_key     ON aria_exchanges     (substr(transcript, 11, 8));
CREATE INDEX aria_security_logs_by_key ON aria_security_logs (substr(detail, 11, 8));
