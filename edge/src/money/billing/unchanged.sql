-- Finds a row if some books are as they were read. ?1 to ?4 are JSON lists of all their
-- subscriptions, payments, names of plans and players. ?5 is the last fact that was read, and ?6 the
-- last stage. Versions only rise, so ?7, their sum, changes whenever anything does.
-- ?8 and ?9 count the players' subscriptions and the mapped plans.
-- It names what was read, since finding that again is the dearest part of a commit.
SELECT 1 WHERE NOT EXISTS (
    SELECT 1 FROM json_each(?1) n CROSS JOIN billing_facts f INDEXED BY billing_facts_by_subscription
    WHERE f.brand_id = :brand AND f.subscription = n.value AND f.fold <= ?6 + 1 AND f.seq > ?5
  ) AND NOT EXISTS (
    SELECT 1 FROM json_each(?2) n CROSS JOIN billing_facts f INDEXED BY billing_facts_by_payment
    WHERE f.brand_id = :brand AND f.payment = n.value AND f.seq > ?5
  ) AND ?7 = (
    SELECT total(x.version) FROM json_each(?1) n CROSS JOIN subscriptions x
    WHERE x.brand_id = :brand AND x.reference = n.value
  ) + (
    SELECT total(p.version) FROM json_each(?3) n CROSS JOIN plans p
    WHERE p.brand_id = :brand AND p.code = n.value
  ) + (
    SELECT total(c.version) + count(y.merged_into) FROM json_each(?4) n
      LEFT JOIN billing_carries c ON c.brand_id = :brand AND c.player = n.value
      LEFT JOIN players y ON y.brand_id = :brand AND y.id = n.value
  ) AND ?8 = (
    SELECT count(*) FROM json_each(?4) n CROSS JOIN subscriptions x INDEXED BY subscriptions_by_stage
    WHERE x.brand_id = :brand AND x.player = n.value AND x.stage <= ?6
  ) AND ?9 = (
    SELECT count(*) FROM json_each(?3) n CROSS JOIN provider_plans m
    WHERE m.brand_id = :brand AND m.reference = n.value
  )
