//! The console's one search box. It looks only where the caller could list, and only by index.

use bursar_shared::api::Page;
use bursar_shared::search::{Hit, SearchQuery};

use crate::http::{Query, Reply, Tenant};
use crate::storage::{FromRow, Row, sql};
use crate::{Result, players};

/// For each kind of thing: the action that lists it, and a query in which `?1` is the text and `?2`
/// the brand. `char(1114111)` is the last character there is, which makes a range a prefix.
const PLACES: &[(&str, &str)] = &[
    (
        "region.list",
        "SELECT 'region' AS kind, id, name AS title, owner AS detail FROM regions
         WHERE +brand_id = ?2 AND id IN (?1, (SELECT region FROM claims WHERE +brand_id = ?2 AND id = ?1))",
    ),
    (
        "agent.list",
        "SELECT 'agent' AS kind, id, name AS title, NULL AS detail FROM agents WHERE brand_id = ?2 AND id = ?1",
    ),
    (
        "subscription.list",
        "SELECT 'subscription' AS kind, id, reference AS title, player AS detail FROM subscriptions
         WHERE (brand_id = ?2 AND id = ?1) OR (brand_id = ?2 AND reference = ?1)",
    ),
    (
        "payment.list",
        "SELECT 'payment' AS kind, id, reference AS title, player AS detail FROM payments
         WHERE (brand_id = ?2 AND id = ?1) OR (brand_id = ?2 AND reference = ?1)",
    ),
    (
        "webhook.list",
        "SELECT 'webhook' AS kind, id, event_id AS title, event_type AS detail FROM webhook_events
         WHERE +brand_id = ?2 AND (id = ?1 OR seq IN (
           SELECT seq FROM webhook_events WHERE brand_id = ?2 AND event_id = ?1))",
    ),
    (
        "plan.list",
        "SELECT 'plan' AS kind, id, code AS title, name AS detail FROM plans
         WHERE brand_id = ?2 AND (id = ?1 OR code BETWEEN ?1 AND ?1 || char(1114111)
           OR code IN (SELECT plan FROM paypal_plans WHERE brand_id = ?2 AND paypal_plan_id = ?1))",
    ),
    (
        "product.list",
        "SELECT 'product' AS kind, id, code AS title, name AS detail FROM products
         WHERE brand_id = ?2 AND (id = ?1 OR code = ?1)",
    ),
    (
        "provider.list",
        "SELECT 'provider' AS kind, id, id AS title, provider AS detail FROM provider_connections
         WHERE brand_id = ?2 AND id = ?1",
    ),
    (
        "key.list",
        "SELECT 'key' AS kind, id, name AS title, prefix AS detail FROM api_keys
         WHERE brand_id = ?2 AND (id = ?1 OR prefix = ?1)",
    ),
    (
        "operator.list",
        "SELECT 'user' AS kind, id, coalesce(email, id) AS title, name AS detail FROM users
         WHERE coalesce(brand_id, ?2) = ?2 AND (
           id = ?1 OR (+brand_id IS NULL AND email BETWEEN lower(?1) AND lower(?1) || char(1114111))
           OR id = (SELECT user_id FROM sessions WHERE id = ?1))",
    ),
    (
        "audit.list",
        "SELECT DISTINCT 'request' AS kind, request_id AS id, request_id AS title, action AS detail
         FROM audit_entries WHERE request_id = ?1 AND +brand_id IN (0, ?2)",
    ),
];

const HITS_OF_ONE_KIND: usize = 5;

impl FromRow for Hit {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

pub async fn search(tenant: Tenant, Query(query): Query<SearchQuery>) -> Result<Reply<Page<Hit>>> {
    let select = "SELECT 'player' AS kind, id, id AS title, name AS detail FROM players WHERE";
    let players = (tenant.may("player.list").ok())
        .map(|()| players::views::search(&tenant, select, &query.q, HITS_OF_ONE_KIND));
    let others = (PLACES.iter())
        .filter(|(action, _)| tenant.may(action).is_ok())
        .map(|(_, text)| {
            sql!(*text, query.q.trim(), tenant.brand, HITS_OF_ONE_KIND).followed_by("LIMIT ?3")
        });
    let statements: Vec<_> = players.into_iter().chain(others).collect();
    let mut hits = Vec::new();
    for rows in tenant.app.db.batch(&statements).await? {
        hits.extend(rows.all()?);
    }
    Ok(Reply::new(&Page::whole(hits)))
}
