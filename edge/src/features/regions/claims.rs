//! Takeovers.

use bursar_shared::api::{ErrorCode, Page, PageQuery};
use bursar_shared::id::{ClaimId, PlayerId, RegionId};
use bursar_shared::regions::{Claim, ClaimQuery, ClaimReport, NewClaim};

use super::{CLAIM, StoredEstate};
use crate::Result;
use crate::identity::players::StoredPlayer;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, Statement, sql};
use crate::money::wallets::Escrow;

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

pub fn listing(db: &BrandDb, query: &ClaimQuery) -> Listing {
    Listing::new(db, "SELECT * FROM claims", "seq")
        .by("region = ?", &query.region)
        .by("player = ?", &query.player)
        .by("status = ?", &query.status)
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<ClaimQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<Claim>>> {
    Ok(Reply::new(&listing(&tenant.db, &query).page(&page).await?))
}

async fn load(tenant: &Tenant, id: &ClaimId) -> Result<Claim> {
    let query = sql!(
        "SELECT * FROM claims WHERE brand_id = :brand AND id = ?1",
        id
    );
    tenant.db.query(query).await?.found("claim")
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
        let mut stored = StoredEstate::of_region(&tenant.db, &region).await?;
        let claimant = StoredPlayer::load(&tenant, &new.player).await?;
        claimant.player.check_may_act(platform::now())?;
        let claim = stored.estate.claim(&region, platform::new_id(), &new)?;
        let mut commit = Commit::default();
        commit.require(claimant.unchanged());
        stored
            .save(&tenant.db, &mut commit, &tenant.caller.actor())
            .await?;
        Ok(Change::creating(CLAIM.of(&claim.id), commit, &claim))
    };
    let reply: Created<Claim> = tenant.mutate(decide).await?;
    // A claim that has lost is an error to its caller, but it was saved, with its entry.
    let has_won = reply.value()?.check_not_lost();
    Ok(reply.refused_unless(has_won))
}

pub async fn report(
    tenant: Tenant,
    Path(id): Path<ClaimId>,
    Json(body): Json<ClaimReport>,
) -> Result<Committed<Claim>> {
    let region = load(&tenant, &id).await?.region;
    let target = CLAIM.of(&id);
    let decide = async || {
        let stored = match StoredEstate::of_region(&tenant.db, &region).await {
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
            .save(&tenant.db, &mut commit, &tenant.caller.actor())
            .await?;
        let after = &stored.estate.claims[place];
        Ok(Change::new(target.clone(), commit, after)
            .recording(&before, after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}

pub(super) const ESCROW: Escrow =
    Escrow("SELECT offer FROM claims WHERE id = x.holder AND status = 'won'");

pub(super) fn of_player(db: &BrandDb, player: &PlayerId) -> Listing {
    listing(
        db,
        &ClaimQuery {
            player: Some(player.clone()),
            ..Default::default()
        },
    )
}

pub(super) fn count_open(player: &PlayerId) -> Statement {
    sql!(
        "SELECT count(*) FROM claims
         WHERE brand_id = :brand AND status = 'won' AND ?1 IN (player, owner)",
        player
    )
}
