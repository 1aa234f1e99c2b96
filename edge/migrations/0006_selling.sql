-- A trip to BTCPay's authorize page that has been started.
CREATE TABLE btcpay_authorizations (
  state_digest    TEXT PRIMARY KEY,
  brand_id        INTEGER NOT NULL REFERENCES brands,
  url             TEXT NOT NULL,
  -- The API key that started it. Null for the master key.
  key_id          TEXT REFERENCES api_keys (id),
  key_hash        TEXT NOT NULL,
  expires_at      TEXT NOT NULL,
  -- A digest of the BTCPay key that came back. Setting it uses the state up.
  received_digest TEXT
) STRICT, WITHOUT ROWID;

CREATE TABLE checkouts (
  seq               INTEGER PRIMARY KEY,
  id                TEXT NOT NULL UNIQUE,
  brand_id          INTEGER NOT NULL,
  connection_id     TEXT NOT NULL REFERENCES provider_connections (id),
  provider          TEXT NOT NULL,
  player            TEXT NOT NULL,
  -- Null for a deposit.
  plan              TEXT,
  price             INTEGER NOT NULL,
  currency          TEXT NOT NULL,
  recurring         INTEGER NOT NULL,
  reference         TEXT NOT NULL,
  -- The same as `reference`, but for a PayPal order, whose payment is its capture.
  payment_reference TEXT,
  url               TEXT NOT NULL,
  -- When to ask the provider next. Null once there is no more to ask.
  check_at          TEXT,
  created_at        TEXT NOT NULL,
  UNIQUE (connection_id, reference),
  FOREIGN KEY (brand_id, player) REFERENCES players (brand_id, id),
  FOREIGN KEY (brand_id, plan) REFERENCES plans (brand_id, code)
) STRICT;

CREATE INDEX checkouts_by_brand  ON checkouts (brand_id);
CREATE INDEX checkouts_by_player ON checkouts (brand_id, player);
CREATE INDEX checkouts_due       ON checkouts (check_at) WHERE check_at IS NOT NULL;

CREATE INDEX checkouts_of_deposits ON checkouts (brand_id, payment_reference) WHERE plan IS NULL;

-- The row is written before the provider is asked, and its outcome after.
CREATE TABLE refunds (
  seq               INTEGER PRIMARY KEY,
  id                TEXT NOT NULL UNIQUE,
  brand_id          INTEGER NOT NULL REFERENCES brands,
  payment_id        TEXT NOT NULL REFERENCES payments (id),
  payment_reference TEXT NOT NULL,
  connection_id     TEXT NOT NULL REFERENCES provider_connections (id),
  provider          TEXT NOT NULL,
  amount            INTEGER NOT NULL CHECK (amount > 0),
  currency          TEXT NOT NULL,
  status            TEXT NOT NULL,
  reference         TEXT,
  claim_url         TEXT,
  reason            TEXT NOT NULL,
  error             TEXT,
  requested_by      TEXT NOT NULL,
  check_at          TEXT,
  created_at        TEXT NOT NULL
) STRICT;

CREATE INDEX refunds_by_brand   ON refunds (brand_id);
CREATE INDEX refunds_by_payment ON refunds (brand_id, payment_id);
CREATE INDEX refunds_by_status  ON refunds (brand_id, status);
CREATE INDEX refunds_due        ON refunds (check_at) WHERE check_at IS NOT NULL;

CREATE TABLE reconciliation_differences (
  seq        INTEGER PRIMARY KEY,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  difference TEXT NOT NULL,
  found_at   TEXT NOT NULL
) STRICT;

CREATE INDEX reconciliation_differences_by_brand ON reconciliation_differences (brand_id);
CREATE INDEX reconciliation_differences_by_time  ON reconciliation_differences (found_at);
