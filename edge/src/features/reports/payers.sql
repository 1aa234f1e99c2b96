-- What players were paying at each of some moments, with those who paid alike counted together. ?1 is
-- a JSON list of the moments in order, and ?2 the earliest end of a period that could still count.
-- A subscription lives on its latest payment until that period ends, and then through its grace.
WITH
  moments AS MATERIALIZED (SELECT key AS moment, value AS at FROM json_each(?1)),
  paid AS MATERIALIZED (
    SELECT p.player, p.subscription_id, p.currency, p.paid_at,
      p.amount - coalesce((SELECT sum(tax) FROM movements
        WHERE brand_id = :brand AND payment_id = p.id AND key = 'sale'), 0) AS amount,
      CAST(round(julianday(p.period_ends_at) - julianday(p.period_starts_at)) AS INTEGER) AS days,
      iif(s.kind = 'recurring', max(p.period_ends_at, min(coalesce(s.access_until, ''),
        strftime('%Y-%m-%dT%H:%M:%fZ', p.period_ends_at, l.grace_days || ' days'))), p.period_ends_at) AS until
    FROM payments p INDEXED BY payments_by_period_end CROSS JOIN subscriptions s CROSS JOIN plans l
    WHERE p.brand_id = :brand AND p.period_ends_at > ?2 AND p.period_ends_at < '9999'
      AND p.bought IN ('cycle', 'introductory', 'arrears') AND p.amount > 0
      AND +s.brand_id = :brand AND s.id = p.subscription_id AND l.brand_id = :brand AND l.code = s.plan
  ),
  held AS (
    SELECT m.moment, p.player, max(p.paid_at), p.currency, p.amount, p.days
    FROM paid p CROSS JOIN moments m WHERE p.paid_at < m.at AND m.at <= p.until
    GROUP BY p.player, m.moment, p.subscription_id
  ),
  payers AS MATERIALIZED (
    SELECT json_group_array(json_array(moment, currency, amount, days)) AS holdings, (
      SELECT paid_at FROM payments INDEXED BY payments_of_player
      WHERE brand_id = :brand AND player = h.player AND period_ends_at IS NOT NULL AND amount > 0
        AND bought IN ('cycle', 'introductory', 'arrears')
      ORDER BY paid_at LIMIT 1
    ) AS first_paid_at
    FROM held h GROUP BY h.player
  )
SELECT count(*) AS count, holdings,
  (SELECT count(*) FROM moments WHERE at <= first_paid_at) AS first_moment
FROM payers GROUP BY holdings, first_moment
