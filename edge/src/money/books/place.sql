-- Gives a payment its payer's country, the first time that one is known, and its tax. Neither changes
-- once any of its movements is in a closed month, so that a refund returns the tax that was taken.
-- ?1 is a JSON list of `Booking`s.
WITH
  found AS MATERIALIZED (
    SELECT g.value ->> 'id' AS id, g.value ->> 'stated_tax' AS stated_tax, g.value ->> 'amount' AS amount,
      coalesce(
        g.value ->> 'country',
        (SELECT json_object('source', 'checkout', 'code', upper(details ->> '$.metadata.country'))
         FROM checkouts INDEXED BY checkouts_detailed
         WHERE brand_id = :brand AND details IS NOT NULL
           AND coalesce(payment_reference, reference) IN (g.value ->> 'reference', g.value ->> 'subscription')
           AND details ->> '$.metadata.country' GLOB '[A-Za-z][A-Za-z]'),
        (SELECT json_object('source', 'earlier_payment', 'code', country) FROM movements
         WHERE brand_id = :brand AND country IS NOT NULL AND payment_id = (
           SELECT id FROM payments INDEXED BY payments_of_player
           WHERE brand_id = :brand AND player = g.value ->> 'player' AND id <> g.value ->> 'id'
             AND paid_at <= g.value ->> '$.lines[0].at' AND status NOT IN ('pending', 'failed')
           ORDER BY paid_at DESC LIMIT 1))
      ) AS place
    FROM json_each(?1) g
  ),
  rated AS MATERIALIZED (
    SELECT m.seq, f.stated_tax, f.amount, f.place, iif(m.country IS NULL AND m.tax_part IS NULL, (
      SELECT r.value ->> 'rate' FROM brands b CROSS JOIN json_each(b.settings, '$.books_policy.tax_rates') r
      WHERE b.id = :brand AND r.value ->> 'country' = f.place ->> 'code'), NULL) AS rate
    FROM found f CROSS JOIN movements m INDEXED BY movements_by_payment
    WHERE (f.place IS NOT NULL OR f.stated_tax IS NOT NULL) AND m.brand_id = :brand AND m.payment_id = f.id
      AND ((m.country IS NULL AND f.place IS NOT NULL) OR coalesce(f.stated_tax, m.tax_part) IS NOT m.tax_part)
      AND NOT EXISTS (
        SELECT 1 FROM movements e INDEXED BY movements_by_payment CROSS JOIN closed_months c
        WHERE e.brand_id = :brand AND e.payment_id = f.id
          AND c.brand_id = :brand AND c.ends_at > e.booked_at AND c.starts_at <= e.booked_at)
  )
UPDATE movements SET
  country = coalesce(country, r.place ->> 'code'),
  country_source = coalesce(country_source, r.place ->> 'source'),
  tax_rate = iif(r.stated_tax IS NULL, coalesce(r.rate, tax_rate), NULL),
  tax_part = coalesce(r.stated_tax, CAST(round(r.rate * 1e8) AS INTEGER), tax_part),
  tax_whole = iif(r.stated_tax IS NULL, coalesce(CAST(round((1 + r.rate) * 1e8) AS INTEGER), tax_whole), r.amount),
  version = version + 1
FROM rated r WHERE movements.seq = r.seq AND +movements.brand_id = :brand
