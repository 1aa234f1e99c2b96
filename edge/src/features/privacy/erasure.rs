//! Erases a player's personal data. Their id stays, since the books are kept by it, and the audit
//! log never held more than that.

use bursar_shared::api::ApiError;
use bursar_shared::id::PlayerId;
use bursar_shared::players::Player;
use bursar_shared::privacy::Erasure;
use serde_json::json;

use crate::Result;
use crate::identity::players::{PLAYER, StoredPlayer};
use crate::kernel::http::{Change, Committed, Json, Path, Tenant};
use crate::kernel::offers::{self, Erased};
use crate::kernel::platform;
use crate::kernel::registry::offered;
use crate::kernel::storage::sql;

pub async fn erase(
    tenant: Tenant,
    Path(id): Path<PlayerId>,
    Json(body): Json<Erasure>,
) -> Result<Committed<Player>> {
    if *body.confirm != *id {
        return Err(ApiError::field("confirm", "must be the player's id"));
    }
    let db = &tenant.db;
    let decide = async || {
        let now = platform::now();
        let (stored, obligations, mut commit) =
            StoredPlayer::load_with_obligations(&tenant, &id).await?;
        let after = stored.player.erased(obligations, now)?;
        stored.replace(&mut commit, &after);

        // Accounts that were merged into this one are the same person's.
        let merged = sql!(
            "SELECT * FROM players
             WHERE brand_id = :brand AND merged_into = ?1 AND erased_at IS NULL",
            id
        );
        let merged: Vec<StoredPlayer> = db.query(merged).await?.all()?;
        for other in &merged {
            other.replace(&mut commit, &other.player.anonymised(now));
        }
        let all = || merged.iter().chain([&stored]);
        let erased = Erased {
            players: all().map(|it| it.player.id.clone()).collect(),
            emails: all()
                .filter_map(|it| it.profile(&db.app).ok()?.contact.email)
                .collect(),
        };
        for offers::Erasure(erase) in offered() {
            commit.write(erase(&erased));
        }
        Ok(Change::new(PLAYER.of(&id), commit, &after)
            .recording(&(), &json!({ "erased": erased.players }))
            .because(Some(&body.reason)))
    };
    tenant.mutate(decide).await
}
