//! How a plan is offered: where it is listed, and whether it is sold at all.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{NewPlan, Period, Plan, PlanEdit};
use crate::api::{ApiError, Code, PageUrl, Text};
use crate::money::{Currency, Money};

/// What each payment for a plan puts into one of the player's wallets, such as 500 UNITS into `gems`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlanCredit {
    pub wallet: Code,
    pub amount: Money,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Offering {
    /// Plain text, for the payer.
    pub description: Option<Text<2000>>,
    pub image_url: Option<PageUrl>,
    pub credit: Option<PlanCredit>,
    /// What it costs in other currencies than that of `price`.
    pub other_prices: Vec<Money>,
    /// Plans are listed from the lowest to the highest, and then from the oldest.
    pub position: u32,
    /// It is left out of the public list, and a checkout that names it still sells it.
    pub hidden: bool,
    /// It is sold nowhere. Its subscribers carry on.
    pub archived: bool,
}

impl Offering {
    pub fn of(new: &NewPlan) -> Self {
        Self {
            description: new.description.clone(),
            image_url: new.image_url.clone(),
            credit: new.credit.clone(),
            other_prices: new.other_prices.as_deref().unwrap_or_default().to_vec(),
            position: new.position.map_or(0, |it| it.get()),
            hidden: new.hidden.unwrap_or(false),
            archived: false,
        }
    }

    pub fn edited(&self, edit: &PlanEdit) -> Self {
        Self {
            description: edit
                .description
                .as_ref()
                .unwrap_or(&self.description)
                .clone(),
            image_url: edit.image_url.as_ref().unwrap_or(&self.image_url).clone(),
            credit: edit.credit.as_ref().unwrap_or(&self.credit).clone(),
            other_prices: edit
                .other_prices
                .as_deref()
                .unwrap_or(&self.other_prices)
                .to_vec(),
            position: edit.position.map_or(self.position, |it| it.get()),
            hidden: edit.hidden.unwrap_or(self.hidden),
            archived: edit.archived.unwrap_or(self.archived),
        }
    }

    pub fn checked(self, plan: &Plan) -> Result<Self, ApiError> {
        if let Some(credit) = &self.credit {
            credit.amount.check_positive("credit.amount")?;
        }
        let mut currencies = vec![plan.terms.price.currency()];
        for price in &self.other_prices {
            price.check_payable("other_prices")?;
            if currencies.contains(&price.currency()) {
                return Err(ApiError::field(
                    "other_prices",
                    &format!("must not give {} a second price", price.currency().code()),
                ));
            }
            currencies.push(price.currency());
        }
        Ok(self)
    }

    /// The plan as a checkout in this currency sells it.
    pub fn priced_in(&self, mut plan: Plan, currency: Option<Currency>) -> Result<Plan, ApiError> {
        let all = || [&plan.terms.price].into_iter().chain(&self.other_prices);
        let Some(&price) = all().find(|it| currency.is_none_or(|wanted| it.currency() == wanted))
        else {
            let codes: Vec<_> = all().map(|it| it.currency().code()).collect();
            return Err(ApiError::field(
                "currency",
                &format!(
                    "must be one that {} has a price in: {}",
                    plan.code,
                    codes.join(", ")
                ),
            ));
        };
        plan.terms.price = price;
        Ok(plan)
    }

    /// For a request whose field `plan` names it.
    pub fn check_on_sale(&self) -> Result<(), ApiError> {
        match self.archived {
            true => Err(ApiError::field(
                "plan",
                "is archived, and is no longer sold",
            )),
            false => Ok(()),
        }
    }
}

/// What anyone may know of a plan that is on sale.
#[derive(Debug, Serialize, JsonSchema)]
pub struct PublicPlan {
    pub code: Code,
    pub name: String,
    pub description: Option<Text<2000>>,
    pub image_url: Option<PageUrl>,
    /// What each payment puts into a wallet.
    pub credit: Option<PlanCredit>,
    pub product: Code,
    pub tier: Code,
    pub price: Money,
    pub other_prices: Vec<Money>,
    pub period: Period,
    /// Free days before a PayPal subscription's first payment, for a player who has not had them.
    pub trial_days: u32,
    pub features: BTreeSet<Code>,
    pub limits: BTreeMap<Code, u64>,
}

impl PublicPlan {
    pub fn of(plan: Plan, offering: Offering) -> Self {
        Self {
            code: plan.code,
            name: plan.name,
            description: offering.description,
            image_url: offering.image_url,
            credit: offering.credit,
            product: plan.product,
            tier: plan.benefits.tier,
            price: plan.terms.price,
            other_prices: offering.other_prices,
            period: plan.terms.period,
            trial_days: plan.terms.trial_days,
            features: plan.benefits.features,
            limits: plan.benefits.limits,
        }
    }
}
