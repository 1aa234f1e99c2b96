//! Players' rows.

use std::collections::BTreeMap;

use bursar_shared::access::{Caller, Level};
use bursar_shared::api::ApiError;
use bursar_shared::crypto::Encrypted;
use bursar_shared::id::{BrandId, PlayerId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::{Contact, Grade, Obligations, Player, Profile};
use bursar_shared::time::Timestamp;
use serde::Serialize;

use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::{Commit, InstallCommit};
use crate::kernel::http::Tenant;
use crate::kernel::offers::{Erased, ExportPart};
use crate::kernel::platform;
use crate::kernel::registry::{Offer, offered};
use crate::kernel::storage::{
    BrandDb, FromRow, Listing, Row, Rows, Snapshot, Statement, insert, parameter, sql, update,
};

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
    pub brand: BrandId,
    contact: Option<Encrypted>,
    version: u32,
}

impl FromRow for StoredPlayer {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            player: Player::from_row(row)?,
            brand: row.get("brand_id")?,
            contact: row.get("contact")?,
            version: row.get("version")?,
        })
    }
}

/// A payment creates its player on first sight.
pub fn ensure(id: &PlayerId, now: Timestamp) -> Statement {
    insert!("players" { id: id, created_at: now },"ON CONFLICT DO NOTHING")
}

/// What a player's encrypted contact details are tied to.
pub(super) fn identity(brand: BrandId, id: &PlayerId) -> String {
    format!("player:{brand}:{id}")
}

pub fn sees_deleted(caller: &Caller) -> bool {
    caller.level >= Level::Staff
}

/// Something under way for a player, which stands in the way of deleting, merging or erasing them.
pub struct Obligation {
    /// Gives one number. Its one parameter is the player.
    pub count: fn(&PlayerId) -> Statement,
    pub adds_to: fn(&mut Obligations) -> &mut u32,
}

impl Offer for Obligation {}

/// Gives each player's latest login, unless a later one is known.
pub fn note_logins(latest: &BTreeMap<&PlayerId, Timestamp>) -> Statement {
    sql!(
        "UPDATE players SET last_login_at = max(coalesce(last_login_at, ''), login.value)
         FROM json_each(?1) login
         WHERE brand_id = :brand AND players.id = login.key
           AND players.id IN (SELECT key FROM json_each(?1))",
        latest,
    )
}

/// Erasing the account that is kept must find all that went into it.
pub fn pass_on_merges(from: &PlayerId, to: &PlayerId) -> Statement {
    sql!(
        "UPDATE players SET merged_into = ?2, version = version + 1
         WHERE brand_id = :brand AND merged_into = ?1",
        from,
        to,
    )
}

/// The agent earns on what the player pays from now on.
pub fn note_new_agent(id: &PlayerId) -> Statement {
    update!("players" { agent_since: platform::now() } where { id: id })
}

/// A player's new grade, if their row is still at `version`.
#[derive(Serialize)]
pub struct Regrading {
    pub seq: i64,
    pub version: u32,
    pub grade: Grade,
    pub streak_through: Option<Timestamp>,
}

pub fn save_grades(commit: &mut InstallCommit, grades: &[Regrading]) {
    commit.forbid(sql!(
        across(DUE_WORK),
        "SELECT 1 FROM json_each(?1) CROSS JOIN players
         WHERE seq = value ->> 'seq' AND version <> value ->> 'version'",
        grades,
    ));
    commit.write(sql!(
        across(DUE_WORK),
        "UPDATE players SET level = value ->> '$.grade.level', tags = value -> '$.grade.tags',
           streak = value ->> '$.grade.streak', streak_through = value ->> 'streak_through',
           version = version + 1
         FROM json_each(?1) WHERE seq = value ->> 'seq'",
        grades,
    ));
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "UPDATE players SET name = NULL, name_key = NULL, contact = NULL, email_digest = NULL,
           consciousness_level = 1, last_login_at = NULL, level = NULL, tags = '[]', streak = 0,
           streak_through = NULL
         WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}

pub(super) fn export() -> ExportPart {
    ExportPart {
        place: 10,
        name: "player",
        rows: |db, id| Listing::new(db, "SELECT * FROM players", "seq").with("id = ?", id),
        read: |app, row| Ok(parameter(&StoredPlayer::from_row(row)?.profile(app)?)),
    }
}

impl StoredPlayer {
    pub fn find(id: &PlayerId) -> Statement {
        sql!(
            "SELECT * FROM players WHERE brand_id = :brand AND id = ?1",
            id
        )
    }

    pub fn find_all(ids: &[&PlayerId]) -> Statement {
        sql!(
            "SELECT * FROM players
             WHERE brand_id = :brand AND id IN (SELECT value FROM json_each(?1))",
            ids
        )
    }

    /// To a caller who is not staff, a deleted player is one who never existed.
    pub fn visible(tenant: &Tenant, rows: &Rows) -> Result<Self> {
        (rows.first::<Self>()?)
            .filter(|it| it.player.deleted_at.is_none() || sees_deleted(&tenant.caller))
            .ok_or_else(|| ApiError::not_found("player"))
    }

    pub async fn load(tenant: &Tenant, id: &PlayerId) -> Result<Self> {
        Self::visible(tenant, &tenant.db.query(Self::find(id)).await?)
    }

    /// The player or, if they were merged, the one who was kept.
    pub async fn holder(db: &BrandDb, id: &PlayerId) -> Result<Self> {
        let query = sql!(
            "SELECT kept.* FROM players named CROSS JOIN players kept
             WHERE named.brand_id = :brand AND named.id = ?1
               AND kept.brand_id = :brand AND kept.id = coalesce(named.merged_into, named.id)",
            id
        );
        db.query(query).await?.found("player")
    }

    /// The player that a field of the request names, who must not be deleted.
    pub async fn named(tenant: &Tenant, field: &str, id: &PlayerId) -> Result<Self> {
        let found = tenant.db.query(Self::find(id)).await?.first::<Self>()?;
        found
            .filter(|it| it.player.deleted_at.is_none())
            .ok_or_else(|| ApiError::field(field, "is not the id of a player"))
    }

    pub(super) fn version(&self) -> u32 {
        self.version
    }

    pub fn profile(&self, app: &App) -> Result<Profile> {
        let contact = match &self.contact {
            Some(encrypted) => {
                app.decrypt_json(&identity(self.brand, &self.player.id), encrypted)?
            }
            None => Contact::default(),
        };
        Ok(Profile {
            player: self.player.clone(),
            contact,
        })
    }

    pub fn unchanged(&self) -> Statement {
        sql!(
            "SELECT 1 FROM players WHERE brand_id = :brand AND id = ?1 AND version = ?2",
            self.player.id,
            self.version,
        )
    }

    /// Writes the player's standing, and tells the app.
    pub fn replace(&self, commit: &mut Commit, after: &Player) {
        let (before, brand) = (&self.player, self.brand);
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
        } where { id: after.id }));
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
    pub async fn load_with_obligations(
        tenant: &Tenant,
        id: &PlayerId,
    ) -> Result<(Self, Obligations, Commit)> {
        let counts =
            Snapshot::of_values(offered::<Obligation>().map(|it| (it.count)(id)).collect());
        let [player, rows] = tenant.db.batch([Self::find(id), counts.clone()]).await?;
        let counts = Snapshot::from_rows(counts, &rows)?;
        let mut obligations = Obligations::default();
        for (obligation, count) in offered::<Obligation>().zip(counts.row.whole::<Vec<u32>>()?) {
            *(obligation.adds_to)(&mut obligations) += count;
        }
        let mut commit = Commit::default();
        commit.require(counts.unchanged());
        Ok((Self::visible(tenant, &player)?, obligations, commit))
    }
}
