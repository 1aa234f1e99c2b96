//! Listing regions, and operators' decisions about them.

use bursar_shared::api::{Detail, Page, PageQuery, WithReason};
use bursar_shared::audit::Target;
use bursar_shared::id::RegionId;
use bursar_shared::regions::{
    Estate, NewRegion, OwnershipTransfer, Region, RegionEdit, RegionQuery,
};

use super::StoredEstate;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{Listing, Statement, parameter, sql};
use crate::{Result, platform};

pub fn listing(brand: Brand, query: &RegionQuery) -> Listing {
    let listing = Listing::new("SELECT * FROM regions", "seq").filter("status = ?", &query.status);
    let Some(player) = &query.player else {
        return listing.with("brand_id = ?", &brand);
    };
    let [brand, player] = [parameter(&brand), parameter(player)];
    listing.with_all(
        "id IN (SELECT id FROM regions WHERE brand_id = ? AND owner = ?
                UNION ALL SELECT region FROM region_members WHERE brand_id = ? AND player = ?)",
        [brand.clone(), player.clone(), brand, player],
    )
}

pub(super) fn find(brand: Brand, id: &RegionId) -> Statement {
    sql!(
        "SELECT * FROM regions WHERE brand_id = ?1 AND id = ?2",
        brand,
        id
    )
}

pub(super) async fn load(tenant: &Tenant, id: &RegionId) -> Result<Region> {
    tenant
        .app
        .db
        .query(find(tenant.brand, id))
        .await?
        .found("region")
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<RegionQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Region>>> {
    Ok(Reply::new(
        &listing(tenant.brand, &query)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

pub async fn show(tenant: Tenant, Path(id): Path<RegionId>) -> Result<Reply<Region>> {
    Ok(Reply::new(&load(&tenant, &id).await?))
}

pub async fn inspect(tenant: Tenant, Path(id): Path<RegionId>) -> Result<Reply<Detail<Region>>> {
    let region = load(&tenant, &id).await?;
    tenant.audit_read(Target::new("region", &id)).await?;
    let checks = vec![
        (
            "canSuspend",
            tenant.may("region.suspend").and(region.check_active()),
        ),
        (
            "canReinstate",
            tenant
                .may("region.reinstate")
                .and(region.check_reinstate(platform::now())),
        ),
        (
            "canTerminate",
            tenant.may("region.terminate").and(region.check_live()),
        ),
        (
            "canTransfer",
            tenant.may("region.transfer").and(region.check_transfer()),
        ),
        (
            "canRegenerate",
            tenant.may("regeneration.request").and(region.check_live()),
        ),
    ];
    Ok(Reply::new(&Detail::new(region, checks)))
}

pub async fn create(tenant: Tenant, Json(new): Json<NewRegion>) -> Result<Created<Region>> {
    let decide = async || {
        let owner = StoredPlayer::named(&tenant, "owner", &new.owner).await?;
        let mut stored =
            StoredEstate::of_owner(&tenant.app, tenant.brand, &new.owner, false).await?;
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
            .save(&tenant.app, &mut commit, &tenant.caller.actor())
            .await?;
        Ok(
            Change::new(Target::new("region", &region.id), commit, &region)
                .recording(&(), &region.audited()),
        )
    };
    tenant.mutate(decide).await
}

pub async fn rename(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(edit): Json<RegionEdit>,
) -> Result<Reply<Region>> {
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
) -> Result<Reply<Region>> {
    change(&tenant, &id, &body, Estate::suspend).await
}

pub async fn reinstate(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Region>> {
    change(&tenant, &id, &body, Estate::reinstate).await
}

pub async fn terminate(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<WithReason>,
) -> Result<Reply<Region>> {
    change(&tenant, &id, &body, Estate::terminate).await
}

pub async fn transfer(
    tenant: Tenant,
    Path(id): Path<RegionId>,
    Json(body): Json<OwnershipTransfer>,
) -> Result<Reply<Region>> {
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
) -> Result<Reply<Region>> {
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
    let mut stored = StoredEstate::of_region(&tenant.app, tenant.brand, id).await?;
    let place = stored.estate.place_of(id)?;
    let before = stored.estate.regions[place].audited();
    apply(&mut stored.estate)?;
    stored
        .save(&tenant.app, &mut commit, &tenant.caller.actor())
        .await?;
    let after = &stored.estate.regions[place];
    Ok(Change::new(Target::new("region", id), commit, after).recording(&before, &after.audited()))
}
