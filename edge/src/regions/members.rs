//! Who belongs to a region, and how a player who is signed in stands to one.

use bursar_shared::api::{ApiError, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::id::{RegionId, SessionId};
use bursar_shared::notifications::{Announcement, MessageType};
use bursar_shared::players::PlayerId;
use bursar_shared::regions::{Member, NewMember, Region};
use serde_json::json;

use super::admin;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Incoming, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, Statement, insert, sql};
use crate::{Result, platform};

/// For the gate: a flag for each of the markers `member`, `maintainer` and `author`. A player who
/// is deleted, or suspended from the platform, gets no row.
pub fn relations_query(session: &SessionId, request: &Incoming) -> Statement {
    sql!(
        "SELECT r.owner = p.id AS maintainer,
           r.owner = p.id OR EXISTS (SELECT 1 FROM region_members WHERE region = r.id AND player = p.id) AS member,
           EXISTS (SELECT 1 FROM region_posts WHERE id = ?3 AND region = r.id AND author = p.id) AS author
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

pub fn move_memberships(brand: Brand, from: &PlayerId, to: &PlayerId) -> [Statement; 2] {
    [
        sql!(
            "UPDATE OR IGNORE region_members SET player = ?3
             WHERE brand_id = ?1 AND player = ?2 AND (SELECT owner FROM regions WHERE +brand_id = ?1 AND id = region) <> ?3",
            brand,
            from,
            to,
        ),
        sql!("DELETE FROM region_members WHERE brand_id = ?1 AND player = ?2", brand, from),
    ]
}

impl FromRow for Member {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

fn listing(brand: Brand, region: &RegionId) -> Listing {
    let select = "SELECT m.seq, m.player, m.joined_at, p.name FROM region_members m
        CROSS JOIN players p ON p.brand_id = m.brand_id AND p.id = m.player AND p.deleted_at IS NULL";
    Listing::new(select, "m.seq")
        .with("m.brand_id = ?", &brand)
        .with("m.region = ?", region)
}

pub(super) fn find(brand: Brand, region: &RegionId, player: &PlayerId) -> Statement {
    listing(brand, region)
        .with("m.player = ?", player)
        .newest(1)
}

/// A commit that holds only while the region is alive and has this owner.
pub(super) fn commit_in(brand: Brand, region: &Region) -> Result<Commit> {
    region.check_live()?;
    let mut commit = Commit::default();
    commit.require(sql!(
        "SELECT 1 FROM regions WHERE brand_id = ?1 AND id = ?2 AND owner = ?3 AND status <> 'terminated'",
        brand,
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
    Ok(Reply::new(
        &listing(tenant.brand, &id)
            .page(&tenant.app.db, &page)
            .await?,
    ))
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
        let mut commit = commit_in(tenant.brand, &region)?;
        commit.require(stored.unchanged());
        commit.write(insert!("region_members" { brand_id: tenant.brand, region: id, player: member.player, joined_at: member.joined_at }));
        Ok(change(&tenant, commit, &id, &member, true))
    };
    tenant.mutate(decide).await
}

pub async fn remove(
    tenant: Tenant,
    Path((id, player)): Path<(RegionId, PlayerId)>,
) -> Result<Reply<Member>> {
    let decide = async || {
        let (region, member) = read(&tenant, &id, &player).await?;
        let member = member.ok_or_else(|| ApiError::not_found("member"))?;
        let mut commit = commit_in(tenant.brand, &region)?;
        commit.require(find(tenant.brand, &id, &player));
        commit.write(sql!(
            "DELETE FROM region_members WHERE brand_id = ?1 AND region = ?2 AND player = ?3",
            tenant.brand,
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
        .app
        .db
        .read([
            admin::find(tenant.brand, id),
            find(tenant.brand, id, player),
        ])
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
    let data = json!({ "region": region, "player": member.player, "is_member": is_member });
    let subject = format!("membership:{region}:{}", member.player);
    commit.announce(Announcement::new(
        tenant.brand.id(),
        MessageType::MembershipChanged,
        subject,
        &data,
    ));
    let recorded = |is_in: bool| json!({ "member": is_in.then_some(&member.player) });
    Change::new(Target::new("region", region), commit, member)
        .recording(&recorded(!is_member), &recorded(is_member))
        .personal_to(&member.player)
}
