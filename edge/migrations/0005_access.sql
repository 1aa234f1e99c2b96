CREATE TABLE users (
  seq             INTEGER PRIMARY KEY,
  id              TEXT NOT NULL UNIQUE,
  -- Null for someone invited by e-mail, until their first sign-in.
  issuer          TEXT,
  subject         TEXT,
  provider        TEXT,
  email           TEXT,
  name            TEXT,
  level           TEXT NOT NULL CHECK (level IN ('user', 'staff', 'administrator')),
  enabled         INTEGER NOT NULL,
  created_at      TEXT NOT NULL,
  last_sign_in_at TEXT,
  -- A JSON list of the only brands that an operator can reach. Null is all of them.
  brands          TEXT,
  -- Set for a player's own account, which belongs to one brand and is never staff.
  brand_id        INTEGER REFERENCES brands,
  player          TEXT,
  CHECK (brand_id IS NULL OR level = 'user')
) STRICT;

CREATE UNIQUE INDEX users_by_identity ON users (issuer, subject, coalesce(brand_id, 0));

CREATE INDEX users_by_email  ON users (email);
CREATE INDEX users_by_player ON users (brand_id, player);

CREATE TABLE grants (
  user_id    TEXT NOT NULL REFERENCES users (id),
  scope      TEXT NOT NULL,
  granted_by TEXT NOT NULL,
  granted_at TEXT NOT NULL,
  PRIMARY KEY (user_id, scope)
) STRICT, WITHOUT ROWID;

CREATE INDEX grants_by_scope ON grants (scope);

CREATE TABLE allowlist (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  email      TEXT,
  subject    TEXT,
  provider   TEXT,
  issuer     TEXT,
  note       TEXT,
  enabled    INTEGER NOT NULL,
  created_by TEXT NOT NULL,
  created_at TEXT NOT NULL,
  CHECK ((email IS NULL) <> (subject IS NULL))
) STRICT;

CREATE INDEX allowlist_by_email   ON allowlist (email);
CREATE INDEX allowlist_by_subject ON allowlist (subject);

-- Which enabled rows of the allowlist let each user in.
CREATE VIEW allowed_users AS
SELECT u.id AS user_id, a.id AS entry_id
FROM users u CROSS JOIN allowlist a
WHERE (a.email = u.email OR a.subject = u.subject)
  AND a.enabled
  AND u.brand_id IS NULL
  AND (a.provider IS NULL OR a.provider = u.provider)
  AND (a.issuer IS NULL OR a.issuer = u.issuer);

CREATE VIEW operators AS
SELECT
  users.*,
  EXISTS (SELECT 1 FROM allowed_users WHERE user_id = users.id) AS allowlisted,
  coalesce((SELECT settings ->> '$.account_policy.enabled' FROM brands WHERE id = brand_id), 0) AS is_open,
  (
    SELECT json_group_array(
      json_object('scope', scope, 'granted_by', granted_by, 'granted_at', granted_at))
    FROM grants WHERE user_id = users.id
  ) AS grants
FROM users;

-- One row. Every change of users, grants or the allowlist is guarded by its version, so two of
-- them cannot each remove "the other administrator".
CREATE TABLE roster (
  id                 INTEGER PRIMARY KEY CHECK (id = 1),
  version            INTEGER NOT NULL,
  has_first_operator INTEGER NOT NULL
) STRICT;

INSERT INTO roster (id, version, has_first_operator) VALUES (1, 1, 0);

CREATE TABLE sessions (
  seq            INTEGER PRIMARY KEY,
  id             TEXT NOT NULL UNIQUE,
  user_id        TEXT NOT NULL REFERENCES users (id),
  kind           TEXT NOT NULL,
  user_agent     TEXT,
  -- Null for the desktop app, which uses no cookies.
  csrf_digest    TEXT,
  refresh_salt   TEXT NOT NULL,
  created_at     TEXT NOT NULL,
  last_active_at TEXT NOT NULL,
  ended_at       TEXT
) STRICT;

CREATE INDEX sessions_by_user ON sessions (user_id);

-- Used tokens stay, so that one that comes again is recognised.
CREATE TABLE refresh_tokens (
  digest     TEXT PRIMARY KEY,
  session_id TEXT NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
  generation INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  UNIQUE (session_id, generation)
) STRICT;

CREATE INDEX refresh_tokens_by_age ON refresh_tokens (created_at);

CREATE TABLE api_keys (
  seq          INTEGER PRIMARY KEY,
  id           TEXT NOT NULL UNIQUE,
  brand_id     INTEGER NOT NULL REFERENCES brands,
  name         TEXT NOT NULL,
  prefix       TEXT NOT NULL,
  digest       TEXT NOT NULL UNIQUE,
  role         TEXT NOT NULL,
  extra_scopes TEXT NOT NULL,
  created_by   TEXT NOT NULL,
  created_at   TEXT NOT NULL,
  expires_at   TEXT,
  revoked_at   TEXT,
  replaced_by  TEXT
) STRICT;

CREATE INDEX api_keys_by_brand ON api_keys (brand_id);
