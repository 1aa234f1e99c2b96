//! Ending all that a person can reach. A key outlives its maker's access, so each way of taking
//! that access away can also revoke their keys.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::{AllowlistEntry, ApiKey, Level, Operator, Session};
use crate::api::{ApiError, List, Reason};
use crate::id::{BrandId, KeyId};

/// All that lets one person in, or that they made and still works.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Reach {
    pub operator: Operator,
    pub sessions: Vec<Session>,
    /// The keys that they made or rotated, in any brand, and that still work.
    pub keys: Vec<ApiKey>,
    /// The rows of the allowlist that let them in, and nobody else who can still sign in.
    pub allowlist: Vec<AllowlistEntry>,
}

pub type KeyIds = List<KeyId, 500>;

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Leaving {
    /// Those of their keys that go on working. Every other is revoked.
    pub keep_keys: Option<KeyIds>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Disabling {
    /// Keys of their making to revoke as well.
    pub revoke_keys: Option<KeyIds>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "BrandLimit")]
pub struct Limiting {
    /// Null for every brand.
    #[serde(deserialize_with = "Option::deserialize")]
    pub brands: Option<List<BrandId, 100>>,
    /// Keys of their making to revoke as well.
    pub revoke_keys: Option<KeyIds>,
    pub reason: Option<Reason>,
}

/// Parts a person's working keys into those that `field` names, and the others.
pub fn part_keys(
    keys: Vec<ApiKey>,
    named: Option<&KeyIds>,
    field: &str,
) -> Result<(Vec<ApiKey>, Vec<ApiKey>), ApiError> {
    let named = || named.into_iter().flat_map(|it| it.iter());
    if let Some(id) = named().find(|&id| keys.iter().all(|key| key.id != *id)) {
        let problem = format!("names {id}, which is not a working key that this person made");
        return Err(ApiError::field(field, &problem));
    }
    Ok((keys.into_iter()).partition(|key| named().any(|id| *id == key.id)))
}

impl Operator {
    /// They keep their record, since the audit log names them by it.
    pub fn having_left(&self) -> Self {
        Self {
            enabled: false,
            level: self.level.min(Level::Staff),
            grants: Vec::new(),
            ..self.clone()
        }
    }
}
