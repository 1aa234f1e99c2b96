//! API keys.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Caller, Credential, Level, Role};
use crate::api::{ApiError, Bounded, ErrorCode, Name, Reason};
use crate::crypto::Secret;
use crate::id::{BrandId, KeyId};
use crate::scope::Scope;
use crate::time::{Span, Timestamp};

pub const KEY_PREFIX: &str = "bursar_key_";

/// How much of the random part is kept in the clear, to tell keys apart.
const SHOWN_DIGITS: usize = 8;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ApiKey {
    pub id: KeyId,
    pub brand_id: BrandId,
    pub name: Name,
    /// The start of the token.
    pub prefix: String,
    pub role: Role,
    pub extra_scopes: BTreeSet<Scope>,
    /// The id of the actor who made it.
    pub created_by: String,
    pub created_at: Timestamp,
    pub expires_at: Option<Timestamp>,
    pub revoked_at: Option<Timestamp>,
    /// The key that took its place when it was rotated.
    pub replaced_by: Option<KeyId>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct KeyWithMaker {
    #[serde(flatten)]
    pub key: ApiKey,
    /// The address or name of whoever made it. Null for the master key.
    pub maker: Option<String>,
    /// Its maker can no longer reach this brand, and may still have the token.
    pub maker_has_left: bool,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct IssuedKey {
    #[serde(flatten)]
    pub key: ApiKey,
    /// Shown this once. Bursar keeps only its hash.
    pub token: Secret,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewKey {
    pub name: Name,
    pub role: Role,
    pub extra_scopes: Option<BTreeSet<Scope>>,
    pub expires_at: Option<Timestamp>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rotation {
    /// How long the old key goes on working, up to a week. By default it stops at once.
    pub overlap_minutes: Option<Bounded<0, 10_080>>,
    pub reason: Option<Reason>,
}

impl NewKey {
    pub fn issue(
        &self,
        maker: &Caller,
        brand_id: BrandId,
        (id, random): (KeyId, [u8; 32]),
        now: Timestamp,
    ) -> Result<IssuedKey, ApiError> {
        let token = Secret::token(KEY_PREFIX, random);
        let key = ApiKey {
            id,
            brand_id,
            name: self.name.clone(),
            prefix: token.expose()[..KEY_PREFIX.len() + SHOWN_DIGITS].to_owned(),
            role: self.role,
            extra_scopes: self.extra_scopes.clone().unwrap_or_default(),
            created_by: maker.actor().id,
            created_at: now,
            expires_at: self.expires_at,
            revoked_at: None,
            replaced_by: None,
        };
        if let Some(scope) = key.extra_scopes.iter().find(|it| !it.is_allowed_on_keys()) {
            let problem = format!("must not hold {scope}, which only a person can have");
            return Err(ApiError::field("extra_scopes", &problem));
        }
        if key.expires_at.is_some_and(|at| at <= now) {
            return Err(ApiError::field("expires_at", "must be in the future"));
        }
        key.check_maker(maker)?;
        Ok(IssuedKey { key, token })
    }
}

impl ApiKey {
    fn scopes(&self) -> BTreeSet<Scope> {
        self.role
            .scopes()
            .iter()
            .chain(&self.extra_scopes)
            .copied()
            .collect()
    }

    pub fn caller(&self) -> Caller {
        Caller {
            brands: Some([self.brand_id].into()),
            credential: Credential::Key {
                id: self.id.clone(),
                brand: self.brand_id,
            },
            name: Some(self.name.to_string()),
            level: Level::Anonymous,
            scopes: self.scopes(),
        }
    }

    pub fn check_usable(&self, now: Timestamp) -> Result<(), ApiError> {
        let message = match (self.revoked_at, self.expires_at) {
            (Some(_), _) => "This key has been revoked.",
            (_, Some(expires_at)) if expires_at <= now => "This key has expired.",
            _ => return Ok(()),
        };
        Err(ApiError::new(ErrorCode::Unauthenticated, message))
    }

    /// Nobody is handed a token that is stronger than they are.
    fn check_maker(&self, maker: &Caller) -> Result<(), ApiError> {
        // All staff may read alerts.
        let may = |it| maker.has(it) || (it == Scope::AlertsRead && maker.level >= Level::Staff);
        match self.scopes().into_iter().find(|&scope| !may(scope)) {
            Some(scope) => Err(ApiError::missing_scope(scope)
                .saying(format!("The key would have {scope}, which you do not."))),
            None => Ok(()),
        }
    }

    pub fn check_revoke(&self, now: Timestamp) -> Result<(), ApiError> {
        self.check_usable(now)
            .map_err(|it| ApiError::conflict(it.to_string()))
    }

    pub fn check_rotate(&self, maker: &Caller, now: Timestamp) -> Result<(), ApiError> {
        self.check_revoke(now)?;
        if self.replaced_by.is_some() {
            return Err(ApiError::conflict("This key has already been rotated."));
        }
        self.check_maker(maker)
    }

    /// This key as it is after the rotation, and its replacement.
    pub fn rotate(
        &self,
        rotation: &Rotation,
        maker: &Caller,
        fresh: (KeyId, [u8; 32]),
        now: Timestamp,
    ) -> Result<(Self, IssuedKey), ApiError> {
        self.check_rotate(maker, now)?;
        let same = NewKey {
            name: self.name.clone(),
            role: self.role,
            extra_scopes: Some(self.extra_scopes.clone()),
            expires_at: self.expires_at,
        };
        let issued = same.issue(maker, self.brand_id, fresh, now)?;
        let overlap_end = now + Span::minutes(rotation.overlap_minutes.map_or(0, Bounded::get));
        let old = Self {
            expires_at: Some(
                self.expires_at
                    .map_or(overlap_end, |at| at.min(overlap_end)),
            ),
            replaced_by: Some(issued.key.id.clone()),
            ..self.clone()
        };
        Ok((old, issued))
    }
}
