//! Takeovers.

use bursar_shared::api::{ErrorCode, Page, PageQuery};
use bursar_shared::audit::Target;
use bursar_shared::id::{ClaimId, RegionId};
use bursar_shared::regions::{Claim, ClaimQuery, ClaimReport, NewClaim};

use super::StoredEstate;
use crate::brands::Brand;
use crate::commit::Commit;
use crate::http::{Change, Created, Json, Path, Query, Reply, Tenant};
use crate::players::StoredPlayer;
use crate::storage::{FromRow, Listing, Row, sql};
use crate::{Result, platform};

impl FromRow for Claim {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            region: row.get("region")?,
            player: row.get("player")?,
            owner: row.get("owner")?,
            offer: row.money("offer")?,
            status: row.get("status")?,
            cause: row.get("cause")?,
            deadline: row.get("deadline")?,
            settled_at: row.get("settled_at")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub fn listing(brand: Brand, query: &ClaimQuery) -> Listing {
    Listing::new("SELECT * FROM claims", "seq")
        .with("brand_id = ?", &brand)
        .by("region = ?", &query.region)
        .by("player = ?", &query.player)
        .by("status = ?", &query.status)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ClaimQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Claim>>> {
    Ok(Reply::new(
        &listing(tenant.brand, &query)
            .page(&tenant.app.db, &page)
            .await?,
    ))
}

async fn load(tenant: &Tenant, id: &ClaimId) -> Result<Claim> {
    let query = sql!(
        "SELECT * FROM claims WHERE brand_id = ?1 AND id = ?2",
        tenant.brand,
        id
    );
    tenant.app.db.query(query).await?.found("claim")
}

pub async fn show(tenant: Tenant, Path(id): Path<ClaimId>) -> Result<Reply<Claim>> {
    Ok(Reply::new(&load(&tenant, &id).await?))
}

/// A claim that loses leaves the estate as it was, so any number of them can commit at once.
pub async fn make(
    tenant: Tenant,
    Path(region): Path<RegionId>,
    Json(new): Json<NewClaim>,
) -> Result<Created<Claim>> {
    let decide = async || {
        let mut stored = StoredEstate::of_region(&tenant.app, tenant.brand, &region).await?;
        let claimant = StoredPlayer::load(&tenant, &new.player).await?;
        claimant.player.check_may_act(platform::now())?;
        let claim = stored.estate.claim(&region, platform::new_id(), &new)?;
        let mut commit = Commit::default();
        commit.require(claimant.unchanged());
        stored
            .save(&tenant.app, &mut commit, &tenant.caller.actor())
            .await?;
        Ok(Change::creating(
            Target::new("claim", &claim.id),
            commit,
            &claim,
        ))
    };
    let reply: Created<Claim> = tenant.mutate(decide).await?;
    reply.value()?.check_not_lost().map(|()| reply)
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<ClaimId>,
    Json(body): Json<ClaimReport>,
) -> Result<Reply<Claim>> {
    let region = load(&tenant, &id).await?.region;
    let target = Target::new("claim", &id);
    let decide = async || {
        let stored = match StoredEstate::of_region(&tenant.app, tenant.brand, &region).await {
            Err(error) if error.code == ErrorCode::NotFound => None,
            other => Some(other?),
        };
        let place = stored
            .as_ref()
            .and_then(|it| it.estate.claims.iter().position(|claim| claim.id == id));
        let Some((mut stored, place)) = stored.zip(place) else {
            // An estate holds only the claims that are still open.
            let settled = load(&tenant, &id).await?;
            settled.check_repeat(body.outcome)?;
            return Ok(Change::new(target.clone(), Commit::default(), &settled));
        };
        let before = stored.estate.claims[place].clone();
        stored
            .estate
            .report(&id, body.outcome, body.reason.as_deref())?;
        let mut commit = Commit::default();
        stored
            .save(&tenant.app, &mut commit, &tenant.caller.actor())
            .await?;
        let after = &stored.estate.claims[place];
        Ok(Change::new(target.clone(), commit, after)
            .recording(&before, after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}
