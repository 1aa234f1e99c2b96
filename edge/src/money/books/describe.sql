-- Brings the player, the plan and the coins of some payments' movements up to date, where their month
-- is open. A sale can be booked before its subscription is known. ?1 is a JSON list of `Booking`s.
WITH described AS MATERIALIZED (
  SELECT m.seq, g.value ->> 'player' AS player, g.value ->> 'plan' AS plan,
    iif(m.kind = 'sale' AND NOT m.is_correction, g.value ->> 'coins', NULL) AS coins,
    m.is_deposit AND g.value ->> 'subscription' IS NULL AS is_deposit
  FROM json_each(?1) g CROSS JOIN movements m INDEXED BY movements_by_payment
  WHERE m.brand_id = :brand AND m.payment_id = g.value ->> 'id' AND NOT EXISTS (
    SELECT 1 FROM closed_months c
    WHERE c.brand_id = :brand AND c.ends_at > m.booked_at AND c.starts_at <= m.booked_at)
)
UPDATE movements SET player = d.player, plan = d.plan, coins = d.coins, is_deposit = d.is_deposit,
  version = version + 1
FROM described d
WHERE movements.seq IN (SELECT seq FROM described) AND movements.seq = d.seq AND +movements.brand_id = :brand
  AND (movements.player IS NOT d.player OR movements.plan IS NOT d.plan
    OR movements.coins IS NOT d.coins OR movements.is_deposit <> d.is_deposit)
