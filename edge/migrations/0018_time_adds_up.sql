-- What each payment bought, and time that adds up across a player's subscriptions.

-- A PayPal plan as it was last read there, as JSON, and when to read it next.
ALTER TABLE paypal_plans ADD COLUMN terms TEXT;
ALTER TABLE paypal_plans ADD COLUMN product TEXT;
ALTER TABLE paypal_plans ADD COLUMN is_closed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE paypal_plans ADD COLUMN is_without_trial INTEGER NOT NULL DEFAULT 0;
ALTER TABLE paypal_plans ADD COLUMN problem TEXT;
ALTER TABLE paypal_plans ADD COLUMN check_at TEXT NOT NULL DEFAULT '1970-01-01T00:00:00.000Z';

CREATE INDEX paypal_plans_due ON paypal_plans (check_at);

DROP VIEW provider_plans;
CREATE VIEW provider_plans AS
SELECT brand_id, paypal_plan_id AS reference, plan, terms FROM paypal_plans;

-- The last of `paypal_plan_ids` is shown as the plan's own, which one without its trial must not be.
DROP VIEW plan_documents;
CREATE VIEW plan_documents AS
SELECT seq, id, brand_id, code, version, json_object(
  'id', id, 'code', code, 'name', name, 'product', product, 'price', price, 'currency', currency,
  'period', period, 'trial_days', trial_days, 'grace_days', grace_days, 'tier', tier, 'rank', rank,
  'features', json(features), 'limits', json(limits), 'created_at', created_at,
  'paypal_plan_ids', json((
    SELECT json_group_array(m.paypal_plan_id ORDER BY m.is_without_trial DESC, m.seq)
    FROM paypal_plans m
    WHERE m.brand_id = plans.brand_id AND m.plan = plans.code
  ))
) AS document
FROM plans;

CREATE VIEW mapped_plans AS
SELECT p.*, (
  SELECT json_group_array(json_object(
    'id', m.paypal_plan_id, 'terms', json(m.terms), 'product', m.product, 'problem', m.problem,
    'is_closed', json(iif(m.is_closed, 'true', 'false')),
    'is_without_trial', json(iif(m.is_without_trial, 'true', 'false'))
  ) ORDER BY m.is_without_trial DESC, m.seq)
  FROM paypal_plans m WHERE m.brand_id = p.brand_id AND m.plan = p.code
) AS mappings
FROM plan_documents p;

-- What a recurring checkout's subscription is charged, as JSON.
ALTER TABLE checkouts ADD COLUMN terms TEXT;

ALTER TABLE payments ADD COLUMN bought TEXT;
ALTER TABLE payments ADD COLUMN period_starts_at TEXT;
ALTER TABLE payments ADD COLUMN period_ends_at TEXT;
ALTER TABLE payments ADD COLUMN passed_to TEXT;

CREATE INDEX payments_on_timeline ON payments (brand_id, player, period_starts_at)
WHERE period_starts_at IS NOT NULL AND bought <> 'item';
CREATE INDEX payments_unexplained ON payments (paid_at) WHERE bought = 'unexplained';

-- 0 is open. 1 is folded into a carry but still read, and 2 is read only with a whole history.
ALTER TABLE billing_facts ADD COLUMN fold INTEGER NOT NULL DEFAULT 0;

DROP INDEX billing_facts_by_subscription;
CREATE INDEX billing_facts_by_subscription ON billing_facts (brand_id, subscription, fold)
WHERE subscription IS NOT NULL;

-- What the folded part of a player's time came to, as JSON. It can be worked out from the facts again.
CREATE TABLE billing_carries (
  brand_id INTEGER NOT NULL REFERENCES brands,
  player   TEXT NOT NULL,
  version  INTEGER NOT NULL DEFAULT 1,
  carry    TEXT,
  PRIMARY KEY (brand_id, player)
) STRICT, WITHOUT ROWID;

ALTER TABLE subscriptions ADD COLUMN first_payment_at TEXT;
ALTER TABLE subscriptions ADD COLUMN pays_for TEXT;
ALTER TABLE subscriptions ADD COLUMN has_had_trial INTEGER NOT NULL DEFAULT 0;
-- The time that no payment of its own accounts for, as JSON, and the end of any that it should not have.
ALTER TABLE subscriptions ADD COLUMN given TEXT;
ALTER TABLE subscriptions ADD COLUMN surplus_until TEXT;
-- 0 is read with any event of its player's, 1 with their whole history, and 2 only for itself.
ALTER TABLE subscriptions ADD COLUMN stage INTEGER NOT NULL DEFAULT 0;
ALTER TABLE subscriptions ADD COLUMN carry TEXT;
-- It rises with each change of the columns that billing works out.
ALTER TABLE subscriptions ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
-- Whether a job must work it out again. All that an earlier release has written must be.
ALTER TABLE subscriptions ADD COLUMN is_stale INTEGER NOT NULL DEFAULT 1;

UPDATE subscriptions SET
  has_had_trial = trial_ends_at IS NOT NULL,
  stage = iif(access_until = '9999-12-31T23:59:59.999Z', 2, 0);

CREATE INDEX subscriptions_by_stage ON subscriptions (brand_id, player, stage);
CREATE INDEX subscriptions_stale    ON subscriptions (access_until) WHERE is_stale = 1;
CREATE INDEX subscriptions_tried    ON subscriptions (brand_id, player) WHERE has_had_trial = 1;
CREATE INDEX subscriptions_given    ON subscriptions (brand_id, player) WHERE given IS NOT NULL;
CREATE INDEX subscriptions_surplus  ON subscriptions (surplus_until) WHERE surplus_until IS NOT NULL;

-- The old worker cannot read the facts below, so they are filed under `upgrade:<reference>`, where
-- only the new one looks.

-- Prepaid time was transferred as a grant that named no source. The two are tied together, so that
-- the time adds to its receiver's.
INSERT INTO billing_facts (brand_id, provider, subscription, fact, recorded_at)
WITH
  pairs AS MATERIALIZED (
    SELECT g.brand_id, g.recorded_at, g.subscription AS giver, g.fact ->> '$.decision.as_of' AS as_of,
      g.seq
    FROM billing_facts g WHERE g.fact ->> '$.decision.action' = 'give_away_time'
  ),
  handovers AS (
    SELECT p.*, r.subscription AS receiver, abs(r.seq - p.seq) AS distance
    FROM pairs p CROSS JOIN subscriptions s CROSS JOIN billing_facts r
    WHERE s.brand_id = p.brand_id AND s.reference = p.giver
      -- One commit wrote both, in order of their names, and moved at most 20 subscriptions.
      AND r.seq BETWEEN p.seq - 60 AND p.seq + 60 AND r.brand_id = p.brand_id
      AND (r.seq > p.seq) = (r.subscription > p.giver)
      AND r.recorded_at = p.recorded_at AND r.fact ->> '$.decision.as_of' = p.as_of
      AND r.fact ->> '$.decision.action.grant.until' IS NOT NULL
      AND (r.plan = s.plan OR p.giver GLOB r.plan || '/*')
  ),
  nearest AS (
    SELECT * FROM (
      SELECT *, row_number() OVER (PARTITION BY seq ORDER BY distance) AS for_giver,
        row_number() OVER (PARTITION BY brand_id, receiver ORDER BY distance) AS for_receiver
      FROM handovers
    ) WHERE for_giver = 1 AND for_receiver = 1
  )
SELECT brand_id, 'manual', 'upgrade:' || giver, json_object('decision', json_object(
  'as_of', as_of, 'subscription', giver, 'action', json_object('hand_to', receiver))), recorded_at
FROM nearest
UNION ALL
SELECT brand_id, 'manual', 'upgrade:' || receiver, json_object('decision', json_object(
  'as_of', as_of, 'subscription', receiver, 'action', json_object('handed_from', giver))), recorded_at
FROM nearest;

-- Nobody's access gets shorter. The database's own latest time stands for the time of the upgrade.
INSERT INTO billing_facts (brand_id, provider, subscription, fact, recorded_at)
WITH upgrade (at) AS MATERIALIZED (
  SELECT max(at) FROM (
    SELECT max(ran_at) AS at FROM jobs UNION ALL SELECT max(recorded_at) FROM billing_facts
  )
)
SELECT s.brand_id, 'manual', 'upgrade:' || s.reference, json_object('decision', json_object(
  'as_of', u.at, 'subscription', s.reference, 'action', json_object('keep_dates', json_object(
    'trial_ends_at', s.trial_ends_at, 'paid_through', s.paid_through,
    'access_until', s.access_until)))), u.at
FROM upgrade u CROSS JOIN subscriptions s
WHERE s.access_until > u.at AND s.access_until < '9999-12-31T23:59:59.999Z'
  AND (s.kind <> 'granted' OR EXISTS (
    SELECT 1 FROM billing_facts f
    WHERE f.brand_id = s.brand_id AND f.subscription = 'upgrade:' || s.reference
      AND f.fact ->> '$.decision.action.handed_from' IS NOT NULL));
