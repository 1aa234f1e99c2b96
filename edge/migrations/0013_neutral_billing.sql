-- Lets billing and reconciliation work without naming a provider.

-- Which of our plans each provider's plan leads to. A provider that has plans of its own adds them here.
CREATE VIEW provider_plans AS
SELECT brand_id, paypal_plan_id AS reference, plan FROM paypal_plans;

-- Finds why a sale's last event was held, at any provider. It keeps its name, which the old worker
-- asks for until the new one is uploaded.
DROP INDEX webhook_events_by_invoice;
CREATE INDEX webhook_events_by_invoice ON webhook_events (brand_id, payment_reference)
  WHERE coalesce(reason, dismissed_reason) IS NOT NULL;
