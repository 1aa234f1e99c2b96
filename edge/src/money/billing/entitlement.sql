-- The standing of the player ?1 on each of their subscriptions, or alone if they have none.
-- ?2 is the time, and ?3 the tier of items.
--
-- First come the 100 longest-lasting, which for nearly everyone is all.
SELECT * FROM (
  SELECT s.*, p.suspension, p.deleted_at IS NOT NULL AS is_deleted, p.entitlement_version,
    (SELECT document FROM plan_documents WHERE brand_id = :brand AND code = s.plan) AS document,
    NULL AS items
  FROM players p LEFT JOIN subscriptions s ON s.brand_id = :brand AND s.player = ?1
  WHERE p.brand_id = :brand AND p.id = ?1
  ORDER BY s.access_until DESC, s.id LIMIT 100
)
UNION ALL
-- Then those beyond them that bear on the answer: all that give access, and the last tier to have
-- ended. The items among these share one row, which has what each of them gives.
SELECT s.*, p.suspension, p.deleted_at IS NOT NULL, p.entitlement_version,
  (SELECT document FROM plan_documents WHERE brand_id = :brand AND code = s.plan),
  json_group_array(json_object('features', json(l.features), 'limits', json(l.limits)))
    FILTER (WHERE l.tier = ?3)
FROM (
  SELECT * FROM subscriptions
  WHERE brand_id = :brand AND player = ?1 AND access_until >= coalesce((
    SELECT e.access_until FROM subscriptions e CROSS JOIN plans t
    WHERE e.brand_id = :brand AND e.player = ?1 AND e.access_until <= ?2
      AND t.brand_id = :brand AND t.code = e.plan AND t.tier <> ?3
    ORDER BY e.access_until DESC LIMIT 1
  ), ?2)
  ORDER BY access_until DESC, id LIMIT -1 OFFSET 100
) s CROSS JOIN plans l CROSS JOIN players p
WHERE l.brand_id = :brand AND l.code = s.plan AND (l.tier <> ?3 OR s.access_until > ?2)
  AND p.brand_id = :brand AND p.id = ?1
GROUP BY iif(l.tier = ?3, '', s.id)
