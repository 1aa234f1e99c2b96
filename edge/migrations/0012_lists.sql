-- What keeps a filtered list from reading its whole table. `cargo xtask bench lists` finds those that do.

CREATE INDEX audit_entries_by_target_type ON audit_entries  (target_type);
CREATE INDEX webhook_events_by_connection ON webhook_events (brand_id, connection_id);
CREATE INDEX webhook_events_by_provider   ON webhook_events (brand_id, provider);
CREATE INDEX webhook_events_by_type       ON webhook_events (brand_id, event_type);
CREATE INDEX subscriptions_by_provider    ON subscriptions  (brand_id, provider);
CREATE INDEX messages_by_type             ON messages       (brand_id, type);
CREATE INDEX players_by_streak            ON players        (brand_id, streak);

-- In the order of an entitlement, which then needs no sorting.
CREATE INDEX subscriptions_by_access ON subscriptions (brand_id, player, access_until DESC, id);

-- The same, without an ORDER BY inside the aggregate, which built a temporary table each time.
DROP VIEW plan_documents;

CREATE VIEW plan_documents AS
SELECT seq, id, brand_id, code, version, json_object(
  'id', id, 'code', code, 'name', name, 'product', product, 'price', price, 'currency', currency,
  'period', period, 'trial_days', trial_days, 'grace_days', grace_days, 'tier', tier, 'rank', rank,
  'features', json(features), 'limits', json(limits), 'created_at', created_at,
  'paypal_plan_ids', json((
    SELECT json_group_array(paypal_plan_id) FROM (
      SELECT m.paypal_plan_id FROM paypal_plans m
      WHERE m.brand_id = plans.brand_id AND m.plan = plans.code ORDER BY m.seq
    )
  ))
) AS document
FROM plans;

DROP INDEX audit_entries_by_time;
DROP INDEX messages_of_checkpoints;
DROP INDEX players_in_streak;

-- Turns a span of time into a range of `seq`, which every index of a log ends with. A row can commit
-- after one with a later time, so `first_seq` is the first row of this hour or any later one, and
-- `last_seq` the last row of this hour or any earlier one.
CREATE TABLE log_hours (
  log       TEXT NOT NULL,
  -- Such as 2026-03-10T12.
  hour      TEXT NOT NULL,
  first_seq INTEGER NOT NULL,
  last_seq  INTEGER NOT NULL,
  PRIMARY KEY (log, hour)
) STRICT, WITHOUT ROWID;

INSERT INTO log_hours
SELECT log, hour, min(min(seq)) OVER (PARTITION BY log ORDER BY hour DESC),
       max(max(seq)) OVER (PARTITION BY log ORDER BY hour)
FROM (
  SELECT 'audit' AS log, substr(time, 1, 13) AS hour, seq FROM audit_entries WHERE time IS NOT NULL
  UNION ALL
  SELECT 'webhooks', substr(received_at, 1, 13), seq FROM webhook_events
)
GROUP BY log, hour;

CREATE TRIGGER audit_entries_note_hour AFTER INSERT ON audit_entries WHEN NEW.time IS NOT NULL
BEGIN
  INSERT INTO log_hours
  SELECT 'audit', substr(NEW.time, 1, 13), coalesce(min(first_seq), NEW.seq), NEW.seq
  FROM log_hours WHERE log = 'audit' AND hour >= substr(NEW.time, 1, 13)
  ON CONFLICT DO NOTHING;

  UPDATE log_hours SET last_seq = NEW.seq WHERE log = 'audit' AND hour >= substr(NEW.time, 1, 13);
END;

CREATE TRIGGER webhook_events_note_hour AFTER INSERT ON webhook_events
BEGIN
  INSERT INTO log_hours
  SELECT 'webhooks', substr(NEW.received_at, 1, 13), coalesce(min(first_seq), NEW.seq), NEW.seq
  FROM log_hours WHERE log = 'webhooks' AND hour >= substr(NEW.received_at, 1, 13)
  ON CONFLICT DO NOTHING;

  UPDATE log_hours SET last_seq = NEW.seq
  WHERE log = 'webhooks' AND hour >= substr(NEW.received_at, 1, 13);
END;

-- With the posting alone, its trigger went by the account instead, and read all that account's entries.
DROP INDEX ledger_entries_by_posting;

CREATE INDEX ledger_entries_by_posting ON ledger_entries (posting, account);
