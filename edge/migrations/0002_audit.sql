-- `entry` is the record, byte for byte as it is hashed. The other columns are read out of it, so
-- they cannot disagree with it. AUTOINCREMENT never gives a number twice, so a removal leaves a gap.
CREATE TABLE audit_entries (
  seq         INTEGER PRIMARY KEY AUTOINCREMENT,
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
