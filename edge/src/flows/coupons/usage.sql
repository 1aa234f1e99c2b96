-- The coupons that could bear on a checkout of the player ?1 for the plan ?2, at the time ?3: the
-- code ?4, the sales, and those that the player has redeemed. Each comes with its `Usage`.
WITH own AS MATERIALIZED (
  SELECT seq, id, coupon_id, plan, recurring, continues, periods, state FROM coupon_redemptions
  WHERE brand_id = :brand
    AND player IN (SELECT ?1 UNION SELECT id FROM players WHERE brand_id = :brand AND merged_into = ?1)
    AND (state = 'redeemed' OR (state IS NULL AND held_until > ?3))
)
SELECT k.*, json_object(
  'in_all', iif(k.rules ->> 'max_redemptions' IS NULL, 0, (
    SELECT count(*) FROM coupon_redemptions
    WHERE brand_id = :brand AND coupon_id = k.id AND continues IS NULL
      AND (state = 'redeemed' OR (state IS NULL AND held_until > ?3)))),
  'by_player', (SELECT count(*) FROM own WHERE coupon_id = k.id AND continues IS NULL),
  'has_paid_before', json(iif(k.rules ->> 'first_purchase_only' AND EXISTS (
    SELECT 1 FROM payments
    WHERE brand_id = :brand AND player = ?1 AND plan IS NOT NULL AND status <> 'failed'), 'true', 'false')),
  'continues', first.id,
  'periods_taken', (
    SELECT iif(count(*) = count(periods), sum(periods), NULL) FROM own WHERE first.id IN (id, continues))
) AS usage
FROM coupons k LEFT JOIN own first ON first.seq = (
  SELECT max(seq) FROM own
  WHERE coupon_id = k.id AND plan = ?2 AND continues IS NULL AND state = 'redeemed' AND NOT recurring)
WHERE +k.brand_id = :brand AND k.id IN (
  SELECT id FROM coupons WHERE brand_id = :brand AND code = ?4
  UNION SELECT id FROM coupons WHERE brand_id = :brand AND code IS NULL AND ends_at > ?3
  UNION SELECT coupon_id FROM own WHERE plan = ?2)
