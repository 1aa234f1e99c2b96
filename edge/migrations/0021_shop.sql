ALTER TABLE plans ADD COLUMN description TEXT;
-- In other currencies than its own, as a JSON list.
ALTER TABLE plans ADD COLUMN other_prices TEXT NOT NULL DEFAULT '[]';
ALTER TABLE plans ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD COLUMN hidden INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD COLUMN archived INTEGER NOT NULL DEFAULT 0;

CREATE INDEX plans_in_order ON plans (brand_id, position);

-- How a plan is offered stays out of `plan_documents`, which every event and entitlement reads.
DROP VIEW mapped_plans;
CREATE VIEW mapped_plans AS
SELECT p.*, l.description, l.other_prices, l.position, l.hidden, l.archived, (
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

CREATE TABLE coupons (
  seq        INTEGER PRIMARY KEY,
  id         TEXT NOT NULL UNIQUE,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  -- In upper case. Null for a sale, which needs none.
  code       TEXT,
  name       TEXT,
  -- What it takes off, for whom and when, as JSON.
  rules      TEXT NOT NULL,
  -- When it stops, whether by its rules or by being revoked.
  ends_at    TEXT NOT NULL,
  revoked_at TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX coupons_by_brand ON coupons (brand_id);
CREATE INDEX coupons_on_sale  ON coupons (brand_id, ends_at) WHERE code IS NULL;
CREATE UNIQUE INDEX coupons_by_code ON coupons (brand_id, code) WHERE code IS NOT NULL;

-- The discount that a checkout was given, as JSON.
ALTER TABLE checkouts ADD COLUMN discount TEXT;

CREATE TABLE coupon_uses (
  seq           INTEGER PRIMARY KEY,
  id            TEXT NOT NULL UNIQUE,
  brand_id      INTEGER NOT NULL REFERENCES brands,
  coupon_id     TEXT NOT NULL REFERENCES coupons (id),
  checkout_id   TEXT NOT NULL UNIQUE,
  player        TEXT NOT NULL,
  -- The redemption whose later periods this one buys, at a provider that does not renew.
  continues     TEXT,
  -- How many of the coupon's periods it takes. Null is all that there will ever be.
  periods       INTEGER,
  -- A digest of what was asked, by which a player who comes back is given the same checkout.
  request       TEXT NOT NULL,
  -- Until then it counts against the limits even if it is unpaid.
  held_until    TEXT NOT NULL,
  taken_back_at TEXT,
  created_at    TEXT NOT NULL
) STRICT;

CREATE INDEX coupon_uses_by_brand  ON coupon_uses (brand_id);
CREATE INDEX coupon_uses_by_coupon ON coupon_uses (brand_id, coupon_id);
CREATE INDEX coupon_uses_by_player ON coupon_uses (brand_id, player);

-- `state` is null while nothing has come of the checkout. A payment that is on its way, and a
-- subscription that has been agreed to, have redeemed it.
CREATE VIEW coupon_redemptions AS
SELECT u.*, c.plan, c.provider, c.recurring, c.reference, c.payment_reference, c.discount, iif(
  u.taken_back_at IS NOT NULL, 'taken_back', iif(
       EXISTS (SELECT 1 FROM payments p WHERE p.brand_id = c.brand_id
               AND p.reference = c.payment_reference AND p.status <> 'failed')
    OR EXISTS (SELECT 1 FROM subscriptions s WHERE s.brand_id = c.brand_id AND s.reference = c.reference
               AND (s.agreement = 'active' OR s.access_until IS NOT NULL
                    OR EXISTS (SELECT 1 FROM payments p WHERE p.brand_id = s.brand_id
                               AND p.subscription_id = s.id AND p.status <> 'failed'))),
  'redeemed', NULL)) AS state
FROM coupon_uses u CROSS JOIN checkouts c ON c.id = u.checkout_id;

-- Its quantity and the app's metadata, as JSON. Null if it has neither.
ALTER TABLE checkouts ADD COLUMN details TEXT;

CREATE INDEX checkouts_detailed ON checkouts (brand_id, coalesce(payment_reference, reference))
WHERE details IS NOT NULL;

-- An event's commit has not read the checkout, and should not have to for this.
CREATE TRIGGER messages_add_order_details AFTER INSERT ON messages WHEN NEW.type = 'payment.changed'
BEGIN
  UPDATE messages SET data = json_patch(data, c.details) FROM checkouts c
  WHERE messages.seq = NEW.seq AND c.brand_id = NEW.brand_id AND c.details IS NOT NULL
    AND coalesce(c.payment_reference, c.reference)
        IN (NEW.data ->> 'reference', (SELECT reference FROM subscriptions WHERE id = NEW.data ->> 'subscription'));
END;
