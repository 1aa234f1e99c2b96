-- The keys that a person made, for when they leave.
CREATE INDEX api_keys_by_maker ON api_keys (created_by);

-- The events of a payment, by the id that its provider gave it.
CREATE INDEX webhook_events_by_payment ON webhook_events (brand_id, payment_reference)
WHERE payment_reference IS NOT NULL;
