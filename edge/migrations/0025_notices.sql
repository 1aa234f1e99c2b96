-- A chat's address is a secret, so it is kept with `secrets`, and `url` has only its origin.
ALTER TABLE endpoints ADD COLUMN format TEXT NOT NULL DEFAULT 'standard';
-- Where the console was reached when the endpoint was made, for links if there is no PUBLIC_URL.
ALTER TABLE endpoints ADD COLUMN origin TEXT;
-- A chat has asked for a pause, or has said that its webhook no longer exists.
ALTER TABLE endpoints ADD COLUMN paused_until TEXT;
ALTER TABLE endpoints ADD COLUMN is_gone INTEGER NOT NULL DEFAULT 0;

-- It has just happened, and is worth a line in a chat or an e-mail.
ALTER TABLE messages ADD COLUMN is_for_people INTEGER NOT NULL DEFAULT 0;
CREATE INDEX messages_for_people ON messages (seq) WHERE is_for_people = 1;

-- The outbox of e-mail. It holds no address: that is looked up when a mail is sent.
CREATE TABLE emails (
  seq             INTEGER PRIMARY KEY,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  kind            TEXT NOT NULL,
  -- What it is about, which is told once.
  occasion        TEXT NOT NULL,
  -- One of these two gets it.
  player          TEXT,
  operator        TEXT,
  subject         TEXT NOT NULL,
  text            TEXT NOT NULL,
  status          TEXT NOT NULL DEFAULT 'pending',
  next_attempt_at TEXT,
  failures        INTEGER NOT NULL DEFAULT 0,
  error           TEXT,
  created_at      TEXT NOT NULL,
  UNIQUE (brand_id, occasion)
) STRICT;

CREATE INDEX emails_by_brand  ON emails (brand_id);
CREATE INDEX emails_by_status ON emails (brand_id, status);
CREATE INDEX emails_by_player ON emails (brand_id, player) WHERE player IS NOT NULL;
CREATE INDEX emails_due       ON emails (next_attempt_at)  WHERE next_attempt_at IS NOT NULL;
