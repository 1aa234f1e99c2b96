//! Turns what a reader types, which is what sentences show, into the ids that entries hold.

use bursar_shared::audit::{AuditQuery, BrandsQuery, SubjectQuery};
use bursar_shared::email::Email;
use bursar_shared::id::{BrandId, KeyId, UserId};
use bursar_shared::scope::Scope;
use bursar_shared::sentences::actions_matching;

use crate::Result;
use crate::kernel::http::{Install, Route};
use crate::kernel::storage::{InstallStatement, joined, sql};

/// Of each kind of thing, a text finds at most so many.
const MOST_FOUND: u32 = 200;

/// The brands whose entries are shown, with 0 for the install's own. `None` is all of them.
pub fn brands_shown(
    install: &Install,
    chosen: Option<BrandId>,
    query: &BrandsQuery,
) -> Option<Vec<BrandId>> {
    let chosen = chosen.filter(|_| query.all_brands != Some(true));
    match (&install.caller.brands, chosen) {
        (Some(_), Some(brand)) => Some(vec![brand]),
        (Some(own), None) => Some(own.iter().copied().collect()),
        (None, chosen) => chosen.map(|brand| vec![BrandId(0), brand]),
    }
}

/// For each filter that was given, the values that match it.
pub struct Matches {
    pub actors: Option<Vec<String>>,
    pub actions: Option<Vec<String>>,
    pub targets: Option<Vec<String>>,
}

impl Matches {
    pub async fn find(
        install: &Install,
        brands: &Option<Vec<BrandId>>,
        query: &AuditQuery,
        subject: &SubjectQuery,
    ) -> Result<Self> {
        let mut matches = Self {
            actors: None,
            actions: query.action.as_deref().map(actions),
            targets: None,
        };
        if let Some(text) = query.actor.as_deref().map(str::trim) {
            matches.actors = Some(actors(install, text).await?);
        }
        if let Some(text) = subject.target.as_deref().map(str::trim) {
            matches.targets = Some(targets(install, brands, text).await?);
        }
        Ok(matches)
    }
}

fn actions(text: &str) -> Vec<String> {
    if text.contains('.') {
        return vec![text.to_owned()];
    }
    // Any route can be refused, also one that has no sentence of its own.
    let word = text.trim().to_lowercase();
    let routes = Route::all().map(|route| route.action.to_string());
    (routes.filter(|action| action.contains(&word)))
        .chain(actions_matching(text))
        .collect()
}

pub fn is_actor_id(text: &str) -> bool {
    ["master", "system", "anonymous"].contains(&text)
        || text.parse::<UserId>().is_ok()
        || text.parse::<KeyId>().is_ok()
}

async fn actors(install: &Install, text: &str) -> Result<Vec<String>> {
    let id = match text.to_lowercase().trim_start_matches("the ") {
        "master key" => "master",
        "bursar" => "system",
        "anonymous" | "someone unknown" => "anonymous",
        _ if is_actor_id(text) => text,
        _ => return ids_from(install, text, people_and_keys(text).into()).await,
    };
    Ok(vec![id.to_owned()])
}

fn people_and_keys(text: &str) -> [InstallStatement; 2] {
    [
        sql!(
            across(STAFF),
            "SELECT id FROM users WHERE brand_id IS NULL
               AND (email BETWEEN lower(?1) AND lower(?1) || char(1114111) OR lower(name) = lower(?1))
             LIMIT ?2",
            text,
            MOST_FOUND,
        ),
        sql!(
            across(AUDIT_LOG),
            "SELECT id FROM api_keys WHERE lower(name) = lower(?1) OR prefix = ?1 LIMIT ?2",
            text,
            MOST_FOUND,
        ),
    ]
}

async fn targets(
    install: &Install,
    brands: &Option<Vec<BrandId>>,
    text: &str,
) -> Result<Vec<String>> {
    let shown = sql!(
        install,
        "SELECT json_group_array(id) AS ids FROM brands
         WHERE ?1 IS NULL OR id IN (SELECT value FROM json_each(?1))",
        brands
    );
    let brands: Vec<BrandId> = install.db.query(shown).await?.only()?.json("ids")?;
    // No sentence has a player's address, so only those who may see it can search by it.
    let email =
        (Email::try_from(text.to_owned()).ok()).filter(|_| install.caller.has(Scope::PlayersView));
    let key = &install.app.config.digest_key;
    let digests: Vec<_> = (brands.iter())
        .filter_map(|&brand| Some(email.as_ref()?.digest(key, brand)))
        .collect();

    /// `shown` are the brands, and `holders` the players and agents that the text names.
    const HOLDERS: &str = "WITH shown (brand) AS (SELECT value FROM json_each(?2)),
        holders (brand, id) AS MATERIALIZED (
          SELECT brand, ?1 FROM shown
          UNION SELECT brand, id FROM shown CROSS JOIN players INDEXED BY players_by_name
            WHERE brand_id = brand AND name_key BETWEEN ?3 AND ?3 || char(1114111)
          UNION SELECT brand, id FROM shown CROSS JOIN players INDEXED BY players_by_email
            WHERE brand_id = brand AND email_digest IN (SELECT value FROM json_each(?4))
          UNION SELECT brand, id FROM shown CROSS JOIN agents
            WHERE brand_id = brand AND lower(name) = ?3
          LIMIT ?5)";
    let lower = text.to_lowercase();
    macro_rules! found {
        ($($query:expr),+) => {
            sql!(
                across(AUDIT_LOG),
                joined!(HOLDERS, $($query,)+ "LIMIT ?5"),
                text, brands, lower, digests, MOST_FOUND
            )
        };
    }
    macro_rules! held {
        ($table:literal, $condition:literal) => {
            found!(
                "SELECT t.id FROM holders h CROSS JOIN",
                $table,
                "t WHERE t.brand_id = h.brand AND",
                $condition,
                "ORDER BY t.seq DESC"
            )
        };
    }
    macro_rules! named {
        ($table:literal, $condition:literal) => {
            found!(
                "SELECT t.id FROM shown CROSS JOIN",
                $table,
                "t WHERE t.brand_id = brand AND",
                $condition
            )
        };
    }

    let mut reads = vec![
        found!("SELECT id FROM holders"),
        held!("payments", "t.player = h.id"),
        held!("subscriptions", "t.player = h.id"),
        held!("checkouts", "t.player = h.id"),
        held!("webhook_events", "t.player = h.id"),
        held!("deposits", "t.player = h.id"),
        held!(
            "withdrawals",
            "t.holder_kind IN ('player', 'agent') AND t.holder = h.id"
        ),
        named!("payments", "t.reference = ?1"),
        named!("subscriptions", "t.reference = ?1"),
        named!("webhook_events", "t.event_id = ?1"),
        named!("webhook_events", "t.payment_reference = ?1"),
        named!("plans", "t.code = ?1"),
        named!("products", "?3 IN (t.code, lower(t.name))"),
        named!("coupons", "t.code = upper(?1)"),
        named!("regions", "lower(t.name) = ?3"),
        named!("provider_connections", "t.provider = ?3"),
    ];
    reads.extend(people_and_keys(text));
    let mut ids = ids_from(install, text, reads).await?;
    let refunds = sql!(
        across(AUDIT_LOG),
        "SELECT t.id FROM json_each(?1) b CROSS JOIN json_each(?2) p CROSS JOIN refunds t
         WHERE t.brand_id = b.value AND t.payment_id = p.value",
        brands,
        ids,
    );
    ids.extend(ids_from(install, text, vec![refunds]).await?);
    Ok(ids)
}

/// The text may itself be an id.
async fn ids_from(
    install: &Install,
    text: &str,
    reads: Vec<InstallStatement>,
) -> Result<Vec<String>> {
    let found = install.db.batch_all(reads).await?;
    let ids = found
        .iter()
        .flat_map(|rows| &rows.0)
        .map(|row| row.get("id"));
    ids.chain([Ok(text.to_owned())]).collect()
}
