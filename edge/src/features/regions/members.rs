//! Who belongs to a region, and how a player who is signed in stands to one.

use bursar_shared::access::Marker;
use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::id::{PlayerId, RegionId, SessionId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::regions::{Member, MembershipChange, NewMember, Region};
use serde_json::json;

use super::{REGION, admin};
use crate::Result;
use crate::identity::access::Relations;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Incoming, Json, Path, Query, Reply, Tenant};
use crate::kernel::offers::Erased;
use crate::kernel::platform;
use crate::kernel::storage::{
    BrandDb, FromRow, InstallStatement, Listing, Row, Statement, insert, sql,
};

/// A player who is deleted, or suspended from the platform, gets no row.
pub(super) const RELATIONS: Relations = Relations {
    markers: &[Marker::Member, Marker::Maintainer, Marker::Author],
    query: relations,
};

fn relations(session: &SessionId, request: &Incoming) -> InstallStatement {
    sql!(
        across(CREDENTIAL),
        "SELECT r.owner = p.id AS maintainer,
           r.owner = p.id OR EXISTS (SELECT 1 FROM region_members
             WHERE region = r.id AND player = p.id) AS member,
           EXISTS (SELECT 1 FROM region_posts
             WHERE id = ?3 AND region = r.id AND author = p.id) AS author
         FROM sessions s CROSS JOIN users u CROSS JOIN players p CROSS JOIN regions r
         WHERE s.id = ?1 AND u.id = s.user_id AND p.brand_id = u.brand_id AND p.id = u.player
           AND r.id = ?2 AND r.brand_id = u.brand_id AND p.deleted_at IS NULL
           AND (p.suspension ->> 'kind' IS NOT 'platform' OR p.suspension_ends_at <= ?4)",
        session,
        request.parameter("region"),
        request.parameter("post"),
        platform::now(),
    )
}

pub fn move_memberships(from: &PlayerId, to: &PlayerId) -> [Statement; 2] {
    [
        sql!(
            "UPDATE OR IGNORE region_members SET player = ?2
             WHERE brand_id = :brand AND player = ?1
               AND (SELECT owner FROM regions WHERE +brand_id = :brand AND id = region) <> ?2",
            from,
            to,
        ),
        sql!(
            "DELETE FROM region_members WHERE brand_id = :brand AND player = ?1",
            from
        ),
    ]
}

impl FromRow for Member {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

fn listing(db: &BrandDb, region: &RegionId) -> Listing {
    let select = "SELECT m.seq, m.player, m.joined_at, p.name FROM region_members m
        CROSS JOIN players p ON p.brand_id = m.brand_id AND p.id = m.player
          AND p.deleted_at IS NULL";
    Listing::new(db, select, "m.seq").with("m.region = ?", region)
}

pub(super) fn find(db: &BrandDb, region: &RegionId, player: &PlayerId) -> Statement {
    listing(db, region).with("m.player = ?", player).newest(1)
}

/// A commit that holds only while the region is alive and has this owner.
pub(super) fn commit_in(region: &Region) -> Result<Commit> {
    region.check_live()?;
    let mut commit = Commit::default();
    commit.require(sql!(
        "SELECT 1 FROM regions
         WHERE brand_id = :brand AND id = ?1 AND owner = ?2 AND status <> 'terminated'",
        region.id,
        region.owner,
    ));
    Ok(commit)
}

pub async fn list(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Member>>> {
    admin::load(&tenant, &id).await?;
    Ok(Reply::new(&listing(&tenant.db, &id).page(&page).await?))
}

pub async fn add(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(new): Json<NewMember>,
) -> Result<Created<Member>> {
    let decide = async || {
        let (region, existing) = read(&tenant, &id, &new.player).await?;
        let stored = StoredPlayer::named(&tenant, "player", &new.player).await?;
        if existing.is_some() || new.player == region.owner {
            return Err(ApiError::taken("player", "is in this region already"));
        }
        let member = Member {
            player: new.player.clone(),
            name: stored.player.name.clone(),
            joined_at: platform::now(),
        };
        let mut commit = commit_in(&region)?;
        commit.require(stored.unchanged());
        commit
            .contests("region_members.player")
            .write(insert!("region_members" {
                region: id,
                player: member.player,
                joined_at: member.joined_at,
            }));
        Ok(change(&tenant, commit, &id, &member, true))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path((id, player)): Path<(RegionId, PlayerId)>,
) -> Result<Committed<Member>> {
    let decide = async || {
        let (region, member) = read(&tenant, &id, &player).await?;
        let member = member.ok_or_else(|| ApiError::not_found("member"))?;
        let mut commit = commit_in(&region)?;
        commit.require(find(&tenant.db, &id, &player));
        commit.write(sql!(
            "DELETE FROM region_members WHERE brand_id = :brand AND region = ?1 AND player = ?2",
            id,
            player
        ));
        Ok(change(&tenant, commit, &id, &member, false))
    };
    tenant.mutate(decide).await
}

async fn read(
    tenant: &Tenant,
    id: &RegionId,
    player: &PlayerId,
) -> Result<(Region, Option<Member>)> {
    let [region, member] = tenant
        .db
        .batch([admin::find(id), find(&tenant.db, id, player)])
        .await?;
    let region: Region = region.found("region")?;
    // The region may have changed hands since the gate looked.
    tenant.check_acts_for(&region.owner)?;
    Ok((region, member.first()?))
}

fn change(
    tenant: &Tenant,
    mut commit: Commit,
    region: &RegionId,
    member: &Member,
    is_member: bool,
) -> Change<Member> {
    let data = MembershipChange {
        region: region.clone(),
        player: member.player.clone(),
        is_member,
    };
    let subject = format!("membership:{region}:{}", member.player);
    commit.announce(Announcement::new(
        tenant.brand(),
        MessageType::MembershipChanged,
        subject,
        &data,
    ));
    let recorded = |is_in: bool| json!({ "member": is_in.then_some(&member.player) });
    Change::new(REGION.of(region), commit, member)
        .recording(&recorded(!is_member), &recorded(is_member))
        .personal_to(&member.player)
}

pub(super) fn erase(erased: &Erased) -> Statement {
    sql!(
        "DELETE FROM region_members
         WHERE brand_id = :brand AND player IN (SELECT value FROM json_each(?1))",
        erased.players,
    )
}
