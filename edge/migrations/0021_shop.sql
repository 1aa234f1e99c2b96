ALTER TABLE plans ADD COLUMN description TEXT;
ALTER TABLE plans ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD COLUMN hidden INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD COLUMN archived INTEGER NOT NULL DEFAULT 0;

CREATE INDEX plans_in_order ON plans (brand_id, position);

-- How a plan is offered stays out of `plan_documents`, which every event and entitlement reads.
DROP VIEW mapped_plans;
CREATE VIEW mapped_plans AS
SELECT p.*, l.description, l.position, l.hidden, l.archived, (
  SELECT json_group_array(json_object(
    'id', m.paypal_plan_id, 'terms', json(m.terms), 'product', m.product, 'problem', m.problem,
    'is_closed', json(iif(m.is_closed, 'true', 'false')),
    'is_without_trial', json(iif(m.is_without_trial, 'true', 'false'))
  ) ORDER BY m.is_without_trial DESC, m.seq)
  FROM paypal_plans m WHERE m.brand_id = p.brand_id AND m.plan = p.code
) AS mappings
FROM plan_documents p JOIN plans l ON l.seq = p.seq;

CREATE TABLE gift_batches (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  name       TEXT,
  plan       TEXT NOT NULL,
  days       INTEGER NOT NULL,
  count      INTEGER NOT NULL,
  expires_at TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX gift_batches_by_brand ON gift_batches (brand_id);

CREATE TABLE gift_codes (
  seq             INTEGER PRIMARY KEY,
  id              TEXT NOT NULL UNIQUE,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  batch_id        TEXT NOT NULL REFERENCES gift_batches (id),
  -- Of the code itself, only a keyed digest and its last group are kept.
  digest          TEXT NOT NULL UNIQUE,
  ending          TEXT NOT NULL,
  status          TEXT NOT NULL DEFAULT 'unused',
  player          TEXT,
  subscription_id TEXT,
  redeemed_at     TEXT
) STRICT;

CREATE INDEX gift_codes_by_brand  ON gift_codes (brand_id);
CREATE INDEX gift_codes_by_batch  ON gift_codes (brand_id, batch_id, status);
CREATE INDEX gift_codes_by_status ON gift_codes (brand_id, status);
CREATE INDEX gift_codes_by_ending ON gift_codes (brand_id, ending);
CREATE INDEX gift_codes_by_player ON gift_codes (brand_id, player) WHERE player IS NOT NULL;
