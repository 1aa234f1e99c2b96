CREATE INDEX subscriptions_renewing ON subscriptions (brand_id, player)
WHERE agreement IN ('active', 'suspended');

-- Each two subscriptions of one player that renew at the same tier of a product.
CREATE VIEW renewing_pairs AS
SELECT a.brand_id, a.player, x.tier, a.reference AS earlier, b.reference AS later
FROM subscriptions a INDEXED BY subscriptions_renewing
  CROSS JOIN subscriptions b INDEXED BY subscriptions_renewing
  CROSS JOIN plans x CROSS JOIN plans y
WHERE a.agreement IN ('active', 'suspended') AND b.agreement IN ('active', 'suspended')
  AND b.brand_id = a.brand_id AND b.player = a.player AND b.seq > a.seq
  AND x.brand_id = a.brand_id AND x.code = coalesce(a.next_plan, a.plan)
  AND y.brand_id = a.brand_id AND y.code = coalesce(b.next_plan, b.plan)
  AND y.product = x.product AND y.tier = x.tier;

-- The few players who may have such a pair, so that the alert need not look at anyone else.
CREATE TABLE doubled_subscribers (
  brand_id INTEGER NOT NULL REFERENCES brands,
  player   TEXT NOT NULL,
  PRIMARY KEY (brand_id, player)
) STRICT, WITHOUT ROWID;

INSERT INTO doubled_subscribers SELECT DISTINCT brand_id, player FROM renewing_pairs;

-- How the latest payment of one that renews went back, if it did: 'refunded' or 'reversed'.
ALTER TABLE subscriptions ADD COLUMN taken_back TEXT;

UPDATE subscriptions SET taken_back = (
  SELECT iif(p.status IN ('refunded', 'reversed'), p.status, NULL)
  FROM payments p INDEXED BY payments_by_subscription
  WHERE p.brand_id = subscriptions.brand_id AND p.subscription_id = subscriptions.id
    AND p.status NOT IN ('pending', 'failed')
  ORDER BY p.paid_at DESC, p.status IN ('refunded', 'reversed') LIMIT 1
)
WHERE agreement IN ('active', 'suspended');

-- Finds when a subscription last changed hands, without reading its payments.
CREATE INDEX billing_facts_without_sale ON billing_facts (brand_id, subscription)
WHERE payment IS NULL AND plan IS NULL;

-- Deposits that were paid since then earn commission. Null is none. It is not in `settings`, where
-- the old worker refuses a key that it does not know.
ALTER TABLE brands ADD COLUMN deposit_commission_since TEXT;

-- Brands go on earning as they did. An install that has never run has only the first migration's
-- brand, which is a new one.
UPDATE brands SET deposit_commission_since = '1970-01-01T00:00:00.000Z'
WHERE EXISTS (SELECT 1 FROM jobs) OR EXISTS (SELECT 1 FROM audit_entries)
  OR EXISTS (SELECT 1 FROM players);

-- Deposits that were declined for a reversal which has since been undone are followed again.
UPDATE payments SET is_news_to_desk = 1
WHERE status IN ('completed', 'partially_refunded')
  AND id IN (SELECT payment FROM deposits WHERE status = 'declined' AND decided_by = 'system');
