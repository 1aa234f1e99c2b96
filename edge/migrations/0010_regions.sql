CREATE TABLE regions (
  seq            INTEGER PRIMARY KEY,
  id             TEXT NOT NULL UNIQUE,
  brand_id       INTEGER NOT NULL,
  name           TEXT NOT NULL,
  owner          TEXT NOT NULL,
  status         TEXT NOT NULL,
  subscription   TEXT UNIQUE REFERENCES subscriptions (id),
  paid_through   TEXT,
  lapses_at      TEXT,
  suspended_at   TEXT,
  suspended_for  TEXT,
  terminated_at  TEXT,
  next_change_at TEXT,
  created_at     TEXT NOT NULL,
  FOREIGN KEY (brand_id, owner) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX regions_by_brand  ON regions (brand_id);
CREATE INDEX regions_by_owner  ON regions (brand_id, owner);
CREATE INDEX regions_by_status ON regions (brand_id, status);
CREATE INDEX regions_due       ON regions (next_change_at) WHERE next_change_at IS NOT NULL;

-- The owner has no row here.
CREATE TABLE region_members (
  seq       INTEGER PRIMARY KEY,
  brand_id  INTEGER NOT NULL,
  region    TEXT NOT NULL REFERENCES regions (id) ON DELETE CASCADE,
  player    TEXT NOT NULL,
  joined_at TEXT NOT NULL,
  UNIQUE (region, player),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX region_members_by_region ON region_members (brand_id, region);
CREATE INDEX region_members_by_player ON region_members (brand_id, player);

CREATE TABLE region_posts (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL,
  region     TEXT NOT NULL REFERENCES regions (id) ON DELETE CASCADE,
  author     TEXT NOT NULL,
  text       TEXT NOT NULL,
  edited_at  TEXT,
  created_at TEXT NOT NULL,
  FOREIGN KEY (brand_id, author) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX region_posts_by_region ON region_posts (region);
CREATE INDEX region_posts_by_author ON region_posts (brand_id, author);

-- Claims explain the ledger, so they outlive their region.
CREATE TABLE claims (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL,
  region     TEXT NOT NULL,
  player     TEXT NOT NULL,
  owner      TEXT NOT NULL,
  offer      INTEGER NOT NULL CHECK (offer > 0),
  currency   TEXT NOT NULL,
  status     TEXT NOT NULL CHECK (status IN ('won', 'lost', 'transferred', 'failed')),
  cause      TEXT,
  deadline   TEXT,
  settled_at TEXT,
  created_at TEXT NOT NULL,
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE UNIQUE INDEX claims_one_winner ON claims (region) WHERE status = 'won';

CREATE INDEX claims_by_brand  ON claims (brand_id);
CREATE INDEX claims_by_region ON claims (brand_id, region);
CREATE INDEX claims_by_player ON claims (brand_id, player);
CREATE INDEX claims_by_status ON claims (brand_id, status);

CREATE TABLE regenerations (
  seq          INTEGER PRIMARY KEY,
  id           TEXT NOT NULL UNIQUE,
  brand_id     INTEGER NOT NULL REFERENCES brands,
  -- Null for the whole galaxy.
  region       TEXT,
  status       TEXT NOT NULL,
  reason       TEXT NOT NULL,
  detail       TEXT,
  requested_by TEXT NOT NULL,
  deadline     TEXT NOT NULL,
  finished_at  TEXT,
  created_at   TEXT NOT NULL
) STRICT;

CREATE INDEX regenerations_by_brand  ON regenerations (brand_id);
CREATE INDEX regenerations_by_region ON regenerations (brand_id, region);
CREATE INDEX regenerations_open      ON regenerations (deadline) WHERE status = 'requested';
