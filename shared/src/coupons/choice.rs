//! Which one discount a checkout gets.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Coupon, CouponCode, CouponId, CouponRedemptionId};
use crate::api::{ApiError, Code, Name, Text};
use crate::billing::Quantity;
use crate::catalogue::{Introduction, Plan, Schedule};
use crate::id::PlayerId;
use crate::money::{Currency, Money};
use crate::time::Timestamp;

/// The same whatever is wrong, so that a guess learns nothing.
pub fn wrong_code() -> ApiError {
    ApiError::field("coupon", "is not one that can be used")
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Discount {
    pub coupon: CouponId,
    /// Null for a sale.
    pub code: Option<CouponCode>,
    pub name: Option<Name>,
    /// What is paid in place of the plan's price.
    pub price: Money,
    /// For how many payments, from this one on. Null is for ever.
    pub periods: Option<u32>,
}

impl Discount {
    /// How a provider that renews charges for it, after any trial that `usual` has.
    pub fn applied_to(&self, usual: &Schedule) -> Schedule {
        let mut schedule = usual.clone();
        let mut cycle = usual.regular;
        cycle.price = self.price;
        match self.periods {
            Some(times) => schedule.introductory.push(Introduction { cycle, times }),
            None => schedule.regular = cycle,
        }
        schedule
    }
}

/// What has been made of a coupon so far. A checkout that is still open counts.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Usage {
    pub in_all: u32,
    pub by_player: u32,
    pub has_paid_before: bool,
    /// This player's latest redemption for this plan, if it was prepaid.
    pub continues: Option<CouponRedemptionId>,
    /// How many periods that and those which continue it have taken. `None` is all.
    pub periods_taken: Option<u32>,
}

#[derive(Clone, Debug)]
pub struct Candidate {
    pub coupon: Coupon,
    pub usage: Usage,
}

impl Candidate {
    /// Periods that a player was promised are theirs, even once the coupon is closed or used up.
    pub fn continuation(&self, plan: &Plan) -> Option<Discount> {
        let taken = self
            .usage
            .continues
            .as_ref()
            .and(self.usage.periods_taken)?;
        let left = self
            .coupon
            .rules
            .periods_for(plan)
            .map(|all| all.saturating_sub(taken));
        self.discount(plan, left).filter(|_| left != Some(0))
    }

    pub fn new_redemption(&self, plan: &Plan, now: Timestamp) -> Option<Discount> {
        let (rules, usage) = (&self.coupon.rules, &self.usage);
        let is_open = rules.starts_at <= Some(now) && now < self.coupon.closes_at();
        let has_room = rules.max_redemptions.is_none_or(|most| usage.in_all < most)
            && rules
                .max_per_player
                .is_none_or(|most| usage.by_player < most);
        let is_too_late =
            rules.first_purchase_only && (usage.has_paid_before || usage.by_player > 0);
        self.discount(plan, rules.periods_for(plan))
            .filter(|_| is_open && has_room && !is_too_late)
    }

    fn discount(&self, plan: &Plan, periods: Option<u32>) -> Option<Discount> {
        let Coupon {
            id,
            code,
            name,
            rules,
            ..
        } = &self.coupon;
        Some(Discount {
            coupon: id.clone(),
            code: code.clone(),
            name: name.clone(),
            price: rules.price_of(plan)?,
            periods,
        })
    }

    /// The lowest price of them all, with the redemption that it continues. They never add up, and
    /// a code that was `typed` must be good even if it is not the best.
    pub fn best(
        all: &[Self],
        typed: Option<&CouponCode>,
        plan: &Plan,
        now: Timestamp,
    ) -> Result<Option<(Discount, Option<CouponRedemptionId>)>, ApiError> {
        let offers = all.iter().filter_map(|it| {
            let may_begin = it.coupon.code.is_none() || it.coupon.code.as_ref() == typed;
            (it.continuation(plan)
                .map(|discount| (discount, it.usage.continues.clone())))
            .or_else(|| Some((it.new_redemption(plan, now).filter(|_| may_begin)?, None)))
        });
        let offers: Vec<_> = offers.collect();
        if typed.is_some() && !offers.iter().any(|(it, _)| it.code.as_ref() == typed) {
            return Err(wrong_code());
        }
        Ok(offers.into_iter().min_by_key(|(it, _)| {
            (
                it.price.minor_units(),
                u32::MAX - it.periods.unwrap_or(u32::MAX),
            )
        }))
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QuoteRequest {
    pub player: PlayerId,
    /// The plan's code.
    pub plan: Code,
    pub coupon: Option<Text<200>>,
    pub quantity: Option<Quantity>,
    pub currency: Option<Currency>,
}

/// What a checkout would ask of a player now.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Quote {
    /// Pass it to the checkout as `expected_price`.
    pub price: Money,
    /// With no discount.
    pub usual_price: Money,
    pub discount: Option<Discount>,
}
