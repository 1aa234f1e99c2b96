//! Looks up what entries mention, for their sentences. A thing is looked for only in its entry's
//! brand, since a refused request can name any id.

use std::collections::BTreeMap;

use bursar_shared::api::Page;
use bursar_shared::audit::{Entry, LoggedEntry};
use bursar_shared::id::BrandId;
use bursar_shared::sentences::{EntryWithSentence, Mention, Names, sentence};
use serde_json::{Value, json};

use crate::Result;
use crate::kernel::storage::{InstallDb, InstallStatement, Row, Statement, sql};

pub async fn with_sentences(
    db: &InstallDb,
    page: Page<LoggedEntry>,
) -> Result<Page<EntryWithSentence>> {
    let entries: Vec<_> = page.items.iter().map(|it| &it.entry).collect();
    let mut sentences = sentences(db, &entries).await?.into_iter();
    Ok(page.map(|logged| EntryWithSentence {
        logged,
        sentence: sentences.next(),
    }))
}

/// One round trip for each step from a thing to another, as from a payment to its player.
pub async fn sentences(db: &InstallDb, entries: &[&Entry]) -> Result<Vec<String>> {
    let mut names = Names::default();
    loop {
        let sentences = entries.iter().map(|it| sentence(it, &names)).collect();
        let mut ids = BTreeMap::<_, Vec<_>>::new();
        for Mention { brand, kind, id } in names.take_wanted() {
            ids.entry((brand, kind)).or_default().push(id);
        }
        let (groups, reads): (Vec<_>, Vec<_>) = (ids.iter())
            .filter_map(|(group, ids)| Some((group, lookup(group.0, &group.1, ids)?)))
            .unzip();
        if reads.is_empty() {
            return Ok(sentences);
        }
        for ((brand, kind), rows) in groups.into_iter().zip(db.batch_all(reads).await?) {
            for row in rows.0 {
                let (brand, kind, id) = (*brand, kind.clone(), row.get("id")?);
                names.learn(Mention { brand, kind, id }, fields(&row)?);
            }
        }
    }
}

fn fields(row: &Row) -> Result<Value> {
    let mut fields: Value = row.whole()?;
    if !fields["amount"].is_null() {
        fields["amount"] = json!(row.money("amount")?);
    }
    Ok(fields)
}

fn lookup(brand: Option<BrandId>, kind: &str, ids: &[String]) -> Option<InstallStatement> {
    Some(match kind {
        "allowlist_entry" => sql!(
            install,
            "SELECT id, email, subject FROM allowlist WHERE id IN (SELECT value FROM json_each(?1))",
            ids
        ),
        "brand" => sql!(
            install,
            "SELECT n.value AS id, b.name FROM json_each(?1) n CROSS JOIN brands b ON b.id = n.value",
            ids
        ),
        // A player's own address is shown only where reading it is audited.
        "user" | "signed_in" => sql!(
            across(STAFF),
            "SELECT id, iif(brand_id IS NULL, coalesce(email, name), NULL) AS name, player FROM users
             WHERE id IN (SELECT value FROM json_each(?1))",
            ids
        ),
        _ => lookup_in_a_brand(kind, ids)?.in_brand(brand?),
    })
}

/// The columns are those that the kind's line in `things.txt` asks for.
fn lookup_in_a_brand(kind: &str, ids: &[String]) -> Option<Statement> {
    macro_rules! named {
        ($table:literal, $columns:literal) => {
            sql!(
                concat!(
                    "SELECT t.id, ",
                    $columns,
                    " FROM json_each(?1) n CROSS JOIN ",
                    $table,
                    " t WHERE t.brand_id = :brand AND t.id = n.value"
                ),
                ids
            )
        };
    }

    Some(match kind {
        "agent" => named!("agents", "t.name"),
        "checkout" => named!("checkouts", "t.price AS amount, t.currency, t.player"),
        "claim" => named!(
            "claims",
            "t.offer AS amount, t.currency, t.player, t.region"
        ),
        "content" => named!("contents", "t.kind, t.draft ->> 'title' AS title"),
        "coupon" => named!("coupons", "coalesce(t.code, t.name) AS name"),
        "coupon_redemption" => named!("coupon_uses", "t.coupon_id AS coupon, t.player"),
        "deposit" => named!("deposits", "t.amount, t.currency, t.player"),
        "dispute" => sql!(
            "SELECT d.reference AS id, p.id AS payment FROM json_each(?1) n CROSS JOIN disputes d CROSS JOIN payments p
             WHERE d.brand_id = :brand AND d.reference = n.value
               AND p.brand_id = :brand AND p.reference = d.payment_reference",
            ids
        ),
        "gift_batch" => named!("gift_batches", "t.name, t.plan"),
        "gift_code" => named!("gift_codes", "t.ending AS name, t.player"),
        "key" => named!("api_keys", "t.name"),
        "payment" => named!(
            "payments",
            "t.reference AS name, t.amount, t.currency, t.player"
        ),
        "plan" => named!("plans", "t.code AS name"),
        "player" => named!("players", "t.name"),
        "post" => named!("region_posts", "t.author AS player, t.region"),
        "product" => named!("products", "t.name"),
        "provider" => named!("provider_connections", "t.provider AS name"),
        "refund" | "refund_outcome" => named!(
            "refunds",
            "t.status AS name, t.amount, t.currency, t.payment_id AS payment"
        ),
        "regeneration" => named!("regenerations", "t.region"),
        "region" => named!("regions", "t.name"),
        "subscription" | "subscriber" => named!("subscriptions", "t.player, t.plan"),
        "webhook" => named!(
            "webhook_events",
            "coalesce(t.event_type || ' ', '') || t.event_id AS name, t.player"
        ),
        "withdrawal" => named!(
            "withdrawals",
            "t.amount, t.currency, iif(t.holder_kind = 'player', t.holder, NULL) AS player,
             iif(t.holder_kind = 'agent', t.holder, NULL) AS agent"
        ),
        // The rest of its address can be a secret, as a chat's webhook is.
        "endpoint" => named!(
            "endpoints",
            "substr(t.url, 1, 7 + instr(substr(t.url, 9) || '/', '/')) AS origin"
        ),
        _ => return None,
    })
}
