-- Everything that bears on an event: the subscriptions that it names, those of the payments that it
-- names, all the payments of those subscriptions, and the plans that any of them is on.
-- ?1, ?2 and ?3 are JSON lists of subscriptions, payments and plans. ?4 is the provider's id for a
-- checkout whose purchase bears on it too, or null.
-- CROSS JOIN fixes the order of each join, so every step is an index lookup.
-- Without INDEXED BY, SQLite reads all the facts to build an index of its own each time.
WITH
  source (brand_id) AS (
    SELECT :brand
  ),
  subscription_references (reference) AS (
    SELECT value FROM json_each(?1)
    UNION
    SELECT o.subscription FROM ordered_purchases o
    WHERE ?4 IS NOT NULL AND o.brand_id = :brand AND o.reference = ?4
    UNION
    SELECT f.subscription
    FROM source s CROSS JOIN json_each(?2) named CROSS JOIN billing_facts f
      INDEXED BY billing_facts_by_payment
    WHERE f.brand_id = s.brand_id AND f.payment = named.value
  ),
  subscription_facts AS (
    SELECT f.seq, f.payment, f.plan, f.fact
    FROM source s CROSS JOIN subscription_references r CROSS JOIN billing_facts f
      INDEXED BY billing_facts_by_subscription
    WHERE f.brand_id = s.brand_id AND f.subscription = r.reference
  ),
  payment_references (reference) AS (
    SELECT value FROM json_each(?2)
    UNION
    SELECT payment FROM subscription_facts
  ),
  facts AS (
    SELECT seq, plan, fact FROM subscription_facts
    UNION
    SELECT f.seq, f.plan, f.fact
    FROM source s CROSS JOIN payment_references r CROSS JOIN billing_facts f
      INDEXED BY billing_facts_by_payment
    WHERE f.brand_id = s.brand_id AND f.payment = r.reference
  ),
  -- A provider's id for a plan, or our code.
  plan_names (name) AS (
    SELECT value FROM json_each(?3)
    UNION
    SELECT o.plan FROM ordered_purchases o
    WHERE ?4 IS NOT NULL AND o.brand_id = :brand AND o.reference = ?4
    UNION
    SELECT plan FROM facts
  ),
  named_plans AS (
    SELECT DISTINCT p.brand_id, p.code, p.version
    FROM source s CROSS JOIN plan_names n CROSS JOIN plans p
    WHERE p.brand_id = s.brand_id AND p.code IN (
      n.name,
      (SELECT m.plan FROM provider_plans m WHERE m.brand_id = s.brand_id AND m.reference = n.name)
    )
  ),
  -- Facts are only added, and a plan's version only rises, so this changes whenever they do.
  stamp (value) AS (
    SELECT (SELECT count(*) FROM facts) || '/' || (SELECT total(version) FROM named_plans)
  )
