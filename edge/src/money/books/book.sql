-- Books the difference between what some payments' movements must add up to, and what they do. The
-- commit has not read them, and so stays at its one read. ?1 is a JSON list of `Booking`s, ?2 the time,
-- and ?3 when to ask the provider for what is not known.
INSERT INTO movements (brand_id, payment_id, payment_reference, provider, key, kind, is_correction,
  reference, number, happened_at, booked_at, concerns, currency, gross, fee, payments, balance,
  is_deposit, player, plan, coins, country, country_source, tax_rate, tax_part, tax_whole, look_up_at)
WITH
  given AS MATERIALIZED (SELECT value ->> 'id' AS id, value AS it FROM json_each(?1)),
  due AS MATERIALIZED (
    SELECT g.id, g.it, g.it ->> 'currency' AS currency, l.key AS place, l.value ->> 'key' AS name,
      l.value ->> 'kind' AS kind, l.value ->> 'at' AS happened_at, l.value ->> 'reference' AS reference,
      l.value ->> 'gross' AS gross, l.value ->> 'fee' AS fee, l.value ->> 'kind' = 'sale' AS payments
    FROM given g CROSS JOIN json_each(g.it, '$.lines') l
  ),
  -- `min` makes the plain columns those of each key's first row.
  booked AS MATERIALIZED (
    SELECT g.id, g.it, m.currency, m.key AS name, min(m.seq), m.kind, m.happened_at, m.reference,
      sum(m.gross) AS gross, sum(m.fee) AS fee, sum(m.payments) AS payments
    FROM given g CROSS JOIN movements m INDEXED BY movements_by_payment
    WHERE m.brand_id = :brand AND m.payment_id = g.id GROUP BY g.id, m.key, m.currency
  ),
  changes AS (
    SELECT d.id, d.it, d.currency, d.place, d.name, d.kind, b.id IS NOT NULL AS is_correction,
      coalesce(b.happened_at, d.happened_at) AS happened_at, d.reference,
      d.gross - coalesce(b.gross, 0) AS gross, d.fee - coalesce(b.fee, 0) AS fee,
      d.payments - coalesce(b.payments, 0) AS payments
    FROM due d LEFT JOIN booked b ON b.id = d.id AND b.name = d.name AND b.currency = d.currency
    WHERE d.gross IS NOT b.gross OR d.payments <> b.payments OR coalesce(d.fee, b.fee) IS NOT b.fee
    UNION ALL
    SELECT id, it, currency, -1, name, kind, 1, happened_at, reference, -gross, -fee, -payments
    FROM booked b WHERE (gross <> 0 OR fee <> 0 OR payments <> 0) AND NOT EXISTS (
      SELECT 1 FROM due d WHERE d.id = b.id AND d.name = b.name AND d.currency = b.currency)
  ),
  dated AS MATERIALIZED (
    SELECT c.*, (
      SELECT month FROM closed_months
      WHERE brand_id = :brand AND ends_at > c.happened_at AND starts_at <= c.happened_at
    ) AS concerns
    FROM changes c
  )
SELECT :brand, c.id, c.it ->> 'reference', coalesce(f.provider, c.it ->> 'provider'), c.name,
  iif(c.is_correction AND c.gross = 0 AND c.payments = 0, 'fee', c.kind), c.is_correction, c.reference,
  iif(c.is_correction OR c.kind NOT IN ('sale', 'refund'), NULL,
    row_number() OVER (PARTITION BY c.kind, c.is_correction ORDER BY c.happened_at, c.id, c.place)
    + coalesce((SELECT max(number) FROM movements
        WHERE brand_id = :brand AND kind = c.kind AND number IS NOT NULL), 0)),
  c.happened_at,
  iif(c.concerns IS NULL, c.happened_at,
    max(?2, (SELECT max(ends_at) FROM closed_months WHERE brand_id = :brand))),
  c.concerns, c.currency, c.gross, c.fee, c.payments,
  sum(c.gross) OVER (PARTITION BY c.id ORDER BY c.place, c.name) - c.gross
    + coalesce((SELECT sum(gross) FROM booked b WHERE b.id = c.id), 0),
  c.it ->> 'subscription' IS NULL AND EXISTS (SELECT 1 FROM checkouts
    WHERE brand_id = :brand AND payment_reference = c.it ->> 'reference' AND plan IS NULL),
  c.it ->> 'player', c.it ->> 'plan', iif(c.kind = 'sale' AND NOT c.is_correction, c.it ->> 'coins', NULL),
  f.country, f.country_source, f.tax_rate, f.tax_part, f.tax_whole,
  iif(c.kind = 'sale' AND NOT c.is_correction AND (c.it ->> 'is_worth_a_look' OR (
    SELECT json_array_length(settings, '$.books_policy.tax_rates') FROM brands WHERE id = :brand)), ?3, NULL)
FROM dated c LEFT JOIN movements f ON +f.brand_id = :brand
  AND f.seq = (SELECT min(seq) FROM movements WHERE brand_id = :brand AND payment_id = c.id)
ORDER BY c.id, c.place, c.name
