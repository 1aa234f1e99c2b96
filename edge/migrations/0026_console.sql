-- The keys that a person made, for when they leave.
CREATE INDEX api_keys_by_maker ON api_keys (created_by);

-- The events of a payment, by the id that its provider gave it.
CREATE INDEX webhook_events_by_payment ON webhook_events (brand_id, payment_reference)
WHERE payment_reference IS NOT NULL;

-- The keyed digest of the payer's e-mail address, or '' if the event has none. It is null once its
-- player is erased, and until a job has read an event that an earlier release stored.
ALTER TABLE webhook_events ADD COLUMN payer_digest TEXT;

CREATE INDEX webhook_events_by_payer ON webhook_events (brand_id, payer_digest)
WHERE payer_digest <> '';

CREATE INDEX webhook_events_without_payer ON webhook_events (payer_digest)
WHERE payer_digest IS NULL AND delivery IS NOT NULL AND status <> 'rejected';

-- Follows the triggers that drop the body of a late event about an erased player.
CREATE TRIGGER webhook_events_forget_payer AFTER UPDATE OF delivery ON webhook_events
WHEN NEW.delivery IS NULL AND NEW.payer_digest <> '' AND EXISTS (
  SELECT 1 FROM players
  WHERE brand_id = NEW.brand_id AND id = coalesce(NEW.player, NEW.mentions) AND erased_at IS NOT NULL
)
BEGIN UPDATE webhook_events SET payer_digest = NULL WHERE seq = NEW.seq; END;

-- An operator's latest change of a subscription's plan that its payer has to approve.
CREATE TABLE plan_approvals (
  brand_id        INTEGER NOT NULL REFERENCES brands,
  subscription_id TEXT NOT NULL,
  plan            TEXT NOT NULL,
  url             TEXT NOT NULL,
  -- The newest billing fact of that time. The approval is a later one.
  after_fact      INTEGER NOT NULL,
  asked_at        TEXT NOT NULL,
  PRIMARY KEY (brand_id, subscription_id)
) STRICT, WITHOUT ROWID;

-- An install that is in use keeps the whole console, in each brand that has not chosen. This is not
-- among the settings, since the old worker refuses a setting that it does not know.
ALTER TABLE install ADD COLUMN shows_everything INTEGER NOT NULL DEFAULT 0;

UPDATE install SET shows_everything = EXISTS (SELECT 1 FROM audit_entries);
