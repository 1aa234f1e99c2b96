-- The `seq` of the player's latest `entitlement.changed`, which outlasts the message.
ALTER TABLE players ADD COLUMN entitlement_version INTEGER NOT NULL DEFAULT 0;

UPDATE players SET entitlement_version = latest.seq
FROM (
  SELECT brand_id, substr(subject, 8) AS player, max(seq) AS seq FROM messages
  WHERE type = 'entitlement.changed' GROUP BY brand_id, subject
) latest
WHERE players.brand_id = latest.brand_id AND players.id = latest.player;

-- Those whose messages have been swept get a version above any that the app has seen.
UPDATE players
SET entitlement_version = seq + coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'messages'), 0)
WHERE entitlement_version = 0 AND (suspension IS NOT NULL OR deleted_at IS NOT NULL OR EXISTS (
  SELECT 1 FROM subscriptions s WHERE s.brand_id = players.brand_id AND s.player = players.id
));

UPDATE sqlite_sequence
SET seq = max(seq, (SELECT coalesce(max(entitlement_version), 0) FROM players))
WHERE name = 'messages';

CREATE INDEX players_by_entitlement_version ON players (brand_id, entitlement_version)
WHERE entitlement_version > 0;

CREATE TRIGGER messages_version_entitlements AFTER INSERT ON messages WHEN NEW.type = 'entitlement.changed'
BEGIN
  UPDATE players SET entitlement_version = NEW.seq
  WHERE brand_id = NEW.brand_id AND id = substr(NEW.subject, 8);
END;
