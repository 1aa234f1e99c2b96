-- Everything that bears on an event: the subscriptions that it names, those of the payments that it
-- names, their players' other subscriptions, the payments of all those, and the plans that any is on.
-- ?1 to ?4 are JSON lists of subscriptions, payments, plans and players. ?5 is the provider's id for
-- a checkout that bears on it too, or null. ?6 is 1 for whole histories, and 0 for what is not folded.
-- A migration files its facts under `upgrade:<reference>`, out of the old worker's sight.
-- CROSS JOIN fixes the order of each join, so every step is an index lookup.
-- Without INDEXED BY, SQLite reads all the facts to build an index of its own each time.
WITH
  ordered AS MATERIALIZED (
    SELECT player, plan, subscription FROM ordered_purchases
    WHERE brand_id = :brand AND reference = ?5
  ),
  named (reference) AS MATERIALIZED (
    SELECT value FROM json_each(?1)
    UNION
    SELECT subscription FROM ordered
    UNION
    SELECT f.subscription
    FROM json_each(?2) n CROSS JOIN billing_facts f INDEXED BY billing_facts_by_payment
    WHERE f.brand_id = :brand AND f.payment = n.value
  ),
  holders (player) AS MATERIALIZED (
    SELECT value FROM json_each(?4)
    UNION
    SELECT player FROM ordered
    UNION
    SELECT x.player FROM named n CROSS JOIN subscriptions x
    WHERE x.brand_id = :brand AND x.reference = n.reference
  ),
  subscription_references (reference) AS MATERIALIZED (
    SELECT reference FROM named
    UNION
    SELECT x.reference FROM holders h CROSS JOIN subscriptions x INDEXED BY subscriptions_by_stage
    WHERE x.brand_id = :brand AND x.player = h.player AND x.stage <= ?6
  ),
  subscription_facts AS MATERIALIZED (
    SELECT f.seq, f.fold, f.payment, f.plan, f.fact
    FROM subscription_references r CROSS JOIN billing_facts f INDEXED BY billing_facts_by_subscription
    WHERE f.brand_id = :brand AND f.subscription IN (r.reference, 'upgrade:' || r.reference)
      AND f.fold <= ?6 + 1
  ),
  payment_references (reference) AS MATERIALIZED (
    SELECT value FROM json_each(?2)
    UNION
    SELECT payment FROM subscription_facts
  ),
  facts AS MATERIALIZED (
    SELECT seq, fold, plan, fact FROM subscription_facts WHERE payment IS NULL
    UNION ALL
    SELECT f.seq, f.fold, f.plan, f.fact
    FROM payment_references r CROSS JOIN billing_facts f INDEXED BY billing_facts_by_payment
    WHERE f.brand_id = :brand AND f.payment = r.reference
  ),
  -- Each is a provider's id for a plan, or our code.
  plan_names AS MATERIALIZED (
    SELECT n.name, m.plan, m.terms
    FROM (
      SELECT value AS name FROM json_each(?3)
      UNION SELECT plan FROM ordered
      UNION SELECT plan FROM facts
      UNION SELECT x.plan FROM subscription_references r CROSS JOIN subscriptions x
        WHERE x.brand_id = :brand AND x.reference = r.reference
    ) n LEFT JOIN provider_plans m ON m.brand_id = :brand AND m.reference = n.name
  ),
  plan_codes (code) AS MATERIALIZED (
    SELECT name FROM plan_names UNION SELECT plan FROM plan_names
  )
