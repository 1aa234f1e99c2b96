CREATE TABLE deposits (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL,
  player     TEXT NOT NULL,
  wallet     TEXT NOT NULL,
  amount     INTEGER NOT NULL CHECK (amount > 0),
  currency   TEXT NOT NULL,
  status     TEXT NOT NULL,
  reference  TEXT NOT NULL,
  payment    TEXT UNIQUE REFERENCES payments (id),
  note       TEXT,
  reason     TEXT,
  decided_by TEXT,
  decided_at TEXT,
  created_at TEXT NOT NULL,
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX deposits_by_brand  ON deposits (brand_id);
CREATE INDEX deposits_by_status ON deposits (brand_id, status);
CREATE INDEX deposits_by_player ON deposits (brand_id, player);
CREATE INDEX deposits_by_day    ON deposits (brand_id, decided_at);

-- Payments that bought no plan and did not stand: the few that an approved deposit can be at odds with.
CREATE INDEX payments_refunded ON payments (brand_id) WHERE plan IS NULL AND subscription_id IS NULL AND status <> 'completed';

CREATE TABLE withdrawals (
  seq         INTEGER PRIMARY KEY,
  id          TEXT NOT NULL UNIQUE,
  brand_id    INTEGER NOT NULL REFERENCES brands,
  holder_kind TEXT NOT NULL,
  holder      TEXT NOT NULL,
  wallet      TEXT NOT NULL,
  amount      INTEGER NOT NULL CHECK (amount > 0),
  currency    TEXT NOT NULL,
  status      TEXT NOT NULL,
  reference   TEXT NOT NULL,
  -- Encrypted, since it can say where to pay.
  note        TEXT,
  reason      TEXT,
  reviewed_by TEXT,
  settled_by  TEXT,
  settled_at  TEXT,
  created_at  TEXT NOT NULL
) STRICT;

CREATE INDEX withdrawals_by_brand  ON withdrawals (brand_id);
CREATE INDEX withdrawals_by_status ON withdrawals (brand_id, status);
CREATE INDEX withdrawals_by_holder ON withdrawals (brand_id, holder_kind, holder);
CREATE INDEX withdrawals_by_day    ON withdrawals (brand_id, settled_at);
CREATE INDEX withdrawals_by_key    ON withdrawals (substr(note, 11, 8));

-- A row for each brand that an agent serves, or once did. They share only their id and name.
CREATE TABLE agents (
  seq             INTEGER PRIMARY KEY,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  id              TEXT NOT NULL,
  name            TEXT NOT NULL,
  commission_rate TEXT NOT NULL,
  locked          INTEGER NOT NULL,
  serving         INTEGER NOT NULL,
  created_at      TEXT NOT NULL,
  UNIQUE (id, brand_id)
) STRICT;

CREATE INDEX agents_by_brand ON agents (brand_id);

CREATE TABLE agent_logins (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL,
  agent    TEXT NOT NULL,
  at       TEXT NOT NULL,
  address  TEXT NOT NULL,
  device   TEXT NOT NULL,
  client   TEXT,
  UNIQUE (agent, brand_id, at, address, device),
  FOREIGN KEY (agent, brand_id) REFERENCES agents (id, brand_id)
) STRICT;

CREATE INDEX agent_logins_by_agent ON agent_logins (brand_id, agent);

CREATE TABLE commissions (
  payment  TEXT PRIMARY KEY REFERENCES payments (id),
  brand_id INTEGER NOT NULL,
  agent    TEXT NOT NULL,
  rate     TEXT NOT NULL,
  -- In the payment's currency.
  earned   INTEGER NOT NULL CHECK (earned >= 0),
  FOREIGN KEY (agent, brand_id) REFERENCES agents (id, brand_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE daily_statistics (
  brand_id       INTEGER NOT NULL REFERENCES brands,
  -- Days since 1970, in UTC.
  day            INTEGER NOT NULL,
  new_players    INTEGER NOT NULL,
  active_players INTEGER NOT NULL,
  totals         TEXT NOT NULL,
  -- The day on which it was last worked out.
  counted_on     INTEGER NOT NULL,
  PRIMARY KEY (brand_id, day)
) STRICT, WITHOUT ROWID;

CREATE INDEX logins_by_time  ON logins (brand_id, at);
CREATE INDEX players_by_time ON players (brand_id, created_at);

-- `players.tags` again, for finding players by tag.
CREATE TABLE player_tags (
  brand_id   INTEGER NOT NULL,
  tag        TEXT NOT NULL,
  player_seq INTEGER NOT NULL REFERENCES players,
  PRIMARY KEY (brand_id, tag, player_seq)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER players_index_tags AFTER UPDATE OF tags ON players WHEN NEW.tags <> OLD.tags
BEGIN
  DELETE FROM player_tags
  WHERE brand_id = OLD.brand_id AND tag IN (SELECT value FROM json_each(OLD.tags)) AND player_seq = OLD.seq;
  INSERT INTO player_tags SELECT NEW.brand_id, value, NEW.seq FROM json_each(NEW.tags);
END;

CREATE TABLE contents (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  draft      TEXT NOT NULL,
  kind       TEXT AS (draft ->> 'kind'),
  starts_at  TEXT AS (coalesce(draft ->> 'starts_at', '')),
  ends_at    TEXT AS (coalesce(draft ->> 'ends_at', '9999')),
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX contents_by_brand ON contents (brand_id);
