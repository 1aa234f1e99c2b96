//! What a brand sells: products, and the plans that price them.

mod mapping;
mod offer;
mod period;
mod plan;
mod schedule;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, Name};
use crate::id::ProductId;
use crate::time::Timestamp;

pub use mapping::{MappedPlan, Mapping, MappingView, Sale};
pub use offer::{Offering, PlanCredit, PublicPlan};
pub use period::Period;
pub use plan::{Benefits, FREE_TIER, NewPlan, Plan, PlanEdit, Terms};
pub use schedule::{Cycle, Introduction, Schedule};

// Released paths.
#[doc(hidden)]
pub use crate::paypal::MapPayPalPlan;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Product {
    pub id: ProductId,
    pub code: Code,
    pub name: Name,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewProduct {
    pub code: Code,
    pub name: Name,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ProductEdit {
    pub name: Name,
}
