-- `entry` is the record, byte for byte as it is hashed. The other columns are read out of it, so
-- they cannot disagree with it. AUTOINCREMENT never gives a number twice, so a removal leaves a gap.
CREATE TABLE audit_entries (
  -- The chain starts at 1, so a row before that would be listed and never verified.
  seq         INTEGER PRIMARY KEY AUTOINCREMENT CHECK (seq > 0),
  entry       TEXT NOT NULL,
  time        TEXT    AS (entry ->> '$.time'),
  actor_id    TEXT    AS (entry ->> '$.actor.id'),
  action      TEXT    AS (entry ->> '$.action'),
  target_type TEXT    AS (entry ->> '$.target.type'),
  target_id   TEXT    AS (entry ->> '$.target.id'),
  result      TEXT    AS (entry ->> '$.result'),
  request_id  TEXT    AS (entry ->> '$.request_id'),
  -- 0 when the entry concerns the whole install.
  brand_id    INTEGER AS (coalesce(entry ->> '$.brand_id', 0))
) STRICT;

CREATE INDEX audit_entries_by_time    ON audit_entries (time);
CREATE INDEX audit_entries_by_actor   ON audit_entries (actor_id);
CREATE INDEX audit_entries_by_action  ON audit_entries (action);
CREATE INDEX audit_entries_by_target  ON audit_entries (target_id);
CREATE INDEX audit_entries_by_request ON audit_entries (request_id);
CREATE INDEX audit_entries_by_brand   ON audit_entries (brand_id);
CREATE INDEX audit_entries_by_result  ON audit_entries (result);

-- Each entry's link in the hash chain, added shortly after the entry.
CREATE TABLE audit_seals (
  seq  INTEGER PRIMARY KEY,
  hash TEXT NOT NULL
) STRICT;

CREATE TABLE audit_checkpoints (
  seq       INTEGER PRIMARY KEY,
  hash      TEXT NOT NULL,
  time      TEXT NOT NULL,
  key_id    TEXT NOT NULL,
  signature TEXT NOT NULL
) STRICT;

-- Signed leave to prune the log up to `seq`.
CREATE TABLE audit_anchors (
  seq       INTEGER PRIMARY KEY,
  hash      TEXT NOT NULL,
  time      TEXT NOT NULL,
  key_id    TEXT NOT NULL,
  signature TEXT NOT NULL
) STRICT;

CREATE TABLE review_items (
  seq        INTEGER PRIMARY KEY REFERENCES audit_entries ON DELETE CASCADE,
  state      TEXT NOT NULL DEFAULT 'pending',
  review     TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX review_items_by_state ON review_items (state);

-- The log is append-only. INSERT OR REPLACE fires neither UPDATE nor DELETE triggers, so each table
-- also refuses an insert at or before its last row. A row that is given no number shows as -1.

CREATE TRIGGER audit_entries_no_update BEFORE UPDATE ON audit_entries
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_entries_no_replace BEFORE INSERT ON audit_entries
WHEN NEW.seq BETWEEN 0 AND (SELECT max(seq) FROM audit_entries)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_entries_no_delete BEFORE DELETE ON audit_entries
WHEN OLD.seq > (SELECT coalesce(max(seq), 0) FROM audit_anchors)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_seals_no_update BEFORE UPDATE ON audit_seals
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_seals_no_replace BEFORE INSERT ON audit_seals
WHEN NEW.seq BETWEEN 0 AND (SELECT max(seq) FROM audit_seals)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_seals_no_delete BEFORE DELETE ON audit_seals
WHEN OLD.seq > (SELECT coalesce(max(seq), 0) FROM audit_anchors)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_checkpoints_no_update BEFORE UPDATE ON audit_checkpoints
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_checkpoints_no_replace BEFORE INSERT ON audit_checkpoints
WHEN NEW.seq BETWEEN 0 AND (SELECT max(seq) FROM audit_checkpoints)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_checkpoints_no_delete BEFORE DELETE ON audit_checkpoints
WHEN OLD.seq >= (SELECT coalesce(max(seq), 0) FROM audit_anchors)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_anchors_no_update BEFORE UPDATE ON audit_anchors
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_anchors_no_replace BEFORE INSERT ON audit_anchors
WHEN NEW.seq BETWEEN 0 AND (SELECT max(seq) FROM audit_anchors)
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;

CREATE TRIGGER audit_anchors_no_delete BEFORE DELETE ON audit_anchors
BEGIN SELECT RAISE(ABORT, 'The audit log is append-only.'); END;
