//! The checkouts that were given a discount. Whether one is redeemed is read off its payment.

use bursar_shared::api::{Page, PageQuery, WithReason};
use bursar_shared::audit::TargetKind;
use bursar_shared::coupons::{
    CouponRedemption, CouponRedemptionId, CouponRedemptionQuery, Discount, RedemptionStatus,
};
use bursar_shared::time::Timestamp;

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Listing, Row, sql, update};

const COUPON_REDEMPTION: TargetKind = TargetKind::new("coupon_redemption");

impl FromRow for CouponRedemption {
    fn from_row(row: &Row) -> Result<Self> {
        let unpaid = match row.get::<Timestamp>("held_until")? > platform::now() {
            true => RedemptionStatus::Held,
            false => RedemptionStatus::Abandoned,
        };
        Ok(Self {
            id: row.get("id")?,
            coupon: row.get("coupon_id")?,
            checkout: row.get("checkout_id")?,
            player: row.get("player")?,
            plan: row.get("plan")?,
            provider: row.get("provider")?,
            price: row.json::<Discount>("discount")?.price,
            status: row.get::<Option<_>>("state")?.unwrap_or(unpaid),
            continues: row.get("continues")?,
            created_at: row.get("created_at")?,
        })
    }
}

pub(super) fn listing(db: &BrandDb) -> Listing {
    Listing::new(db, "SELECT * FROM coupon_redemptions", "seq")
}

pub async fn list(
    tenant: Tenant,
    Query(query): Query<CouponRedemptionQuery>,
    Query(page): Query<PageQuery>,
) -> Result<Reply<Page<CouponRedemption>>> {
    let listing = listing(&tenant.db)
        .by("player = ?", &query.player)
        .by("coupon_id = ?", &query.coupon);
    Ok(Reply::new(&listing.page(&page).await?))
}

pub async fn take_back(
    tenant: Tenant,
    Path(id): Path<CouponRedemptionId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<CouponRedemption>> {
    let db = &tenant.db;
    let decide = async || {
        let renewing = sql!(
            "SELECT 1 FROM coupon_redemptions r CROSS JOIN subscriptions s
             WHERE r.brand_id = :brand AND ?1 IN (r.id, r.continues)
               AND r.player = (SELECT player FROM coupon_uses WHERE brand_id = :brand AND id = ?1)
               AND s.brand_id = :brand AND s.reference = r.reference AND s.agreement IN ('active', 'suspended')",
            id
        );
        let [found, renewing] = db
            .batch([listing(db).with("id = ?", &id).newest(1), renewing])
            .await?;
        let before: CouponRedemption = found.found("redemption")?;
        let after = before.taken_back(!renewing.is_empty())?;
        let mut commit = Commit::default();
        commit.require(sql!("SELECT 1 FROM coupon_uses WHERE brand_id = :brand AND id = ?1 AND taken_back_at IS NULL", id));
        commit.write(update!("coupon_uses" { taken_back_at: platform::now() } where { id: id }));
        Ok(Change::new(COUPON_REDEMPTION.of(&id), commit, &after)
            .recording(&before, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}
