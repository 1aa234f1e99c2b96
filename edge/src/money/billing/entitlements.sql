-- The same as entitlement.sql, for the players in the list ?1, as a row of JSON for each. The
-- brand's plans follow, once each. ?2 is the time, and ?3 the tier of items.
WITH asked AS MATERIALIZED (
  SELECT p.id, p.entitlement_version, p.suspension, p.deleted_at,
    (SELECT count(*) FROM (
       SELECT 1 FROM subscriptions WHERE brand_id = :brand AND player = p.id LIMIT 101)) AS held
  FROM players p WHERE p.brand_id = :brand AND p.id IN (SELECT value FROM json_each(?1))
),
-- 500 players with 100 subscriptions each would not fit in a worker's memory.
room AS MATERIALIZED (SELECT iif(total(held) > 5000, 10, 100) AS each_lists FROM asked)
SELECT NULL AS plan, json_array(a.id, a.entitlement_version, json(a.suspension), a.deleted_at, json((
  SELECT json_group_array(json_array(s.id, s.provider, s.created_at, json_object(
    'reference', s.reference, 'kind', s.kind, 'player', s.player, 'plan', s.plan,
    'next_plan', s.next_plan, 'agreement', s.agreement, 'trial_ends_at', s.trial_ends_at,
    'paid_through', s.paid_through, 'access_until', s.access_until,
    'payment_failed_at', s.payment_failed_at, 'taken_back', s.taken_back,
    'first_payment_at', s.first_payment_at, 'pays_for', s.pays_for)))
  FROM subscriptions s WHERE +s.brand_id = :brand AND s.seq IN (
    SELECT seq FROM (
      SELECT seq FROM subscriptions WHERE brand_id = :brand AND player = a.id
      ORDER BY access_until DESC, id LIMIT (SELECT each_lists FROM room)
    )
    UNION ALL
    -- Beyond those, all that give access and the last tier to have ended. One item of each plan
    -- stands for the others.
    SELECT min(b.seq) FROM subscriptions b CROSS JOIN plans l
    WHERE a.held > (SELECT each_lists FROM room)
      AND b.brand_id = :brand AND b.player = a.id AND l.brand_id = :brand AND l.code = b.plan
      AND (l.tier <> ?3 OR b.access_until > ?2)
      AND b.access_until >= coalesce((
        SELECT e.access_until FROM subscriptions e CROSS JOIN plans t
        WHERE e.brand_id = :brand AND e.player = a.id AND e.access_until <= ?2
          AND t.brand_id = :brand AND t.code = e.plan AND t.tier <> ?3
        ORDER BY e.access_until DESC LIMIT 1
      ), ?2)
    GROUP BY b.plan, iif(l.tier = ?3, '', b.id)
  )
))) AS document
FROM asked a
UNION ALL
SELECT code, document FROM plan_documents WHERE brand_id = :brand
