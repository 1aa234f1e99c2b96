//! Erases a player's personal data. Their id stays, since the books are kept by it, and the audit
//! log never held more than that.

use bursar_shared::api::ApiError;
use bursar_shared::audit::Target;
use bursar_shared::players::{Erasure, Player, PlayerId};
use serde_json::json;

use super::StoredPlayer;
use crate::http::{Change, Json, Path, Reply, Tenant};
use crate::storage::sql;
use crate::{Result, accounts, platform};

macro_rules! erased {
    () => {
        "(SELECT value FROM json_each(?2))"
    };
}

/// `?1` is the brand, and `?2` lists the players. A table that gains personal data gains a line here.
const ERASURES: &[&str] = &[
    concat!("UPDATE deposits SET note = NULL WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("UPDATE withdrawals SET note = NULL WHERE brand_id = ?1 AND holder_kind = 'player' AND holder IN ", erased!()),
    concat!(
        "UPDATE players SET name = NULL, name_key = NULL, contact = NULL, email_digest = NULL,
           consciousness_level = 1, last_login_at = NULL, level = NULL, tags = '[]', streak = 0,
           streak_through = NULL WHERE brand_id = ?1 AND id IN ",
        erased!()
    ),
    concat!("DELETE FROM logins WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("DELETE FROM sightings WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("DELETE FROM aria_exchanges WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("DELETE FROM aria_security_logs WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("DELETE FROM region_posts WHERE brand_id = ?1 AND author IN ", erased!()),
    concat!("DELETE FROM region_members WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("DELETE FROM idempotency_keys WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("UPDATE webhook_events SET delivery = NULL WHERE brand_id = ?1 AND player IN ", erased!()),
    concat!("UPDATE webhook_events SET delivery = NULL WHERE brand_id = ?1 AND mentions IN ", erased!()),
    concat!(
        "UPDATE webhook_events SET delivery = NULL WHERE brand_id = ?1 AND +status <> 'held' AND subscription_id IN (
           SELECT id FROM subscriptions WHERE brand_id = ?1 AND player IN ",
        erased!(),
        ")"
    ),
    concat!(
        "UPDATE clusters SET evidence = (
           SELECT json_group_array(json(item.value)) FROM json_each(evidence) item
           WHERE NOT EXISTS (SELECT 1 FROM json_each(item.value, '$.players') named WHERE named.value IN ",
        erased!(),
        ")) WHERE id IN (SELECT cluster FROM cluster_members WHERE brand_id = ?1 AND player IN ",
        erased!(),
        ")"
    ),
    concat!(
        "DELETE FROM clusters WHERE id IN (SELECT cluster FROM cluster_members WHERE brand_id = ?1 AND player IN ",
        erased!(),
        ") AND (SELECT count(*) FROM cluster_members WHERE cluster = clusters.id AND player NOT IN ",
        erased!(),
        ") < 2"
    ),
    concat!("DELETE FROM cluster_members WHERE brand_id = ?1 AND player IN ", erased!()),
];

pub async fn erase(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<Erasure>,
) -> Result<Reply<Player>> {
    if *body.confirm != *id {
        return Err(ApiError::field("confirm", "must be the player's id"));
    }
    let (app, brand) = (&tenant.app, tenant.brand);
    let decide = async || {
        let now = platform::now();
        let (stored, ties, mut commit) = StoredPlayer::load_with_ties(&tenant, &id).await?;
        let after = stored.player.erased(ties, now)?;
        stored.replace(&mut commit, &after);

        // Accounts that were merged into this one are the same person's.
        let merged = sql!(
            "SELECT * FROM players WHERE brand_id = ?1 AND merged_into = ?2 AND erased_at IS NULL",
            brand,
            id
        );
        let merged: Vec<StoredPlayer> = app.db.query(merged).await?.all()?;
        for other in &merged {
            other.replace(&mut commit, &other.player.anonymised(now));
        }
        let all = || merged.iter().chain([&stored]);
        let ids: Vec<_> = all().map(|it| &it.player.id).collect();
        let emails: Vec<_> = all()
            .filter_map(|it| it.profile(app).ok()?.contact.email)
            .collect();
        for text in ERASURES {
            commit.write(sql!(*text, brand, ids));
        }
        for statement in accounts::erase(brand, &ids, &emails) {
            commit.write(statement);
        }
        Ok(Change::new(Target::new("player", &id), commit, &after)
            .recording(&(), &json!({ "erased": ids }))
            .because(Some(&body.reason)))
    };
    tenant.mutate(decide).await
}
