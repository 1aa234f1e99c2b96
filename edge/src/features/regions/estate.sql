-- One owner's estate: that of the player ?1, or of whoever owns the region ?2.
-- An active region that needs no subscription bears on no other, so it is left out unless it is ?2,
-- or ?3 asks for all. ?4 is the tier that pays for a region.
WITH
  estate (owner) AS (
    SELECT coalesce(?1, (SELECT owner FROM regions WHERE brand_id = :brand AND id = ?2))
  ),
  held AS (
    SELECT r.* FROM estate e CROSS JOIN regions r INDEXED BY regions_by_owner
    WHERE r.brand_id = :brand AND r.owner = e.owner
      AND (?3 OR r.id = ?2 OR r.lapses_at IS NOT NULL OR r.status <> 'active')
  ),
  funds (id) AS (
    SELECT subscription FROM held
    UNION
    SELECT s.id FROM estate e CROSS JOIN subscriptions s INDEXED BY subscriptions_by_player
    WHERE s.brand_id = :brand AND s.player = e.owner
      AND NOT EXISTS (SELECT 1 FROM regions WHERE subscription = s.id)
  )
SELECT json_object(
  'owner', (SELECT owner FROM estate),
  'settings', (SELECT settings FROM brands WHERE id = :brand),
  'regions', json((
    SELECT json_group_array(json_object(
      'id', id, 'name', name, 'owner', owner, 'status', status, 'subscription', subscription,
      'paid_through', paid_through, 'lapses_at', lapses_at, 'suspended_at', suspended_at,
      'suspended_for', suspended_for, 'terminated_at', terminated_at,
      'next_change_at', next_change_at, 'created_at', created_at) ORDER BY seq)
    FROM held
  )),
  'funds', json((
    SELECT json_group_array(json_object(
      'id', s.id, 'reference', s.reference, 'thing', coalesce(s.pays_for, s.reference),
      'is_for_a_region', p.tier = ?4,
      'is_cancelled', coalesce(s.agreement, '') IN ('cancelled', 'expired'),
      'paid_through', s.paid_through, 'access_until', s.access_until,
      'spent_through', s.region_spent_through) ORDER BY s.seq)
    FROM funds f CROSS JOIN subscriptions s CROSS JOIN plans p
    WHERE s.id = f.id AND +s.brand_id = :brand AND p.brand_id = :brand AND p.code = s.plan
  )),
  'claims', json((
    SELECT json_group_array(json_object(
      'id', c.id, 'region', c.region, 'player', c.player, 'owner', c.owner, 'offer', c.offer,
      'currency', c.currency, 'status', c.status, 'cause', c.cause, 'deadline', c.deadline,
      'settled_at', c.settled_at, 'created_at', c.created_at) ORDER BY c.seq)
    FROM held r CROSS JOIN claims c INDEXED BY claims_one_winner
    WHERE c.region = r.id AND c.brand_id = :brand AND c.status = 'won'
  ))
) AS state
