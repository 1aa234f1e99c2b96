-- While a payment is pending: the provider's code for why, and whether only the owner can end that.
ALTER TABLE payments ADD COLUMN pending_reason TEXT;
ALTER TABLE payments ADD COLUMN awaits_owner INTEGER NOT NULL DEFAULT 0;

CREATE INDEX payments_awaiting_owner ON payments (brand_id) WHERE awaits_owner = 1;

-- When the provider last refused to take its payment.
ALTER TABLE checkouts ADD COLUMN declined_at TEXT;

-- Finds the checkout that an event names, through whichever connection the event comes.
CREATE INDEX checkouts_by_reference ON checkouts (brand_id, reference);

-- The player of each checkout, and the prepaid subscription that a one-off would add to, so that
-- billing can read their books before a payment is known to be that checkout's.
CREATE VIEW ordered_purchases AS
SELECT brand_id, reference, player, plan, iif(recurring, NULL, plan || '/' || player) AS subscription
FROM checkouts;

-- A renewal is for the last plan that was named before it, or else for the first. Left empty, each
-- would be filled in by reconciliation and reported as a difference.
UPDATE payments SET plan = (
  SELECT plan FROM (
    SELECT m.plan, f.seq, f.fact ->> '$.agreement.as_of' AS since,
      f.fact ->> '$.agreement.as_of' <= payments.paid_at AS is_earlier
    FROM billing_facts f INDEXED BY billing_facts_by_subscription CROSS JOIN provider_plans m
    WHERE f.brand_id = payments.brand_id AND f.subscription = payments.subscription_reference
      AND f.fact ->> '$.agreement' IS NOT NULL AND m.brand_id = f.brand_id AND m.reference = f.plan
  )
  ORDER BY iif(is_earlier, since, '') DESC, since, iif(is_earlier, -seq, seq) LIMIT 1
)
WHERE plan IS NULL AND subscription_id IN (SELECT id FROM subscriptions WHERE kind = 'recurring');
