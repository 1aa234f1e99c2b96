//! Players' rows.

use bursar_shared::access::Level;
use bursar_shared::api::ApiError;
use bursar_shared::crypto::Sealed;
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{Contact, Grade, Player, PlayerId, Profile, Ties};
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::app::App;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::Tenant;
use crate::storage::{FromRow, Row, Rows, Snapshot, Statement, insert, sql, update};

impl FromRow for Player {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            name: row.get("name")?,
            consciousness_level: row.get("consciousness_level")?,
            reputation: row.get("reputation")?,
            faction_reputation: row.json("faction_reputation")?,
            grade: Grade {
                level: row.get("level")?,
                tags: row.json("tags")?,
                streak: row.get("streak")?,
            },
            agent: row.get("agent")?,
            suspension: row.json("suspension")?,
            deleted_at: row.get("deleted_at")?,
            erased_at: row.get("erased_at")?,
            merged_into: row.get("merged_into")?,
            last_login_at: row.get("last_login_at")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub struct StoredPlayer {
    pub player: Player,
    pub brand: Brand,
    contact: Option<Sealed>,
    version: u32,
}

impl FromRow for StoredPlayer {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            player: Player::from_row(row)?,
            brand: Brand::from_row(row)?,
            contact: row.get("contact")?,
            version: row.get("version")?,
        })
    }
}

/// A payment creates its player on first sight.
pub fn ensure(brand: Brand, id: &PlayerId, now: Timestamp) -> Statement {
    insert!("players" { brand_id: brand, id: id, created_at: now })
        .followed_by("ON CONFLICT DO NOTHING")
}

/// What a player's encrypted contact details are tied to.
pub(super) fn identity(brand: Brand, id: &PlayerId) -> String {
    format!("player:{}:{id}", brand.id())
}

impl Tenant {
    pub fn sees_deleted_players(&self) -> bool {
        self.caller.level >= Level::Staff
    }
}

impl StoredPlayer {
    pub fn find(brand: Brand, id: &PlayerId) -> Statement {
        sql!(
            "SELECT * FROM players WHERE brand_id = ?1 AND id = ?2",
            brand,
            id
        )
    }

    pub fn find_all(brand: Brand, ids: &[&PlayerId]) -> Statement {
        sql!(
            "SELECT * FROM players WHERE brand_id = ?1 AND id IN (SELECT value FROM json_each(?2))",
            brand,
            ids
        )
    }

    /// To a caller who is not staff, a deleted player is one who never existed.
    pub fn visible(tenant: &Tenant, rows: &Rows) -> Result<Self> {
        (rows.first::<Self>()?)
            .filter(|it| it.player.deleted_at.is_none() || tenant.sees_deleted_players())
            .ok_or_else(|| ApiError::not_found("player"))
    }

    pub async fn load(tenant: &Tenant, id: &PlayerId) -> Result<Self> {
        Self::visible(
            tenant,
            &tenant.app.db.query(Self::find(tenant.brand, id)).await?,
        )
    }

    /// The player that a field of the request names, who must not be deleted.
    pub async fn named(tenant: &Tenant, field: &str, id: &PlayerId) -> Result<Self> {
        let found = tenant
            .app
            .db
            .query(Self::find(tenant.brand, id))
            .await?
            .first::<Self>()?;
        found
            .filter(|it| it.player.deleted_at.is_none())
            .ok_or_else(|| ApiError::field(field, "is not the id of a player"))
    }

    pub(super) fn version(&self) -> u32 {
        self.version
    }

    pub fn profile(&self, app: &App) -> Result<Profile> {
        let contact = match &self.contact {
            Some(sealed) => app.open_json(&identity(self.brand, &self.player.id), sealed)?,
            None => Contact::default(),
        };
        Ok(Profile {
            player: self.player.clone(),
            contact,
        })
    }

    pub fn unchanged(&self) -> Statement {
        sql!(
            "SELECT 1 FROM players WHERE brand_id = ?1 AND id = ?2 AND version = ?3",
            self.brand,
            self.player.id,
            self.version,
        )
    }

    /// Writes the player's standing, and tells the app.
    pub fn replace(&self, commit: &mut Commit, after: &Player) {
        let (before, brand) = (&self.player, self.brand.id());
        commit.require(self.unchanged());
        commit.write(update!("players" {
            reputation: after.reputation,
            faction_reputation: after.faction_reputation,
            agent: after.agent,
            suspension: after.suspension,
            suspension_ends_at: after.suspension.as_ref().and_then(|it| it.until),
            deleted_at: after.deleted_at,
            erased_at: after.erased_at,
            merged_into: after.merged_into,
            version: self.version + 1,
        } where { brand_id: brand, id: after.id }));
        let subject = format!("profile:{}", after.id);
        commit.announce(Announcement::new(
            brand,
            MessageType::PlayerChanged,
            subject,
            &after.impersonal(),
        ));
        if (&before.suspension, before.deleted_at) != (&after.suspension, after.deleted_at) {
            commit.announce(Announcement::entitlement(brand, &after.id));
        }
    }

    /// The player, what is under way for them, and a commit that holds only while that stays so.
    pub(super) async fn load_with_ties(
        tenant: &Tenant,
        id: &PlayerId,
    ) -> Result<(Self, Ties, Commit)> {
        let ties = sql!(
            "SELECT json_object(
               'renewing_subscriptions', (
                 SELECT count(*) FROM subscriptions
                 WHERE brand_id = ?1 AND player = ?2 AND agreement IN ('active', 'suspended')),
               'open_claims', (
                 SELECT count(*) FROM claims
                 WHERE brand_id = ?1 AND status = 'won' AND ?2 IN (player, owner)),
               'open_requests',
                 (SELECT count(*) FROM deposits WHERE brand_id = ?1 AND player = ?2 AND +status = 'pending')
                 + (SELECT count(*) FROM withdrawals
                    WHERE brand_id = ?1 AND holder_kind = 'player' AND holder = ?2 AND +status IN ('requested', 'approved')),
               'regions', (
                 SELECT count(*) FROM regions WHERE brand_id = ?1 AND owner = ?2 AND +status <> 'terminated'),
               'held_events', (
                 SELECT count(*) FROM webhook_events
                 WHERE brand_id = ?1 AND status = 'held' AND coalesce(player, mentions) = ?2)
             ) AS state",
            tenant.brand,
            id,
        );
        let [player, rows] = tenant
            .app
            .db
            .read([Self::find(tenant.brand, id), ties.clone()])
            .await?;
        let ties = Snapshot::from_rows(ties, &rows)?;
        let mut commit = Commit::default();
        commit.require(ties.unchanged());
        Ok((Self::visible(tenant, &player)?, ties.row.whole()?, commit))
    }
}
