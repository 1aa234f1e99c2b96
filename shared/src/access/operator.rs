//! People who sign in, and their grants.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Caller, Credential, Level, ProviderName};
use crate::api::{ApiError, Reason};
use crate::email::Email;
use crate::id::{BrandId, PlayerId, SessionId, UserId};
use crate::scope::Scope;
use crate::time::Timestamp;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Operator {
    pub id: UserId,
    /// With `subject`, who they are. Both are null for someone invited by e-mail, until their
    /// first sign-in.
    pub issuer: Option<String>,
    pub subject: Option<String>,
    pub provider: Option<ProviderName>,
    pub email: Option<Email>,
    pub name: Option<String>,
    pub level: Level,
    pub enabled: bool,
    /// Whether an enabled row of the allowlist matches them.
    pub allowlisted: bool,
    pub grants: Vec<Grant>,
    /// The only brands that they can reach. Null is all of them.
    pub brands: Option<BTreeSet<BrandId>>,
    pub created_at: Timestamp,
    pub last_sign_in_at: Option<Timestamp>,
    /// Set for a player's own account, which is no operator at all.
    #[serde(skip)]
    pub membership: Option<Membership>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Grant {
    pub scope: Scope,
    /// The id of the actor who gave it.
    pub granted_by: String,
    pub granted_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ScopeChange {
    pub scopes: BTreeSet<Scope>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SetLevel {
    pub level: Level,
    pub reason: Option<Reason>,
}

/// What makes a user a player's account.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct Membership {
    pub brand: BrandId,
    pub player: Option<PlayerId>,
    /// Whether the brand lets players sign in now.
    pub is_open: bool,
}

impl Operator {
    /// A member of staff with no scopes, of whom nothing is known yet.
    pub fn new(id: UserId, now: Timestamp) -> Self {
        Self {
            id,
            issuer: None,
            subject: None,
            provider: None,
            email: None,
            name: None,
            level: Level::Staff,
            enabled: true,
            allowlisted: true,
            grants: Vec::new(),
            brands: None,
            created_at: now,
            last_sign_in_at: None,
            membership: None,
        }
    }

    pub fn scopes(&self) -> BTreeSet<Scope> {
        self.grants.iter().map(|grant| grant.scope).collect()
    }

    /// The grants of someone below staff are kept, and open nothing.
    pub fn caller(&self, session: SessionId) -> Caller {
        Caller {
            credential: Credential::Session {
                id: session,
                user: self.id.clone(),
            },
            name: self
                .email
                .as_deref()
                .or(self.name.as_deref())
                // Nothing can be erased from the audit log, so a player's address stays out of it.
                .filter(|_| self.membership.is_none())
                .map(str::to_owned),
            level: self.level,
            brands: (self.membership.as_ref().map(|it| [it.brand].into())).or(self.brands.clone()),
            scopes: if self.level >= Level::Staff {
                self.scopes()
            } else {
                BTreeSet::new()
            },
        }
    }

    pub fn check_standing(&self) -> Result<(), ApiError> {
        if !self.enabled {
            Err(ApiError::forbidden("This account is disabled."))
        } else if let Some(membership) = &self.membership {
            match membership.is_open {
                true => Ok(()),
                false => Err(ApiError::forbidden("Players cannot sign in here.")),
            }
        } else if !self.allowlisted {
            Err(ApiError::forbidden("This account is not on the allowlist."))
        } else {
            Ok(())
        }
    }

    pub fn check_level_change(&self) -> Result<(), ApiError> {
        match self.membership {
            Some(_) => Err(ApiError::conflict(
                "A player's account cannot become staff. Invite them as an operator.",
            )),
            None => Ok(()),
        }
    }

    pub fn check_grant(&self) -> Result<(), ApiError> {
        if self.level < Level::Staff {
            return Err(ApiError::conflict("Only staff can be given scopes."));
        }
        Ok(())
    }

    /// A scope that they already hold keeps its first grant.
    pub fn granted(&self, scopes: &BTreeSet<Scope>, by: &str, now: Timestamp) -> Self {
        let mut after = self.clone();
        after
            .grants
            .extend(scopes.difference(&self.scopes()).map(|&scope| Grant {
                scope,
                granted_by: by.to_owned(),
                granted_at: now,
            }));
        after
    }

    pub fn revoked(&self, scopes: &BTreeSet<Scope>) -> Self {
        let mut after = self.clone();
        after.grants.retain(|grant| !scopes.contains(&grant.scope));
        after
    }

    /// The fields whose changes the audit log records.
    pub fn audited(&self) -> serde_json::Value {
        if self.membership.is_some() {
            return serde_json::json!({ "level": self.level, "enabled": self.enabled });
        }
        serde_json::json!({
            "issuer": self.issuer,
            "subject": self.subject,
            "email": self.email,
            "level": self.level,
            "enabled": self.enabled,
            "allowlisted": self.allowlisted,
            "scopes": self.scopes(),
            "brands": self.brands,
        })
    }
}
