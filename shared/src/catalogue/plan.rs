//! Plans. A plan's currency, period and trial never change, because past payments are read by them.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Period, PlanCredit};
use crate::api::{ApiError, Bounded, Code, ErrorCode, List, Name, PageUrl, Reference, Text, given};
use crate::id::PlanId;
use crate::money::{MAX_MINOR_UNITS, Money};
use crate::time::Timestamp;

/// The tier of a player with no active subscription.
pub const FREE_TIER: &str = "free";

const MAX_BENEFITS: usize = 100;

type Days = Bounded<0, 365>;
type Position = Bounded<0, 1_000_000>;
type Rank = Bounded<0, 1_000_000>;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Plan {
    pub id: PlanId,
    pub code: Code,
    pub name: String,
    /// The product's code.
    pub product: Code,
    #[serde(flatten)]
    pub terms: Terms,
    #[serde(flatten)]
    pub benefits: Benefits,
    /// The PayPal plan that was mapped to this one last. `paypal_plans` says which is on sale.
    pub paypal_plan_id: Option<Reference>,
    /// Every PayPal plan whose subscribers are on this plan.
    pub paypal_plan_ids: Vec<Reference>,
    pub created_at: Timestamp,
}

/// What is paid, and for how long.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Terms {
    pub price: Money,
    pub period: Period,
    /// Free days before a PayPal subscription's first payment.
    pub trial_days: u32,
    /// How long access outlasts a renewal that is late or has failed.
    pub grace_days: u32,
}

/// What a subscriber gets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Benefits {
    pub tier: Code,
    /// With several active plans, the highest rank gives the tier; then the highest price a day.
    pub rank: u32,
    pub features: BTreeSet<Code>,
    pub limits: BTreeMap<Code, u64>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewPlan {
    pub code: Code,
    /// The default is the code.
    pub name: Option<Name>,
    /// The product's code.
    pub product: Code,
    pub tier: Code,
    pub price: Money,
    pub period: Period,
    pub paypal_plan_id: Option<Reference>,
    pub trial_days: Option<Days>,
    /// The default is 1 for a daily plan, 7 for a weekly one, and 11 for longer ones.
    pub grace_days: Option<Days>,
    pub rank: Option<Rank>,
    /// At most 100.
    pub features: Option<BTreeSet<Code>>,
    /// At most 100.
    pub limits: Option<BTreeMap<Code, u64>>,
    pub description: Option<Text<2000>>,
    pub image_url: Option<PageUrl>,
    pub credit: Option<PlanCredit>,
    pub other_prices: Option<List<Money, 30>>,
    pub position: Option<Position>,
    pub hidden: Option<bool>,
}

impl NewPlan {
    pub fn to_plan(&self, id: PlanId, now: Timestamp) -> Result<Plan, ApiError> {
        self.price.check_payable("price")?;
        if self.period == Period::Once && self.trial_days.is_some_and(|days| days.get() > 0) {
            return Err(ApiError::field(
                "trial_days",
                "must be 0 for a one-off purchase",
            ));
        }
        let benefits = Benefits {
            tier: self.tier.clone(),
            rank: self.rank.map_or(0, Rank::get),
            features: self.features.clone().unwrap_or_default(),
            limits: self.limits.clone().unwrap_or_default(),
        };
        Ok(Plan {
            id,
            code: self.code.clone(),
            name: self.name.as_deref().unwrap_or(&self.code).to_owned(),
            product: self.product.clone(),
            terms: Terms {
                price: self.price,
                period: self.period,
                trial_days: self.trial_days.map_or(0, Days::get),
                grace_days: (self.grace_days).map_or(self.period.default_grace_days(), Days::get),
            },
            benefits: benefits.checked(self.period)?,
            paypal_plan_id: self.paypal_plan_id.clone(),
            paypal_plan_ids: self.paypal_plan_id.iter().cloned().collect(),
            created_at: now,
        })
    }
}

/// Fields that are left out stay as they are.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlanEdit {
    pub name: Option<Name>,
    pub tier: Option<Code>,
    /// Reaches each subscription with its next event.
    pub grace_days: Option<Days>,
    pub rank: Option<Rank>,
    pub features: Option<BTreeSet<Code>>,
    pub limits: Option<BTreeMap<Code, u64>>,
    /// For checkouts from now on, in the same currency. Those whom PayPal renews keep their price.
    pub price: Option<Money>,
    /// Replaces them all.
    pub other_prices: Option<List<Money, 30>>,
    /// Null removes it.
    #[serde(default, deserialize_with = "given")]
    pub description: Option<Option<Text<2000>>>,
    /// Null removes it.
    #[serde(default, deserialize_with = "given")]
    pub image_url: Option<Option<PageUrl>>,
    /// For payments from now on. Null removes it.
    #[serde(default, deserialize_with = "given")]
    pub credit: Option<Option<PlanCredit>>,
    pub position: Option<Position>,
    pub hidden: Option<bool>,
    /// An archived plan is sold nowhere, and its subscribers carry on.
    pub archived: Option<bool>,
}

impl PlanEdit {
    pub fn apply(&self, plan: &Plan) -> Result<Plan, ApiError> {
        let price = self.price.unwrap_or(plan.terms.price);
        price.check_positive("price")?;
        if price.currency() != plan.terms.price.currency() {
            return Err(ApiError::field(
                "price",
                "must stay in its currency. Put another in other_prices",
            ));
        }
        let old = plan.benefits.clone();
        let benefits = Benefits {
            tier: self.tier.clone().unwrap_or(old.tier),
            rank: self.rank.map_or(old.rank, Rank::get),
            features: self.features.clone().unwrap_or(old.features),
            limits: self.limits.clone().unwrap_or(old.limits),
        };
        Ok(Plan {
            name: self.name.as_deref().unwrap_or(&plan.name).to_owned(),
            terms: Terms {
                price,
                grace_days: self.grace_days.map_or(plan.terms.grace_days, Days::get),
                ..plan.terms
            },
            benefits: benefits.checked(plan.terms.period)?,
            ..plan.clone()
        })
    }
}

impl Plan {
    /// Whether the subscribers of a provider's plan are on this one.
    pub fn is_mapped_to(&self, provider_plan: &Reference) -> bool {
        self.paypal_plan_ids.contains(provider_plan)
    }

    /// Of two plans, the greater gives a player their tier: by rank, and then by price a year.
    pub fn precedence(&self) -> (u32, i64) {
        let days = i64::from(self.terms.period.nominal_days());
        (
            self.benefits.rank,
            self.terms.price.minor_units() * 360 / days,
        )
    }

    /// Whether a player who has both gets no more than with one. Each subscription to one of the
    /// `separate_tiers` pays for a thing of its own.
    pub fn doubles(&self, other: &Self, separate_tiers: &[&str]) -> bool {
        let tier = &self.benefits.tier;
        self.product == other.product
            && *tier == other.benefits.tier
            && self.benefits.gives_a_tier()
            && !separate_tiers.contains(&&**tier)
    }

    /// Whether it may be sold to a player who is being charged for the `renewing` plans.
    pub fn check_not_doubled(
        &self,
        renewing: &[Self],
        separate_tiers: &[&str],
    ) -> Result<(), ApiError> {
        match renewing.iter().find(|it| self.doubles(it, separate_tiers)) {
            None => Ok(()),
            Some(Self { name, .. }) => Err(ApiError::new(
                ErrorCode::AlreadySubscribed,
                format!(
                    "A subscription to {name} already renews, and a second would be charged as well. Change its plan, or cancel it first."
                ),
            )),
        }
    }

    /// The PayPal plan that was mapped last. Checkouts go by [`Self::sale`].
    pub fn paypal_plan(&self) -> Result<&Reference, ApiError> {
        (self.paypal_plan_id.as_ref()).ok_or_else(|| {
            ApiError::field(
                "plan",
                "has no PayPal plan yet. Create one at PayPal, or map one",
            )
        })
    }

    pub fn with_paypal_plans(&self, paypal_plan_ids: Vec<Reference>) -> Self {
        Self {
            paypal_plan_id: paypal_plan_ids.last().cloned(),
            paypal_plan_ids,
            ..self.clone()
        }
    }
}

impl Benefits {
    /// A one-off purchase of the tier `free` is an item: it gives its features, and no tier.
    pub fn gives_a_tier(&self) -> bool {
        &*self.tier != FREE_TIER
    }

    fn checked(self, period: Period) -> Result<Self, ApiError> {
        if !self.gives_a_tier() && period != Period::Once {
            let problem = "must not be \"free\", the tier of players who have not paid";
            return Err(ApiError::field("tier", problem));
        }
        for (field, count) in [
            ("features", self.features.len()),
            ("limits", self.limits.len()),
        ] {
            if count > MAX_BENEFITS {
                return Err(ApiError::field(field, "must have at most 100 entries"));
            }
        }
        if self.limits.values().any(|&n| n > MAX_MINOR_UNITS as u64) {
            return Err(ApiError::field("limits", "must each be less than 2^53"));
        }
        Ok(self)
    }
}
