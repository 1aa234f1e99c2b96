//! Finds a checkout's discount, and holds its use.

use bursar_shared::api::ApiError;
use bursar_shared::brands::{Activity, Rules};
use bursar_shared::catalogue::Plan;
use bursar_shared::checkouts::Checkout;
use bursar_shared::connections::Provider;
use bursar_shared::coupons::{
    Candidate, Coupon, CouponCode, CouponRedemption, CouponRedemptionId, Discount, wrong_code,
};
use bursar_shared::crypto::Digest;
use bursar_shared::id::{CheckoutId, PlayerId};

use super::Guess;
use crate::Result;
use crate::identity::brands::settings;
use crate::kernel::commit::Commit;
use crate::kernel::platform;
use crate::kernel::storage::{BrandDb, FromRow, Row, Rows, Statement, insert, sql};

pub struct Chosen {
    pub discount: Discount,
    continues: Option<CouponRedemptionId>,
}

impl FromRow for Candidate {
    fn from_row(row: &Row) -> Result<Self> {
        Ok(Self {
            coupon: Coupon::from_row(row)?,
            usage: row.json("usage")?,
        })
    }
}

fn candidates(player: &PlayerId, plan: &Plan, code: Option<&CouponCode>) -> Statement {
    sql!(
        include_str!("usage.sql"),
        player,
        plan.code,
        platform::now(),
        code
    )
}

/// `typed` is what the player gave as a code.
pub async fn choose(
    db: &BrandDb,
    player: &PlayerId,
    plan: &Plan,
    typed: Option<&str>,
) -> Result<Option<Chosen>> {
    let code = typed.and_then(CouponCode::read);
    let [rules, all] = db
        .batch([settings::query(), candidates(player, plan, code.as_ref())])
        .await?;
    let switch = rules.found::<Rules>("brand")?.check(Activity::Promotion);
    let best = || Candidate::best(&all.all()?, code.as_ref(), plan, platform::now());
    let found = if typed.is_some() {
        switch?;
        let guess = Guess::count(db, player).await?;
        code.as_ref().ok_or_else(wrong_code)?;
        let found = best()?;
        db.query(guess.was_right()).await?;
        found
    } else {
        best()?.filter(|_| switch.is_ok())
    };
    Ok(found.map(|(discount, continues)| Chosen {
        discount,
        continues,
    }))
}

impl Chosen {
    /// Looks again, since the provider has been called meanwhile, and makes the commit depend on
    /// there still being room. Rivals that both fit do not disturb each other.
    pub async fn hold(
        &self,
        db: &BrandDb,
        commit: &mut Commit,
        plan: &Plan,
        checkout: &Checkout,
        request: Digest,
    ) -> Result<()> {
        let (
            now,
            Discount {
                coupon: id,
                code,
                periods,
                ..
            },
        ) = (platform::now(), &self.discount);
        let usage = candidates(&checkout.player, plan, code.as_ref());
        let all: Vec<Candidate> = db.query(usage).await?.all()?;
        let offer = |it: &Candidate| match self.continues {
            Some(_) => it.continuation(plan),
            None => it.new_redemption(plan, now),
        };
        let Some(Candidate { coupon, .. }) = all
            .iter()
            .find(|it| offer(it).as_ref() == Some(&self.discount))
        else {
            return Err(match (code, &self.continues) {
                (Some(_), None) => wrong_code(),
                _ => ApiError::conflict(
                    "The discount has just ended or run out. Ask for the price again.",
                ),
            });
        };
        let rules = &coupon.rules;
        let most_for_player = if rules.first_purchase_only {
            Some(1)
        } else {
            rules.max_per_player
        };
        commit.forbid(match &self.continues {
            Some(first) => sql!(
                "SELECT 1 FROM coupon_redemptions
                 WHERE +brand_id = :brand AND ?2 IN (id, continues) AND (id = ?2 OR (brand_id = :brand AND player = ?1))
                   AND (state = 'redeemed' OR (state IS NULL AND held_until > ?3))
                 GROUP BY coupon_id HAVING sum(periods) + ?4 > ?5",
                checkout.player, first, now, periods, rules.periods,
            ),
            None => sql!(
                "SELECT 1 FROM coupons k WHERE k.brand_id = :brand AND k.id = ?1 AND (k.ends_at <= ?3
                   OR (?4 IS NOT NULL AND ?4 <= (
                     SELECT count(*) FROM coupon_redemptions
                     WHERE brand_id = :brand AND coupon_id = ?1 AND continues IS NULL
                       AND (state = 'redeemed' OR (state IS NULL AND held_until > ?3))))
                   OR ?5 <= (
                     SELECT count(*) FROM coupon_redemptions
                     WHERE brand_id = :brand AND player = ?2 AND +coupon_id = ?1 AND continues IS NULL
                       AND (state = 'redeemed' OR (state IS NULL AND held_until > ?3))))",
                id, checkout.player, now, rules.max_redemptions, most_for_player,
            ),
        });
        let (hold, _) = CouponRedemption::hold_and_page_life(checkout.provider);
        commit.write(insert!("coupon_uses" {
            id: platform::new_id::<CouponRedemptionId>(),
            coupon_id: id,
            checkout_id: checkout.id,
            player: checkout.player,
            continues: self.continues,
            periods: if checkout.recurring { *periods } else { Some(1) },
            request: request,
            held_until: now + hold,
            created_at: now,
        }));
        Ok(())
    }
}

/// One that this same request made, which is unpaid and whose page still works.
pub async fn open_checkout(
    db: &BrandDb,
    player: &PlayerId,
    provider: Provider,
    request: Digest,
) -> Result<Option<CheckoutId>> {
    let (_, page_life) = CouponRedemption::hold_and_page_life(provider);
    let query = sql!(
        "SELECT checkout_id FROM coupon_redemptions
         WHERE brand_id = :brand AND player = ?1 AND request = ?2 AND created_at > ?3 AND state IS NULL
         ORDER BY seq DESC LIMIT 1",
        player,
        request,
        platform::now() - page_life,
    );
    (db.query(query).await?.0.first())
        .map(|row| row.get("checkout_id"))
        .transpose()
}

/// What a player gets off each of these plans without a code.
pub async fn without_a_code(
    db: &BrandDb,
    player: &PlayerId,
    plans: &[&Plan],
) -> Result<Vec<Option<Discount>>> {
    let usage = db
        .batch_all(
            plans
                .iter()
                .map(|it| candidates(player, it, None))
                .collect(),
        )
        .await?;
    let best =
        |(plan, all): (&&Plan, Rows)| {
            Ok(Candidate::best(&all.all()?, None, plan, platform::now())?
                .map(|(discount, _)| discount))
        };
    plans.iter().zip(usage).map(best).collect()
}
