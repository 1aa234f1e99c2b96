//! A caller whose credential has been checked.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Session;
use crate::api::ApiError;
use crate::email::Email;
use crate::id::{BrandId, KeyId, SessionId, UserId};
use crate::macros::string_enum;
use crate::scope::Scope;

string_enum! {
    /// Each level may do what those below it may.
    Level {
        Anonymous = "anonymous",
        User = "user",
        Staff = "staff",
        Administrator = "administrator",
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Credential {
    None,
    Master,
    Key { id: KeyId, brand: BrandId },
    Session { id: SessionId, user: UserId },
}

#[derive(Clone, Debug)]
pub struct Caller {
    pub credential: Credential,
    pub name: Option<String>,
    /// An API key has no level of its own: it is `Anonymous`, and has only its scopes.
    pub level: Level,
    pub scopes: BTreeSet<Scope>,
    /// The only brands that they can reach. `None` is all of them.
    pub brands: Option<BTreeSet<BrandId>>,
}

impl Caller {
    pub fn anonymous() -> Self {
        Self {
            credential: Credential::None,
            name: None,
            level: Level::Anonymous,
            scopes: BTreeSet::new(),
            brands: None,
        }
    }

    pub fn master() -> Self {
        Self {
            credential: Credential::Master,
            name: None,
            level: Level::Administrator,
            scopes: Scope::ALL.iter().copied().collect(),
            brands: None,
        }
    }

    pub fn has(&self, scope: Scope) -> bool {
        self.scopes.contains(&scope)
    }

    pub fn reaches(&self, brand: BrandId) -> bool {
        self.brands.as_ref().is_none_or(|own| own.contains(&brand))
    }

    /// Whose log shows a refusal. A brand that the caller cannot reach learns nothing of them.
    pub fn brand_to_audit(&self, named: BrandId) -> Option<BrandId> {
        match &self.brands {
            Some(own) if !own.contains(&named) => own.first().copied().filter(|_| own.len() == 1),
            _ => Some(named),
        }
    }

    pub fn user(&self) -> Option<&UserId> {
        match &self.credential {
            Credential::Session { user, .. } => Some(user),
            _ => None,
        }
    }

    pub fn actor(&self) -> Actor {
        let (kind, id) = match &self.credential {
            Credential::None => (ActorKind::Anonymous, "anonymous"),
            Credential::Master => (ActorKind::Master, "master"),
            Credential::Key { id, .. } => (ActorKind::Key, &**id),
            Credential::Session { user, .. } => (ActorKind::User, &**user),
        };
        Actor {
            kind,
            id: id.to_owned(),
            name: self.name.clone(),
            level: (kind != ActorKind::Key).then_some(self.level),
        }
    }
}

string_enum! {
    ActorKind {
        Anonymous = "anonymous",
        User = "user",
        Key = "api_key",
        Master = "master",
        System = "system",
    }
}

/// Who did something, as the audit log records it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Actor {
    #[serde(rename = "type")]
    pub kind: ActorKind,
    pub id: String,
    pub name: Option<String>,
    /// Null for an API key, and for Bursar itself.
    pub level: Option<Level>,
}

impl Actor {
    /// Bursar itself, in a job.
    pub fn system() -> Self {
        Self {
            kind: ActorKind::System,
            id: "system".into(),
            name: None,
            level: None,
        }
    }
}

/// The caller, as `GET /auth/me` shows them.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Me {
    #[serde(flatten)]
    pub actor: Actor,
    /// These four are null unless the caller is a person.
    pub email: Option<Email>,
    pub issuer: Option<String>,
    pub subject: Option<String>,
    pub session: Option<Session>,
    /// The one brand of an API key, or of a player's account.
    pub brand_id: Option<BrandId>,
    pub scopes: BTreeSet<Scope>,
    /// Whether this is a person with at least one grant. It opens nothing by itself.
    pub is_admin: bool,
    /// The operations that the caller may not use, by `operationId`, with the error each gives.
    pub refused_actions: BTreeMap<String, ApiError>,
}
