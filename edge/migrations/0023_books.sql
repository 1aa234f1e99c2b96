-- One dated change of money. Rows are only added, and their amounts and dates never change. What
-- describes them (player, plan, country, tax, coins) is filled in until their month is closed.
CREATE TABLE movements (
  seq               INTEGER PRIMARY KEY,
  brand_id          INTEGER NOT NULL REFERENCES brands,
  payment_id        TEXT NOT NULL,
  payment_reference TEXT NOT NULL,
  provider          TEXT NOT NULL,
  -- Which part of its payment's story it is. The rows of one key add up to what the facts say.
  key               TEXT NOT NULL,
  kind              TEXT NOT NULL,
  is_correction     INTEGER NOT NULL DEFAULT 0,
  -- The provider's id for the sale, the refund or the dispute.
  reference         TEXT NOT NULL,
  -- Of a sale's receipt, or of a refund's credit note.
  number            INTEGER,
  happened_at       TEXT NOT NULL,
  -- The same, unless that lay in a closed month, which `concerns` then names.
  booked_at         TEXT NOT NULL,
  concerns          TEXT,
  currency          TEXT NOT NULL,
  gross             INTEGER NOT NULL,
  -- Null is not known.
  fee               INTEGER,
  -- What it adds to the count of payments.
  payments          INTEGER NOT NULL,
  -- The sum of `gross` over its payment's earlier rows.
  balance           INTEGER NOT NULL,
  is_deposit        INTEGER NOT NULL,
  player            TEXT,
  plan              TEXT,
  coins             TEXT,
  country           TEXT,
  country_source    TEXT,
  -- The brand's rate, unless the provider stated the tax. Either way `tax_part` of every `tax_whole`
  -- of the gross is tax.
  tax_rate          TEXT,
  tax_part          INTEGER,
  tax_whole         INTEGER,
  -- It is the balance's tax that is rounded, so refunds in parts return exactly what the sale took.
  tax               INTEGER AS (iif(is_deposit, NULL, CAST(
                      (2 * (balance + gross) * tax_part + tax_whole) / (2 * tax_whole)
                      - (2 * balance * tax_part + tax_whole) / (2 * tax_whole) AS INTEGER))),
  -- It rises whenever the description changes.
  version           INTEGER NOT NULL DEFAULT 1,
  -- When to ask the provider for what is not known, and how often it has been asked.
  look_up_at        TEXT,
  look_ups          INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX movements_by_time    ON movements (brand_id, booked_at);
CREATE INDEX movements_by_payment ON movements (brand_id, payment_id);
CREATE INDEX movements_to_look_up ON movements (look_up_at) WHERE look_up_at IS NOT NULL;
CREATE UNIQUE INDEX movements_by_number ON movements (brand_id, kind, number) WHERE number IS NOT NULL;

-- It keeps the instants between which it was closed, whatever becomes of the brand's time zone.
CREATE TABLE closed_months (
  brand_id  INTEGER NOT NULL REFERENCES brands,
  month     TEXT NOT NULL,
  time_zone TEXT NOT NULL,
  starts_at TEXT NOT NULL,
  ends_at   TEXT NOT NULL,
  movements INTEGER NOT NULL,
  digest    TEXT NOT NULL,
  closed_at TEXT NOT NULL,
  PRIMARY KEY (brand_id, month)
) STRICT, WITHOUT ROWID;

CREATE INDEX closed_months_by_end ON closed_months (brand_id, ends_at, starts_at);

CREATE TRIGGER movements_keep_amounts
BEFORE UPDATE OF kind, number, happened_at, booked_at, currency, gross, fee, payments, balance ON movements
BEGIN
  SELECT RAISE(ABORT, 'a movement is corrected by another');
END;

CREATE TRIGGER movements_stay_closed
BEFORE UPDATE OF is_deposit, player, plan, coins, country, country_source, tax_rate, tax_part, tax_whole ON movements
WHEN EXISTS (SELECT 1 FROM closed_months
  WHERE brand_id = OLD.brand_id AND ends_at > OLD.booked_at AND starts_at <= OLD.booked_at)
BEGIN
  SELECT RAISE(ABORT, 'its month is closed');
END;

-- The sums of each day in UTC, without deposits.
CREATE TABLE movement_days (
  brand_id INTEGER NOT NULL REFERENCES brands,
  day      TEXT NOT NULL,
  currency TEXT NOT NULL,
  payments INTEGER NOT NULL,
  paid     INTEGER NOT NULL,
  -- `paid`, less refunds and chargebacks.
  kept     INTEGER NOT NULL,
  fees     INTEGER NOT NULL,
  PRIMARY KEY (brand_id, day, currency)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER movements_add_to_day AFTER INSERT ON movements WHEN NOT NEW.is_deposit
BEGIN
  INSERT INTO movement_days
  VALUES (NEW.brand_id, substr(NEW.booked_at, 1, 10), NEW.currency, NEW.payments,
    iif(NEW.kind = 'sale', NEW.gross, 0), NEW.gross, coalesce(NEW.fee, 0))
  ON CONFLICT DO UPDATE SET payments = payments + excluded.payments, paid = paid + excluded.paid,
    kept = kept + excluded.kept, fees = fees + excluded.fees;
END;

CREATE TRIGGER movements_move_in_day AFTER UPDATE OF is_deposit ON movements
WHEN NEW.is_deposit <> OLD.is_deposit
BEGIN
  INSERT INTO movement_days
  SELECT NEW.brand_id, substr(NEW.booked_at, 1, 10), NEW.currency, way * NEW.payments,
    way * iif(NEW.kind = 'sale', NEW.gross, 0), way * NEW.gross, way * coalesce(NEW.fee, 0)
  FROM (SELECT OLD.is_deposit - NEW.is_deposit AS way) WHERE TRUE
  ON CONFLICT DO UPDATE SET payments = payments + excluded.payments, paid = paid + excluded.paid,
    kept = kept + excluded.kept, fees = fees + excluded.fees;
END;

-- A PayPal capture can be booked before it is known to be a deposit's.
CREATE TRIGGER checkouts_mark_deposits AFTER UPDATE OF payment_reference ON checkouts WHEN NEW.plan IS NULL
BEGIN
  UPDATE movements SET is_deposit = 1, version = version + 1
  WHERE brand_id = NEW.brand_id AND NOT is_deposit
    AND payment_id = (SELECT id FROM payments
      WHERE brand_id = NEW.brand_id AND reference = NEW.payment_reference AND subscription_id IS NULL)
    AND NOT EXISTS (SELECT 1 FROM closed_months c
      WHERE c.brand_id = NEW.brand_id AND c.ends_at > booked_at AND c.starts_at <= booked_at);
END;

-- Payments whose movements do not add up to them, such as those that the old worker writes.
CREATE TABLE unbooked_payments (
  brand_id   INTEGER NOT NULL REFERENCES brands,
  payment_id TEXT NOT NULL,
  PRIMARY KEY (brand_id, payment_id)
) STRICT, WITHOUT ROWID;

CREATE VIEW payments_at_odds AS
SELECT p.seq, p.brand_id, p.id FROM payments p
WHERE iif(p.status IN ('pending', 'failed'), 0, p.amount - p.refunded) <> coalesce(
  (SELECT sum(gross) FROM movements m WHERE m.brand_id = p.brand_id AND m.payment_id = p.id),
  iif(p.status IN ('pending', 'failed'), 0, -1));

CREATE TRIGGER payments_check_new AFTER INSERT ON payments
BEGIN
  INSERT INTO unbooked_payments SELECT brand_id, id FROM payments_at_odds WHERE seq = NEW.seq
  ON CONFLICT DO NOTHING;
END;

CREATE TRIGGER payments_check_changed AFTER UPDATE OF status, amount, refunded ON payments
BEGIN
  INSERT INTO unbooked_payments SELECT brand_id, id FROM payments_at_odds WHERE seq = NEW.seq
  ON CONFLICT DO NOTHING;
END;

CREATE INDEX payments_by_period_end     ON payments (brand_id, period_ends_at) WHERE period_ends_at IS NOT NULL;
CREATE INDEX subscriptions_by_trial_end ON subscriptions (brand_id, trial_ends_at) WHERE trial_ends_at IS NOT NULL;

-- Every sale on record. BTCPay takes no fee, and the others' were not kept.
INSERT INTO movements (brand_id, payment_id, payment_reference, provider, key, kind, reference, number,
  happened_at, booked_at, currency, gross, fee, payments, balance, is_deposit, player, plan, look_up_at)
SELECT p.brand_id, p.id, p.reference, p.provider, 'sale', 'sale', p.reference,
  row_number() OVER (PARTITION BY p.brand_id ORDER BY p.paid_at, p.seq), p.paid_at, p.paid_at,
  p.currency, p.amount, iif(p.provider = 'btcpay', 0, NULL), 1, 0,
  p.subscription_id IS NULL AND EXISTS (SELECT 1 FROM checkouts k
    WHERE k.brand_id = p.brand_id AND k.payment_reference = p.reference AND k.plan IS NULL),
  p.player, p.plan, iif(p.provider IN ('paypal', 'btcpay'), p.paid_at, NULL)
FROM payments p WHERE p.status NOT IN ('pending', 'failed') ORDER BY p.paid_at, p.seq;

-- Refunds and reversals, where they plainly add up to what went back. An amount is written with all
-- its decimals, so without the point it is minor units.
INSERT INTO movements (brand_id, payment_id, payment_reference, provider, key, kind, reference, number,
  happened_at, booked_at, currency, gross, fee, payments, balance, is_deposit, player, plan)
WITH
  told AS (
    SELECT s.*, p.refunded, f.fact ->> '$.refund.refund' AS refund,
      f.fact ->> '$.refund.kind' = 'refund' AS is_refund, min(f.fact ->> '$.refund.at') AS returned_at,
      CAST(replace(f.fact ->> '$.refund.amount.amount', '.', '') AS INTEGER) AS units
    FROM payments p CROSS JOIN movements s CROSS JOIN billing_facts f INDEXED BY billing_facts_by_payment
    WHERE p.refunded > 0 AND s.brand_id = p.brand_id AND s.payment_id = p.id
      AND f.brand_id = p.brand_id AND f.payment = p.reference
      AND f.fact ->> '$.refund.amount.currency' = p.currency
    GROUP BY p.seq, refund, is_refund
  ),
  summed AS (
    SELECT *, sum(units) OVER (PARTITION BY seq) AS in_all,
      sum(units) OVER (PARTITION BY seq ORDER BY returned_at, refund, is_refund) - units AS earlier
    FROM told
  )
SELECT brand_id, payment_id, payment_reference, provider,
  iif(is_refund, 'refund:' || refund, 'reversal:' || refund || ':' || returned_at),
  iif(is_refund, 'refund', 'chargeback'), refund,
  iif(is_refund, row_number() OVER (PARTITION BY brand_id, is_refund ORDER BY returned_at, seq, refund), NULL),
  returned_at, returned_at, currency, -units, 0, 0, gross - earlier, is_deposit, player, plan
FROM summed WHERE in_all = refunded AND units > 0 ORDER BY returned_at, seq, refund;

-- The worker books the rest: disputes, reversals that were undone, and refunds without an amount.
INSERT INTO unbooked_payments
SELECT brand_id, id FROM payments_at_odds
UNION
SELECT p.brand_id, p.id FROM payments p
WHERE (
  SELECT count(*) FROM billing_facts f INDEXED BY billing_facts_by_payment
  WHERE f.brand_id = p.brand_id AND f.payment = p.reference AND f.fact ->> '$.refund.kind' = 'reversal'
) > (
  SELECT count(*) FROM movements m
  WHERE m.brand_id = p.brand_id AND m.payment_id = p.id AND m.kind = 'chargeback'
);
