-- What arrived of the event's payment and what was asked, as JSON. Null where no invoice was read.
ALTER TABLE webhook_events ADD COLUMN amounts TEXT;

-- Payments that were booked at their price, whatever arrived. A row goes when its payment is right.
CREATE TABLE payment_rechecks (
  seq        INTEGER PRIMARY KEY,
  brand_id   INTEGER NOT NULL REFERENCES brands,
  payment_id TEXT NOT NULL UNIQUE,
  booked     INTEGER NOT NULL,
  -- Whether there is cause to doubt it, such as that someone accepted it by hand.
  is_suspect INTEGER NOT NULL,
  -- When to ask the provider next. Null once asking cannot help.
  check_at   TEXT,
  -- What the owner is told, and since when.
  problem    TEXT,
  listed_at  TEXT
) STRICT;

CREATE INDEX payment_rechecks_due    ON payment_rechecks (check_at) WHERE check_at IS NOT NULL;
CREATE INDEX payment_rechecks_listed ON payment_rechecks (listed_at) WHERE listed_at IS NOT NULL;

-- Any invoice can have settled short. One that was accepted or marked is dated by its reading.
INSERT INTO payment_rechecks (brand_id, payment_id, booked, is_suspect, check_at)
SELECT p.brand_id, p.id, p.amount,
  p.status <> 'failed' AND EXISTS (
    SELECT 1 FROM billing_facts f
    WHERE f.brand_id = p.brand_id AND f.payment = p.reference
      AND f.fact ->> '$.charge.as_of' = f.fact ->> '$.charge.paid_at'
  ) AS is_suspect,
  '1970-01-01T00:00:00.000Z'
FROM payments p WHERE p.provider = 'btcpay'
ORDER BY is_suspect DESC, p.seq DESC;

-- An order was booked too high only if it was accepted while underpaid.
INSERT INTO payment_rechecks (brand_id, payment_id, booked, is_suspect, check_at)
SELECT DISTINCT p.brand_id, p.id, p.amount, 1, '1970-01-01T00:00:00.000Z'
FROM webhook_events e CROSS JOIN payments p
WHERE e.provider = 'zaprite' AND e.event_type = 'order.underpaid' AND e.status = 'applied'
  AND e.effects <> '[]'
  AND p.brand_id = e.brand_id AND p.reference = e.payment_reference AND p.provider = 'zaprite';
