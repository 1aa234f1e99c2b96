//! Listing regions, and operators' decisions about them.

use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::id::{PlayerId, RegionId};
use bursar_shared::regions::{
    Estate, NewRegion, OwnershipTransfer, Region, RegionEdit, RegionQuery,
};

use super::{REGION, StoredEstate, routes};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{
    Change, Committed, Created, Disclosed, Json, Path, Query, Reply, Tenant,
};
use crate::kernel::offers::Search;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, Listing, Statement, sql};

pub fn listing(db: &BrandDb, query: &RegionQuery) -> Listing {
    Listing::new(db, "SELECT * FROM regions", "seq")
        .filter("status = ?", &query.status)
        .found_by(
            "id IN (SELECT id FROM regions WHERE brand_id = :brand AND owner = ?
                UNION ALL SELECT region FROM region_members
                WHERE brand_id = :brand AND player = ?)",
            &query.player,
        )
}

/// Those that the player owns or is a member of.
pub fn of_player(db: &BrandDb, player: &PlayerId) -> Listing {
    listing(
        db,
        &RegionQuery {
            player: Some(player.clone()),
            status: None,
        },
    )
}

pub(super) fn count_owned(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM regions
         WHERE brand_id = :brand AND owner = ?1 AND +status <> 'terminated'",
        player
    )
}

/// By its id, or by that of a claim on it.
pub(super) fn search(search: &Search) -> Statement {
    sql!(
        "SELECT 'region' AS kind, id, name AS title, owner AS detail FROM regions
         WHERE +brand_id = :brand
           AND id IN (?1, (SELECT region FROM claims WHERE +brand_id = :brand AND id = ?1))",
        search.text,
    )
}

pub(super) fn find(id: &RegionId) -> Statement {
    sql!(
        "SELECT * FROM regions WHERE brand_id = :brand AND id = ?1",
        id
    )
}

pub(super) async fn load(tenant: &Tenant, id: &RegionId) -> Result<Region> {
    tenant.db.query(find(id)).await?.found("region")
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<RegionQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Region>>> {
    Ok(Reply::new(&listing(&tenant.db, &query).page(&page).await?))
}

pub async fn show(tenant: Tenant, Path(id): Path<RegionId>) -> Result<Reply<Region>> {
    Ok(Reply::new(&load(&tenant, &id).await?))
}

pub async fn inspect(
    tenant: Tenant,
    Path(id): Path<RegionId>,
) -> Result<Disclosed<Reply<Detail<Region>>>> {
    let region = load(&tenant, &id).await?;
    let audited = tenant.audit_read(REGION.of(&id)).await?;
    let checks = vec![
        (
            "canSuspend",
            tenant
                .may(routes::REGION_SUSPEND)
                .and(region.check_active()),
        ),
        (
            "canReinstate",
            tenant
                .may(routes::REGION_REINSTATE)
                .and(region.check_reinstate(platform::now())),
        ),
        (
            "canTerminate",
            tenant
                .may(routes::REGION_TERMINATE)
                .and(region.check_live()),
        ),
        (
            "canTransfer",
            tenant
                .may(routes::REGION_TRANSFER)
                .and(region.check_transfer()),
        ),
        (
            "canRegenerate",
            tenant
                .may(routes::REGENERATION_REQUEST)
                .and(region.check_live()),
        ),
    ];
    Ok(audited.disclose(Reply::new(&Detail::new(region, checks))))
}

pub async fn create(tenant: Tenant, Json(new): Json<NewRegion>) -> Result<Created<Region>> {
    let decide = async || {
        let owner = StoredPlayer::named(&tenant, "owner", &new.owner).await?;
        let mut stored = StoredEstate::of_owner(&tenant.db, &new.owner, false).await?;
        let region = Region::new(
            platform::new_id(),
            new.name.clone(),
            new.owner.clone(),
            platform::now(),
        );
        stored.estate.regions.push(region.clone());
        let mut commit = Commit::default();
        commit.require(owner.unchanged());
        stored
            .save(&tenant.db, &mut commit, &tenant.caller.actor())
            .await?;
        Ok(Change::new(REGION.of(&region.id), commit, &region).recording(&(), &region.audited()))
    };
    tenant.mutate(decide).await
}

pub async fn rename(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(edit): Json<RegionEdit>,
) -> Result<Committed<Region>> {
    let apply = |estate: &mut Estate| {
        tenant.check_acts_for(&estate.owner)?;
        estate.rename(&id, &edit.name)
    };
    tenant
        .mutate(async || decide(&tenant, &id, Commit::default(), &apply).await)
        .await
}

pub async fn suspend(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Region>> {
    change(&tenant, &id, &body, Estate::suspend).await
}

pub async fn reinstate(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Region>> {
    change(&tenant, &id, &body, Estate::reinstate).await
}

pub async fn terminate(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Region>> {
    change(&tenant, &id, &body, Estate::terminate).await
}

pub async fn transfer(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<OwnershipTransfer>,
) -> Result<Committed<Region>> {
    let decide = async || {
        let mut commit = Commit::default();
        commit.require(
            StoredPlayer::named(&tenant, "to", &body.to)
                .await?
                .unchanged(),
        );
        let change = decide(&tenant, &id, commit, &|estate| {
            estate.transfer(&id, &body.to, None)
        })
        .await?;
        Ok(change.because(Some(&body.reason)))
    };
    tenant.mutate(decide).await
}

async fn change(
    tenant: &Tenant,
    id: &RegionId,
    body: &WithReason,
    apply: fn(&mut Estate, &RegionId) -> Result<()>,
) -> Result<Committed<Region>> {
    let decide = async || {
        let change = decide(tenant, id, Commit::default(), &|estate| apply(estate, id)).await?;
        Ok(change.because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

async fn decide(
    tenant: &Tenant,
    id: &RegionId,
    mut commit: Commit,
    apply: &dyn Fn(&mut Estate) -> Result<()>,
) -> Result<Change<Region>> {
    let mut stored = StoredEstate::of_region(&tenant.db, id).await?;
    let place = stored.estate.place_of(id)?;
    let before = stored.estate.regions[place].audited();
    apply(&mut stored.estate)?;
    stored
        .save(&tenant.db, &mut commit, &tenant.caller.actor())
        .await?;
    let after = &stored.estate.regions[place];
    Ok(Change::new(REGION.of(id), commit, after).recording(&before, &after.audited()))
}
