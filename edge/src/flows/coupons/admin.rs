//! What operators do with coupons.

use bursar_shared::api::{ApiError, Page, PageQuery, WithReason};
use bursar_shared::audit::TargetKind;
use bursar_shared::billing::PaymentStatus;
use bursar_shared::coupons::{Coupon, CouponDetail, CouponId, NewCoupon};
use bursar_shared::money::Money;

use crate::Result;
use crate::kernel::commit::Commit;
use crate::kernel::http::{Change, Committed, Created, Json, Path, Query, Reply, Tenant};
use crate::kernel::platform;
use crate::kernel::storage::{FromRow, Listing, Row, Statement, insert, joined, sql, update};
use crate::money::catalogue::StoredPlan;

const COUPON: TargetKind = TargetKind::new("coupon");

impl FromRow for Coupon {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            id: row.get("id")?,
            code: row.get("code")?,
            name: row.get("name")?,
            rules: row.json("rules")?,
            revoked_at: row.get("revoked_at")?,
            created_at: row.get("created_at")?,
        })
    }
}

fn find(id: &CouponId) -> Statement {
    sql!(
        "SELECT * FROM coupons WHERE brand_id = :brand AND id = ?1",
        id
    )
}

pub async fn create(tenant: Tenant, Json(new): Json<NewCoupon>) -> Result<Created<Coupon>> {
    let decide = async || {
        let stored: Vec<StoredPlan> = tenant.db.query(StoredPlan::all()).await?.all()?;
        let currency = new.amount_off.map(Money::currency);
        let priced = |it: StoredPlan| {
            it.offering
                .priced_in(it.plan.clone(), currency)
                .unwrap_or(it.plan)
        };
        let plans: Vec<_> = stored.into_iter().map(priced).collect();
        let coupon = new.to_coupon(platform::new_id(), &plans, platform::now())?;
        let same_code = sql!(
            "SELECT 1 FROM coupons WHERE brand_id = :brand AND code = ?1",
            coupon.code
        );
        if !tenant.db.query(same_code).await?.is_empty() {
            return Err(ApiError::taken("code", "is the code of another coupon"));
        }
        let mut commit = Commit::default();
        commit.contests("coupons.code").write(insert!("coupons" {
            id: coupon.id,
            code: coupon.code,
            name: coupon.name,
            rules: coupon.rules,
            ends_at: coupon.closes_at(),
            created_at: coupon.created_at,
        }));
        // Those who may read the audit log need not be able to use the code.
        Ok(Change::new(COUPON.of(&coupon.id), commit, &coupon).recording(&(), &coupon.rules))
    };
    tenant.mutate(decide).await
}

pub async fn list(tenant: Tenant, Query(page): Query<PageQuery>) -> Result<Reply<Page<Coupon>>> {
    Ok(Reply::new(
        &Listing::new(&tenant.db, "SELECT * FROM coupons", "seq")
            .page(&page)
            .await?,
    ))
}

pub async fn show(tenant: Tenant, Path(id): Path<CouponId>) -> Result<Reply<CouponDetail>> {
    let reads = [
        find(&id),
        sql!(
            "SELECT count(*) FILTER (WHERE state = 'redeemed') AS redeemed,
               count(*) FILTER (WHERE state IS NULL AND held_until > ?2) AS held
             FROM coupon_redemptions WHERE brand_id = :brand AND coupon_id = ?1 AND continues IS NULL",
            id,
            platform::now(),
        ),
        sql!(
            joined!(
                "SELECT currency, sum(iif(status = 'reversed', 0, amount - refunded)) AS earned FROM payments
                 WHERE +brand_id = :brand AND seq IN (
                   SELECT p.seq FROM coupon_redemptions r CROSS JOIN payments p
                   WHERE r.brand_id = :brand AND r.coupon_id = ?1
                     AND p.brand_id = :brand AND p.reference = r.payment_reference
                   UNION
                   SELECT p.seq FROM coupon_redemptions r CROSS JOIN subscriptions s CROSS JOIN payments p
                   WHERE r.brand_id = :brand AND r.coupon_id = ?1 AND s.brand_id = :brand
                     AND s.reference = r.reference AND p.brand_id = :brand AND p.subscription_id = s.id
                 ) AND status IN",
                PaymentStatus::RECEIVED_SQL,
                "GROUP BY currency ORDER BY currency"
            ),
            id,
        ),
    ];
    let [coupon, counts, earned] = tenant.db.batch(reads).await?;
    Ok(Reply::new(&CouponDetail {
        coupon: coupon.found("coupon")?,
        redeemed: counts.only()?.get("redeemed")?,
        held: counts.only()?.get("held")?,
        earned: earned
            .0
            .iter()
            .map(|row| row.money("earned"))
            .collect::<Result<_>>()?,
    }))
}

pub async fn revoke(
    tenant: Tenant,
    Path(id): Path<CouponId>,
    Json(body): Json<WithReason>,
) -> Result<Committed<Coupon>> {
    let decide = async || {
        let before: Coupon = tenant.db.query(find(&id)).await?.found("coupon")?;
        let after = before.revoked(platform::now())?;
        let mut commit = Commit::default();
        commit.require(sql!(
            "SELECT 1 FROM coupons WHERE brand_id = :brand AND id = ?1 AND revoked_at IS NULL",
            id
        ));
        commit.write(update!("coupons" { revoked_at: after.revoked_at, ends_at: after.closes_at() } where { id: id }));
        Ok(Change::new(COUPON.of(&id), commit, &after)
            .recording(&before, &after)
            .because(body.reason.as_deref()))
    };
    tenant.mutate(decide).await
}
