ALTER TABLE plans ADD COLUMN image_url TEXT;
-- What each payment puts into a wallet, as JSON, and since when the plan has had such a thing.
ALTER TABLE plans ADD COLUMN credit TEXT;
ALTER TABLE plans ADD COLUMN credit_since TEXT;

DROP VIEW mapped_plans;
CREATE VIEW mapped_plans AS
SELECT p.*, l.description, l.other_prices, l.position, l.hidden, l.archived, l.image_url, l.credit, (
  SELECT json_group_array(json_object(
    'id', m.paypal_plan_id, 'terms', json(m.terms), 'product', m.product, 'problem', m.problem,
    'is_closed', json(iif(m.is_closed, 'true', 'false')),
    'is_without_trial', json(iif(m.is_without_trial, 'true', 'false'))
  ) ORDER BY m.is_without_trial DESC, m.seq)
  FROM paypal_plans m WHERE m.brand_id = p.brand_id AND m.plan = p.code
) AS mappings
FROM plan_documents p JOIN plans l ON l.seq = p.seq;

CREATE TABLE payment_credits (
  seq      INTEGER PRIMARY KEY,
  brand_id INTEGER NOT NULL REFERENCES brands,
  payment  TEXT NOT NULL UNIQUE,
  player   TEXT NOT NULL,
  wallet   TEXT NOT NULL,
  amount   INTEGER NOT NULL,
  given    INTEGER NOT NULL,
  currency TEXT NOT NULL,
  is_owed  INTEGER NOT NULL,
  -- Whether its payment stood when it was last followed.
  is_kept  INTEGER NOT NULL
) STRICT;

CREATE INDEX payment_credits_owed ON payment_credits (brand_id) WHERE is_owed = 1;

-- A subscription that is to take the place of another at its provider, once the difference is paid.
CREATE TABLE upgrades (
  seq       INTEGER PRIMARY KEY,
  brand_id  INTEGER NOT NULL REFERENCES brands,
  -- The provider's id for the new one.
  reference TEXT NOT NULL,
  replaces  TEXT NOT NULL,
  until     TEXT NOT NULL,
  deadline  TEXT NOT NULL,
  check_at  TEXT,
  -- The subscription that could not be cancelled, and why.
  stuck     TEXT,
  problem   TEXT
) STRICT;

CREATE UNIQUE INDEX upgrades_by_reference ON upgrades (brand_id, reference);
CREATE INDEX upgrades_by_old ON upgrades (brand_id, replaces, until);
CREATE INDEX upgrades_due    ON upgrades (check_at) WHERE check_at IS NOT NULL;
CREATE INDEX upgrades_stuck  ON upgrades (brand_id) WHERE stuck IS NOT NULL;

CREATE INDEX payments_for_no_upgrade ON payments (brand_id)
WHERE bought = 'upgrade' AND period_starts_at >= period_ends_at;

CREATE TABLE portal_links (
  seq        INTEGER PRIMARY KEY,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  digest     TEXT NOT NULL UNIQUE,
  player     TEXT NOT NULL,
  return_url TEXT,
  expires_at TEXT NOT NULL,
  -- Set once it has been opened.
  session_id TEXT UNIQUE
) STRICT;

CREATE INDEX portal_links_by_expiry ON portal_links (expires_at);
CREATE INDEX portal_links_by_player ON portal_links (brand_id, player);
