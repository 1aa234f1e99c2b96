//! Brands: the tenants of one install.

mod settings;

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, Name};
use crate::time::Timestamp;
pub use settings::{Settings, SettingsEdit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct BrandId(pub u32);

impl fmt::Display for BrandId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Brand {
    pub id: BrandId,
    pub code: Code,
    pub name: Name,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewBrand {
    pub code: Code,
    pub name: Name,
}
