-- Times are RFC 3339 text of one width, so they order as text. Money is integer minor units.
-- `seq` is the order of creation, which lists page by.

CREATE TABLE brands (
  id         INTEGER PRIMARY KEY,
  code       TEXT NOT NULL UNIQUE COLLATE NOCASE,
  name       TEXT NOT NULL,
  -- JSON. What it leaves out has its default.
  settings   TEXT NOT NULL DEFAULT '{}',
  -- A JSON list. Null inherits the install's.
  providers  TEXT,
  enabled    INTEGER NOT NULL DEFAULT 1,
  created_at TEXT NOT NULL
) STRICT;

INSERT INTO brands (id, code, name, created_at)
VALUES (1, 'default', 'Default', strftime('%Y-%m-%dT%H:%M:%fZ'));

CREATE TABLE brand_domains (
  host     TEXT PRIMARY KEY,
  brand_id INTEGER NOT NULL REFERENCES brands
) STRICT, WITHOUT ROWID;

CREATE INDEX brand_domains_by_brand ON brand_domains (brand_id);

CREATE VIEW brand_records AS
SELECT *, (SELECT json_group_array(host) FROM brand_domains WHERE brand_id = brands.id) AS domains FROM brands;

-- One row: the settings that brands inherit from.
CREATE TABLE install (
  id       INTEGER PRIMARY KEY CHECK (id = 1),
  settings TEXT NOT NULL
) STRICT;

INSERT INTO install (id, settings) VALUES (1, '{}');

-- Always empty. A guard inserts here when what was read has changed, which fails its batch.
CREATE TABLE commit_guards (
  holds INTEGER CONSTRAINT commit_guard CHECK (holds = 1)
) STRICT;

CREATE TABLE idempotency_keys (
  -- A digest of the caller and the key.
  id          TEXT PRIMARY KEY,
  -- A digest of the request.
  fingerprint TEXT NOT NULL,
  -- Encrypted, since an answer can hold a new key.
  answer      TEXT NOT NULL,
  brand_id    INTEGER,
  -- Whose personal data the answer holds, for erasure.
  player      TEXT,
  created_at  TEXT NOT NULL
) STRICT;

CREATE INDEX idempotency_keys_by_age ON idempotency_keys (created_at);

CREATE INDEX idempotency_keys_by_player ON idempotency_keys (brand_id, player) WHERE player IS NOT NULL;

-- How often something has happened in the window that began at `since`.
CREATE TABLE counters (
  name  TEXT PRIMARY KEY,
  since TEXT NOT NULL,
  count INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE jobs (
  name         TEXT PRIMARY KEY,
  ran_at       TEXT NOT NULL,
  succeeded_at TEXT,
  error        TEXT
) STRICT, WITHOUT ROWID;

-- Where a job that goes round a table has got to.
CREATE TABLE job_cursors (
  name     TEXT PRIMARY KEY,
  position INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- What needs a person now. A row goes when its cause does.
CREATE TABLE alerts (
  key       TEXT PRIMARY KEY,
  kind      TEXT NOT NULL,
  -- Null when it concerns the whole install.
  brand_id  INTEGER REFERENCES brands,
  subject   TEXT NOT NULL,
  message   TEXT NOT NULL,
  raised_at TEXT NOT NULL
) STRICT, WITHOUT ROWID;
