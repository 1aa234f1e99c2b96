CREATE TABLE products (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  code       TEXT NOT NULL,
  name       TEXT NOT NULL,
  created_at TEXT NOT NULL,
  UNIQUE (brand_id, code)
) STRICT;

CREATE TABLE plans (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL,
  code       TEXT NOT NULL,
  name       TEXT NOT NULL,
  product    TEXT NOT NULL,
  price      INTEGER NOT NULL CHECK (price > 0),
  currency   TEXT NOT NULL,
  period     TEXT NOT NULL,
  trial_days INTEGER NOT NULL,
  grace_days INTEGER NOT NULL,
  tier       TEXT NOT NULL,
  rank       INTEGER NOT NULL,
  features   TEXT NOT NULL,
  limits     TEXT NOT NULL,
  version    INTEGER NOT NULL DEFAULT 1,
  created_at TEXT NOT NULL,
  UNIQUE (brand_id, code),
  FOREIGN KEY (brand_id, product) REFERENCES products (brand_id, code)
) STRICT;

-- A new price is a new plan at PayPal, so several of PayPal's plans can lead to one of ours.
CREATE TABLE paypal_plans (
  seq            INTEGER PRIMARY KEY,
  brand_id       INTEGER NOT NULL,
  paypal_plan_id TEXT NOT NULL,
  plan           TEXT NOT NULL,
  UNIQUE (brand_id, paypal_plan_id),
  FOREIGN KEY (brand_id, plan) REFERENCES plans (brand_id, code)
) STRICT;

CREATE INDEX paypal_plans_by_plan ON paypal_plans (brand_id, plan);

-- A whole plan as one value, so that it can ride along with other rows in one query.
CREATE VIEW plan_documents AS
SELECT seq, id, brand_id, code, version, json_object(
  'id', id, 'code', code, 'name', name, 'product', product, 'price', price, 'currency', currency,
  'period', period, 'trial_days', trial_days, 'grace_days', grace_days, 'tier', tier, 'rank', rank,
  'features', json(features), 'limits', json(limits), 'created_at', created_at,
  'paypal_plan_ids', json((
    SELECT json_group_array(m.paypal_plan_id ORDER BY m.seq)
    FROM paypal_plans m
    WHERE m.brand_id = plans.brand_id AND m.plan = plans.code
  ))
) AS document
FROM plans;

CREATE TABLE players (
  seq                 INTEGER PRIMARY KEY,
  brand_id            INTEGER NOT NULL REFERENCES brands,
  id                  TEXT NOT NULL,
  name                TEXT,
  -- The name in lower case, since SQLite folds only ASCII.
  name_key            TEXT,
  -- E-mail and phone, encrypted.
  contact             TEXT,
  email_digest        TEXT,
  consciousness_level INTEGER NOT NULL DEFAULT 1,
  reputation          INTEGER NOT NULL DEFAULT 0,
  faction_reputation  TEXT NOT NULL DEFAULT '{}',
  level               TEXT,
  tags                TEXT NOT NULL DEFAULT '[]',
  streak              INTEGER NOT NULL DEFAULT 0,
  -- The last day with a login that has been counted.
  streak_through      TEXT,
  agent               TEXT,
  agent_since         TEXT,
  is_imported         INTEGER NOT NULL DEFAULT 0,
  suspension          TEXT,
  suspension_ends_at  TEXT,
  deleted_at          TEXT,
  erased_at           TEXT,
  merged_into         TEXT,
  last_login_at       TEXT,
  version             INTEGER NOT NULL DEFAULT 1,
  created_at          TEXT NOT NULL,
  UNIQUE (brand_id, id)
) STRICT;

CREATE INDEX players_by_brand  ON players (brand_id);
CREATE INDEX players_by_name   ON players (brand_id, name_key)     WHERE name_key IS NOT NULL;
CREATE INDEX players_by_email  ON players (brand_id, email_digest) WHERE email_digest IS NOT NULL;
CREATE INDEX players_by_level  ON players (brand_id, level)        WHERE level IS NOT NULL;
CREATE INDEX players_by_agent  ON players (brand_id, agent)        WHERE agent IS NOT NULL;
CREATE INDEX players_in_streak ON players (brand_id)               WHERE streak > 0;
CREATE INDEX players_imported  ON players (lower(id))              WHERE is_imported = 1;
CREATE INDEX players_merged    ON players (brand_id, merged_into)  WHERE merged_into IS NOT NULL;
CREATE INDEX players_deleted   ON players (deleted_at)             WHERE deleted_at IS NOT NULL;
CREATE INDEX players_suspended ON players (suspension_ends_at)     WHERE suspension_ends_at IS NOT NULL;

-- What providers have told us. Rows are only added. `subscriptions` and `payments` are worked
-- out from them, in the same commit.
CREATE TABLE billing_facts (
  seq          INTEGER PRIMARY KEY,
  brand_id     INTEGER NOT NULL REFERENCES brands,
  provider     TEXT NOT NULL,
  subscription TEXT,
  payment      TEXT,
  plan         TEXT,
  fact         TEXT NOT NULL,
  recorded_at  TEXT NOT NULL
) STRICT;

CREATE INDEX billing_facts_by_subscription ON billing_facts (brand_id, subscription)
WHERE subscription IS NOT NULL;

CREATE INDEX billing_facts_by_payment ON billing_facts (brand_id, payment)
WHERE payment IS NOT NULL;

CREATE TABLE subscriptions (
  seq               INTEGER PRIMARY KEY,
  id                TEXT NOT NULL UNIQUE,
  brand_id          INTEGER NOT NULL,
  provider          TEXT NOT NULL,
  -- The connection that it was last heard of through.
  connection_id     TEXT,
  reference         TEXT NOT NULL,
  kind              TEXT NOT NULL,
  player            TEXT NOT NULL,
  plan              TEXT NOT NULL,
  next_plan         TEXT,
  agreement         TEXT,
  trial_ends_at     TEXT,
  paid_through      TEXT,
  access_until      TEXT,
  payment_failed_at TEXT,
  -- When the jobs next announce its player's entitlement, send its reminder, and reconcile it.
  announce_at       TEXT,
  remind_at         TEXT,
  reconcile_at      TEXT,
  -- Whether its player's regions have yet to follow a change, and how much of it went to a region
  -- that they no longer have.
  is_news_to_regions   INTEGER NOT NULL DEFAULT 0,
  region_spent_through TEXT,
  created_at        TEXT NOT NULL,
  UNIQUE (brand_id, reference),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id),
  FOREIGN KEY (brand_id, plan) REFERENCES plans (brand_id, code)
) STRICT;

CREATE INDEX subscriptions_by_brand  ON subscriptions (brand_id);
CREATE INDEX subscriptions_by_player ON subscriptions (brand_id, player);
CREATE INDEX subscriptions_by_plan   ON subscriptions (brand_id, plan);

CREATE INDEX subscriptions_to_announce  ON subscriptions (announce_at)  WHERE announce_at IS NOT NULL;
CREATE INDEX subscriptions_to_remind    ON subscriptions (remind_at)    WHERE remind_at IS NOT NULL;
CREATE INDEX subscriptions_to_reconcile ON subscriptions (reconcile_at) WHERE reconcile_at IS NOT NULL;
CREATE INDEX subscriptions_for_regions  ON subscriptions (is_news_to_regions) WHERE is_news_to_regions = 1;

CREATE TABLE payments (
  seq                    INTEGER PRIMARY KEY,
  id                     TEXT NOT NULL UNIQUE,
  brand_id               INTEGER NOT NULL REFERENCES brands,
  provider               TEXT NOT NULL,
  connection_id          TEXT,
  reference              TEXT NOT NULL,
  -- The subscription may not be known yet, so this is not a foreign key.
  subscription_id        TEXT,
  subscription_reference TEXT,
  player                 TEXT,
  plan                   TEXT,
  status                 TEXT NOT NULL,
  amount                 INTEGER NOT NULL,
  refunded               INTEGER NOT NULL CHECK (refunded BETWEEN 0 AND amount),
  currency               TEXT NOT NULL,
  dispute                TEXT,
  paid_at                TEXT NOT NULL,
  -- Whether deposits and commissions have yet to follow a change.
  is_news_to_desk        INTEGER NOT NULL DEFAULT 1,
  UNIQUE (brand_id, reference),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id)
) STRICT;

CREATE INDEX payments_by_brand        ON payments (brand_id);
CREATE INDEX payments_by_player       ON payments (brand_id, player);
CREATE INDEX payments_by_subscription ON payments (brand_id, subscription_id);
CREATE INDEX payments_in_dispute      ON payments (brand_id, dispute) WHERE dispute IS NOT NULL;
CREATE INDEX payments_by_time         ON payments (brand_id, paid_at);
CREATE INDEX payments_for_desk        ON payments (is_news_to_desk) WHERE is_news_to_desk = 1;
