//! The one place where regions and claims are written: read an estate, change it, save what differs.

use bursar_shared::access::Actor;
use bursar_shared::api::ApiError;
use bursar_shared::audit::{AuditAction, Entry, diff};
use bursar_shared::billing::Action;
use bursar_shared::brands::Settings;
use bursar_shared::connections::Provider;
use bursar_shared::id::{BrandId, PlayerId, RegionId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::regions::{Claim, Estate, Fund, REGION_TIER, Region, RegionStatus};
use serde::Serialize;

use super::{CLAIM, REGION};
use crate::Result;
use crate::kernel::app::App;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Row, Snapshot, Statement, insert, parameter, sql};
use crate::money::{billing, wallets};

const ADVANCE: AuditAction = AuditAction::new("region.advance");
const EXPIRE_CLAIM: AuditAction = AuditAction::new("claim.expire");

impl FromRow for Region {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

impl FromRow for Fund {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            subscription: row.get("id")?,
            reference: row.get("reference")?,
            thing: row.get("thing")?,
            brings_until: None,
            is_for_a_region: row.flag("is_for_a_region")?,
            is_cancelled: row.flag("is_cancelled")?,
            paid_through: row.get("paid_through")?,
            access_until: row.get("access_until")?,
            spent_through: row.get("spent_through")?,
        })
    }
}

pub struct StoredEstate {
    /// Up to date, and for the caller to change.
    pub estate: Estate,
    brand: BrandId,
    snapshot: Snapshot,
    stored: Estate,
    /// What the clock and subscriptions alone have made of it.
    caught_up: Estate,
}

impl StoredEstate {
    pub async fn of_region(db: &BrandDb, id: &RegionId) -> Result<Self> {
        Self::load(db, None, Some(id), false).await
    }

    pub async fn of_owner(db: &BrandDb, owner: &PlayerId, with_every_region: bool) -> Result<Self> {
        Self::load(db, Some(owner), None, with_every_region).await
    }

    async fn load(
        db: &BrandDb,
        owner: Option<&PlayerId>,
        region: Option<&RegionId>,
        is_whole: bool,
    ) -> Result<Self> {
        let query = sql!(
            include_str!("estate.sql"),
            owner,
            region,
            is_whole,
            REGION_TIER
        );
        let snapshot = Snapshot::take(db, query).await?;
        let row = &snapshot.row;
        let stored = Estate {
            owner: row
                .get::<Option<_>>("owner")?
                .ok_or_else(|| ApiError::not_found("region"))?,
            regions: row.rows("regions")?,
            funds: row.rows("funds")?,
            claims: row.rows("claims")?,
            policy: Settings::from_row(row)?.region_policy,
            now: platform::now(),
            postings: Vec::new(),
        };
        let mut estate = stored.clone();
        estate.catch_up();
        Ok(Self {
            brand: db.brand(),
            snapshot,
            stored,
            caught_up: estate.clone(),
            estate,
        })
    }

    /// `actor` is who made the changes since the estate was read.
    pub async fn save(&mut self, db: &BrandDb, commit: &mut Commit, actor: &Actor) -> Result<()> {
        self.estate.catch_up();
        commit.require(self.snapshot.unchanged());
        self.audit_catching_up(&db.app, commit);

        let changed = self
            .estate
            .regions
            .iter()
            .filter(|it| !self.stored.regions.contains(it));
        for region in changed {
            self.write_region(commit, region);
        }
        for claim in self
            .estate
            .claims
            .iter()
            .filter(|it| !self.stored.claims.contains(it))
        {
            commit.contests("claims.region").write(save_claim(claim));
            self.announce(
                commit,
                MessageType::ClaimChanged,
                format!("claim:{}", claim.id),
                claim,
            );
        }
        let funds: Vec<_> = self
            .estate
            .funds
            .iter()
            .map(|it| (&it.subscription, it.spent_through))
            .collect();
        commit.write(billing::note_followed(&funds));
        for fund in &self.estate.funds {
            if let Some(until) = fund.brings_until {
                let fact = Action::BringTime { until }.on(&fund.reference, self.estate.now);
                billing::add_fact_for_later(Provider::Manual, &fact, commit);
                commit.then_run(billing::LAY_OUT_STALE);
            }
        }

        let (by_the_clock, by_the_actor) =
            self.estate.postings.split_at(self.caught_up.postings.len());
        wallets::post(db, commit, &Actor::system(), by_the_clock).await?;
        wallets::post(db, commit, actor, by_the_actor).await
    }

    fn audit_catching_up(&self, app: &App, commit: &mut Commit) {
        let mut audit = |action, target, changes| {
            commit.audit(Entry {
                target: Some(target),
                brand_id: Some(self.brand),
                changes,
                ..app.own_entry(action)
            });
        };
        for after in &self.caught_up.regions {
            let before = self.stored.regions.iter().find(|it| it.id == after.id);
            if before.map(|it| it.status) != Some(after.status) {
                let changes = diff(&parameter(&before.map(Region::audited)), &after.audited());
                audit(ADVANCE, REGION.of(&after.id), changes);
            }
        }
        for (before, after) in self
            .stored
            .claims
            .iter()
            .zip(&self.caught_up.claims)
            .filter(|(a, b)| a != b)
        {
            audit(
                EXPIRE_CLAIM,
                CLAIM.of(&after.id),
                diff(&parameter(before), &parameter(after)),
            );
        }
    }

    fn write_region(&self, commit: &mut Commit, region: &Region) {
        let id = &region.id;
        commit.contests("regions.subscription");
        commit.write(match region.status {
            RegionStatus::Deleted => sql!(
                "DELETE FROM regions WHERE brand_id = :brand AND id = ?1",
                id
            ),
            _ => save_region(region),
        });
        if region.status == RegionStatus::Terminated {
            commit.write(sql!(
                "DELETE FROM region_members WHERE brand_id = :brand AND region = ?1",
                id
            ));
            commit.write(sql!(
                "DELETE FROM region_posts WHERE +brand_id = :brand AND region = ?1",
                id
            ));
        } else if region.owner != self.estate.owner {
            commit.write(sql!(
                "DELETE FROM region_members
                 WHERE brand_id = :brand AND region = ?1 AND player = ?2",
                id,
                region.owner
            ));
        }
        self.announce(
            commit,
            MessageType::RegionChanged,
            format!("region:{id}"),
            region,
        );
    }

    fn announce(
        &self,
        commit: &mut Commit,
        kind: MessageType,
        subject: String,
        data: &impl Serialize,
    ) {
        commit.announce(Announcement::new(self.brand, kind, subject, data));
    }
}

fn save_region(region: &Region) -> Statement {
    insert!("regions" {
        id: region.id,
        name: region.name,
        owner: region.owner,
        status: region.status,
        subscription: region.subscription,
        paid_through: region.paid_through,
        lapses_at: region.lapses_at,
        suspended_at: region.suspended_at,
        suspended_for: region.suspended_for,
        terminated_at: region.terminated_at,
        next_change_at: region.next_change_at,
        created_at: region.created_at,
    },
        "ON CONFLICT (id) DO UPDATE SET
           name = excluded.name, owner = excluded.owner, status = excluded.status,
           subscription = excluded.subscription, paid_through = excluded.paid_through,
           lapses_at = excluded.lapses_at, suspended_at = excluded.suspended_at,
           suspended_for = excluded.suspended_for, terminated_at = excluded.terminated_at,
           next_change_at = excluded.next_change_at")
}

fn save_claim(claim: &Claim) -> Statement {
    insert!("claims" {
        id: claim.id,
        region: claim.region,
        player: claim.player,
        owner: claim.owner,
        offer: claim.offer.minor_units(),
        currency: claim.offer.currency(),
        status: claim.status,
        cause: claim.cause,
        deadline: claim.deadline,
        settled_at: claim.settled_at,
        created_at: claim.created_at,
    },
        "ON CONFLICT (id) DO UPDATE SET status = excluded.status, cause = excluded.cause,
           settled_at = excluded.settled_at")
}
