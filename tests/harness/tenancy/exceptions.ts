/** The SQL that may touch a tenant table without the brand, under the reason why. */

export const EXCEPTIONS: Record<string, RegExp[]> = {
  "A job finds what is due in any brand, and then acts in the brand of each row": [
    /\bWHERE (?:c\.)?(?:check_at|retry_at|reconcile_at|scan_at|suspension_ends_at|announce_at) <= \?1\b/,
    /\bWHERE (?:\w+\.)?(?:is_news_to_desk|is_news_to_regions|is_new) = 1\b/,
    /^SELECT \* FROM regenerations WHERE status = '' AND deadline <= /,
    /^SELECT (?:\*|DISTINCT brand_id) FROM endpoints (?:e )?WHERE enabled\b/,
    /^UPDATE webhook_events SET retry_at = .* WHERE id = \?1 AND retries = 0 /,
    /^UPDATE subscriptions SET (?:announce_at|remind_at) = .* WHERE id IN /,
    /\bFROM subscriptions WHERE id IN .* AND \((?:announce_at|remind_at) IS NULL /,
    /^UPDATE sightings SET is_new = 0 FROM json_each/,
    /\bFROM \(SELECT \* FROM players WHERE seq > \?1 ORDER BY seq LIMIT/,
    /\bplayers\b.* WHERE seq = value ->> 0\b/,
  ],
  "A job sweeps what has expired": [
    /^DELETE FROM (?:aria_exchanges|aria_security_logs|messages|sightings|sessions) WHERE seq IN /,
    /^DELETE FROM idempotency_keys WHERE id IN .* WHERE created_at < /,
    /^UPDATE webhook_events SET seq = seq, delivery = NULL WHERE seq IN /,
    /^DELETE FROM btcpay_authorizations WHERE expires_at < /,
  ],
  "A job looks for the causes of alerts, each with its brand": [
    /^SELECT (?:\w\.)?brand_id, [\w.']+ AS subject, /,
    /\b(?:FROM|UPDATE) alerts (?:SET .* )?WHERE (?:kind IN |key = \?1)/,
  ],
  "A job checks the whole ledger": [/^(?:DELETE FROM ledger_faults|REPLACE INTO job_cursors) /],
  "Encryption keys are the install's": [
    /\bsubstr\(\w+, 11, 8\) (?:[<>]|IN) /,
    /^UPDATE \w+ SET (\w+) = \?3 WHERE rowid = \?1 AND \1 = \?2$/,
  ],
  "The catalogue of brands, and the names that must be unique across it": [
    /\bFROM (?:brand_records\b|brand_domains WHERE host = \?1)/,
    /\bFROM (?:brand_domains WHERE|players WHERE \?4 AND is_imported = 1 AND) \+?brand_id <> \?1\b/,
  ],
  "A credential is looked up in order to learn its brand": [
    /^SELECT k\.\*, b\.enabled FROM api_keys k .* WHERE digest = \?1$/,
    /\bbtcpay_authorizations (?:SET .* )?WHERE state_digest = /,
    /^SELECT o\.\*, s\.id AS session_id, /,
    /^SELECT \* FROM idempotency_keys WHERE id = \?1$/,
  ],
  "A delivery names only its connection, which belongs to one brand": [
    /\bFROM provider_connections WHERE id = \?[12](?:\)| AND disconnected_at IS NULL$| ON CONFLICT)/,
    /\bFROM (?:webhook_events e|checkouts c|paypal_transmissions) WHERE (?:\w\.)?connection_id = \?1 AND /,
  ],
  "Staff belong to the install. Only players' own accounts have a brand": [
    /\bbrand_id IS (?:NULL|\?)/,
    /^(?:INSERT INTO users \(id, issuer|UPDATE users SET .* WHERE id = \?$)/,
    /\bFROM (?:operators WHERE id = \?1$|users WHERE id = \?1 AND subject IS NOT NULL)/,
    /^SELECT 1 FROM grants g CROSS JOIN operators /,
    /^UPDATE sessions SET last_active_at = /,
  ],
  "The audit log is one chain. The gate gives all of it only to a caller of every brand": [
    /^(?:INSERT INTO|SELECT (?:seq, entry|1) FROM) audit_entries /,
    /^DELETE FROM audit_entries WHERE seq <= \?1$/,
    /^WITH page AS \( SELECT e\.seq, s\.hash, e\.entry FROM audit_entries /,
    /\bFROM review_items r CROSS JOIN audit_entries e /,
  ],
  "What concerns the install goes to every brand": [
    /^SELECT \* FROM alerts WHERE \?1 IS NULL OR coalesce\(brand_id, \?1\) = \?1 /,
    /^WITH asking AS .* WHERE enabled AND coalesce\(\?2, brand_id\) = brand_id /,
  ],
};
