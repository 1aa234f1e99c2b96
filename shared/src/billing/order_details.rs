//! What the app said at a checkout, which comes back with each of its payments.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Bounded};
use crate::catalogue::{Period, Plan};
use crate::money::Money;

const MOST_KEYS: usize = 20;
const LONGEST_KEY: usize = 40;
const LONGEST_VALUE: usize = 500;

pub type Quantity = Bounded<1, 1000>;
pub type Metadata = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct OrderDetails {
    /// How many of the item were bought. Present only if that is more than one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quantity: Option<u32>,
    /// As the app gave it to the checkout. Present only if it gave any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub metadata: Option<Metadata>,
}

impl OrderDetails {
    pub fn new(quantity: Option<Quantity>, metadata: Option<&Metadata>) -> Result<Self, ApiError> {
        let fits = |text: &str, most| text.chars().count() <= most && !text.contains('\0');
        let is_within_limits = |it: &Metadata| {
            it.len() <= MOST_KEYS
                && it
                    .iter()
                    .all(|(key, value)| fits(key, LONGEST_KEY) && fits(value, LONGEST_VALUE))
        };
        if !metadata.is_none_or(is_within_limits) {
            let problem = format!(
                "must have at most {MOST_KEYS} keys of {LONGEST_KEY} characters, with values of {LONGEST_VALUE}, and no NUL"
            );
            return Err(ApiError::field("metadata", &problem));
        }
        Ok(Self {
            quantity: quantity.map(Quantity::get).filter(|&it| it > 1),
            metadata: metadata.filter(|it| !it.is_empty()).cloned(),
        })
    }

    pub fn unless_empty(&self) -> Option<&Self> {
        (*self != Self::default()).then_some(self)
    }

    /// The plan as this order sells it, at the price of the whole quantity.
    pub fn sold_as(&self, mut plan: Plan) -> Result<Plan, ApiError> {
        let Some(quantity) = self.quantity else {
            return Ok(plan);
        };
        if plan.terms.period != Period::Once || plan.benefits.gives_a_tier() {
            return Err(ApiError::field(
                "quantity",
                "must be 1, since this plan is not an item",
            ));
        }
        let price = plan.terms.price;
        plan.terms.price = (price.minor_units().checked_mul(quantity.into()))
            .and_then(|total| Money::new(total, price.currency()).ok())
            .ok_or_else(|| ApiError::field("quantity", "makes the price too large"))?;
        plan.name = format!("{quantity} × {}", plan.name);
        Ok(plan)
    }
}
