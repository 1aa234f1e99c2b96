//! Players.

use bursar_shared::api::{ApiError, Detail, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::billing::Entitlement;
use bursar_shared::players::{NewPlayer, Player, PlayerDetail, PlayerId};
use bursar_shared::time::Timestamp;

use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};
use crate::{Result, billing, platform};

impl FromRow for Player {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

fn find(brand: Brand, id: &PlayerId) -> Statement {
    sql!(
        "SELECT * FROM players WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    )
}

/// A payment creates its player on first sight.
pub fn ensure(brand: Brand, id: &PlayerId, now: Timestamp) -> Statement {
    insert!("players" { brand_id: brand, id: id, created_at: now })
        .followed_by("ON CONFLICT DO NOTHING")
}

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<Player>>> {
    let listing = Listing::new("SELECT * FROM players", "seq").with("brand_id = ?", &tenant.brand);
    Ok(Reply::new(&listing.page(&tenant.app.db, &page).await?))
}

pub async fn show(tenant: Tenant, Path(id): Path<PlayerId>) -> Result<Reply<Detail<PlayerDetail>>> {
    let reads = [
        find(tenant.brand, &id),
        billing::subscriptions_of(tenant.brand.id(), &id),
    ];
    let [player, subscriptions] = tenant.app.db.read(reads).await?;
    let player = player.found("player")?;
    tenant.audit_read(Target::new("player", &id)).await?;
    let entitlement = Entitlement::of(id, subscriptions.all()?, platform::now());
    let checks = vec![
        ("canViewPayments", tenant.may("payment.list")),
        ("canViewEvents", tenant.may("webhook.list")),
    ];
    Ok(Reply::new(&Detail::new(
        PlayerDetail {
            player,
            entitlement,
        },
        checks,
    )))
}

pub async fn create(tenant: Tenant, Json(new): Json<NewPlayer>) -> Result<Created<Player>> {
    let decide = async || {
        if !tenant
            .app
            .db
            .query(find(tenant.brand, &new.id))
            .await?
            .is_empty()
        {
            return Err(ApiError::taken("id", "is the id of another player"));
        }
        let player = Player {
            id: new.id.clone(),
            name: new.name.clone(),
            created_at: platform::now(),
        };
        let mut commit = Commit::default();
        commit.write(insert!("players" {
            brand_id: tenant.brand,
            id: player.id,
            name: player.name,
            created_at: player.created_at,
        }));
        // The name stays out of the audit log, from which nothing can be erased.
        let recorded = serde_json::json!({ "id": player.id });
        Ok(
            Change::new(Target::new("player", &player.id), commit, &player)
                .recording(&(), &recorded),
        )
    };
    tenant.mutate(decide).await
}
