//! Coupons: what one takes off, and for whom. A sale is a coupon that needs no code.

mod choice;
mod redemption;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Bounded, Code, List, Name};
use crate::catalogue::{Period, Plan};
use crate::id::ids;
use crate::macros::checked_string;
use crate::money::Money;
use crate::time::Timestamp;

pub use choice::{Candidate, Discount, Quote, QuoteRequest, Usage, wrong_code};
pub use redemption::{CouponDetail, CouponRedemption, CouponRedemptionQuery, RedemptionStatus};

ids! {
    CouponId "cpn_",
    CouponRedemptionId "use_",
}

checked_string! {
    /// Its case does not matter.
    CouponCode,
    accepts: |text| (3..=40).contains(&text.len()) && text.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_".contains(&it)),
    otherwise: "must be 3 to 40 letters, digits, - or _",
    schema: { "pattern": "^[A-Za-z0-9_-]{3,40}$" },
}

impl CouponCode {
    /// As it is stored, if this could be a code at all.
    pub fn read(typed: &str) -> Option<Self> {
        typed.trim().to_ascii_uppercase().parse().ok()
    }
}

type Limit = Bounded<1, 1_000_000>;

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewCoupon {
    /// Leave it out for a sale, which every checkout gets by itself.
    pub code: Option<CouponCode>,
    pub name: Option<Name>,
    /// Give this or `amount_off`. To give time away, use gift codes.
    pub percent_off: Option<Bounded<1, 99>>,
    pub amount_off: Option<Money>,
    /// How many payments it is for. The default is 1.
    pub periods: Option<Bounded<1, 999>>,
    /// In place of `periods`.
    pub for_ever: Option<bool>,
    /// The codes of the plans that it is for. The default is all.
    pub plans: Option<List<Code, 100>>,
    pub starts_at: Option<Timestamp>,
    pub ends_at: Option<Timestamp>,
    /// Only for a player who has never paid.
    pub first_purchase_only: Option<bool>,
    pub max_redemptions: Option<Limit>,
    pub max_per_player: Option<Limit>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct CouponRules {
    pub percent_off: Option<u32>,
    pub amount_off: Option<Money>,
    /// How many payments it is for. Null is for ever.
    pub periods: Option<u32>,
    /// Empty for all.
    pub plans: Vec<Code>,
    pub starts_at: Option<Timestamp>,
    pub ends_at: Option<Timestamp>,
    pub first_purchase_only: bool,
    pub max_redemptions: Option<u32>,
    pub max_per_player: Option<u32>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Coupon {
    pub id: CouponId,
    /// Null for a sale.
    pub code: Option<CouponCode>,
    pub name: Option<Name>,
    #[serde(flatten)]
    pub rules: CouponRules,
    pub revoked_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

impl NewCoupon {
    /// `plans` are all of the brand's.
    pub fn to_coupon(
        &self,
        id: CouponId,
        plans: &[Plan],
        now: Timestamp,
    ) -> Result<Coupon, ApiError> {
        if self.percent_off.is_some() == self.amount_off.is_some() {
            return Err(ApiError::field(
                "percent_off",
                "or amount_off must be given, and not both",
            ));
        }
        self.amount_off
            .map_or(Ok(()), |it| it.check_positive("amount_off"))?;
        let is_for_ever = self.for_ever == Some(true);
        if is_for_ever && self.periods.is_some() {
            return Err(ApiError::field("periods", "cannot be given with for_ever"));
        }
        if self
            .ends_at
            .is_some_and(|end| Some(end) <= self.starts_at.max(Some(now)))
        {
            return Err(ApiError::field(
                "ends_at",
                "must be in the future, and after starts_at",
            ));
        }
        let rules = CouponRules {
            percent_off: self.percent_off.map(Bounded::get),
            amount_off: self.amount_off,
            periods: (!is_for_ever).then(|| self.periods.map_or(1, Bounded::get)),
            plans: self.plans.as_deref().unwrap_or_default().to_vec(),
            starts_at: self.starts_at,
            ends_at: self.ends_at,
            first_purchase_only: self.first_purchase_only == Some(true),
            max_redemptions: self.max_redemptions.map(Limit::get),
            max_per_player: self.max_per_player.map(Limit::get),
        };
        for code in &rules.plans {
            let problem = match plans.iter().find(|it| it.code == *code) {
                None => format!("has {code}, which is not the code of a plan"),
                Some(plan) if rules.price_of(plan).is_none() => {
                    format!(
                        "has {code}, whose price of {} this would not lower to something above zero",
                        plan.terms.price
                    )
                }
                Some(_) => continue,
            };
            return Err(ApiError::field("plans", &problem));
        }
        Ok(Coupon {
            id,
            code: self.code.as_deref().and_then(CouponCode::read),
            name: self.name.clone(),
            rules,
            revoked_at: None,
            created_at: now,
        })
    }
}

impl CouponRules {
    /// `None` if it is not for this plan, or would leave nothing to pay or take nothing off.
    pub fn price_of(&self, plan: &Plan) -> Option<Money> {
        let (price, units) = (plan.terms.price, plan.terms.price.minor_units());
        if !self.plans.is_empty() && !self.plans.contains(&plan.code) {
            return None;
        }
        let left = match self.amount_off {
            Some(off) => (off.currency() == price.currency()).then(|| units - off.minor_units())?,
            None => {
                let share = 100 - i128::from(self.percent_off?);
                i64::try_from((i128::from(units) * share + 50) / 100).ok()?
            }
        };
        let left = left - left % price.currency().least_charge();
        (1..units).contains(&left).then(|| price.portion(left))
    }

    /// How many payments of `plan` it is for.
    fn periods_for(&self, plan: &Plan) -> Option<u32> {
        if plan.terms.period == Period::Once {
            Some(1)
        } else {
            self.periods
        }
    }
}

impl Coupon {
    pub fn revoked(&self, now: Timestamp) -> Result<Self, ApiError> {
        if self.revoked_at.is_some() {
            return Err(ApiError::conflict("This coupon is revoked already."));
        }
        Ok(Self {
            revoked_at: Some(now),
            ..self.clone()
        })
    }

    /// When nobody can begin to use it any more.
    pub fn closes_at(&self) -> Timestamp {
        (self.revoked_at.into_iter().chain(self.rules.ends_at))
            .min()
            .unwrap_or(Timestamp::FOR_EVER)
    }
}
