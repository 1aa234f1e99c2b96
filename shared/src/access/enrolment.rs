//! Makes someone an operator before they have signed in: the first operator, an invitation, or an
//! import from an older system.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AllowlistEntry, Level, Matcher, Operator};
use crate::api::{ApiError, Name, Reason, Text};
use crate::email::Email;
use crate::id::UserId;
use crate::scope::Scope;
use crate::time::Timestamp;

const MAX_IMPORTED: usize = 200;

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Invitation {
    pub email: Email,
    pub name: Option<Name>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Import {
    /// At most 200.
    pub operators: Vec<ImportedOperator>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ImportedOperator {
    pub email: Email,
    pub name: Option<Name>,
    /// With `subject`, ties the operator to one account. Without them, the first to sign in with
    /// this address, verified, becomes the operator.
    pub issuer: Option<Text<500>>,
    pub subject: Option<Text<255>>,
    /// Gives the 19 `admin.` scopes of the older system.
    #[serde(default)]
    pub is_admin: bool,
}

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct ImportReport {
    pub created: u32,
    pub updated: u32,
    pub unchanged: u32,
}

pub struct Enrolment {
    pub email: Email,
    name: Option<Name>,
    account: Option<(Text<500>, Text<255>)>,
    level: Level,
    scopes: BTreeSet<Scope>,
}

impl From<&Invitation> for Enrolment {
    fn from(invitation: &Invitation) -> Self {
        Self {
            email: invitation.email.clone(),
            name: invitation.name.clone(),
            account: None,
            level: Level::Staff,
            scopes: BTreeSet::new(),
        }
    }
}

impl Import {
    pub fn enrolments(&self) -> Result<Vec<Enrolment>, ApiError> {
        if !(1..=MAX_IMPORTED).contains(&self.operators.len()) {
            return Err(ApiError::field("operators", "must have 1 to 200 entries"));
        }
        let mut enrolments: Vec<Enrolment> = Vec::new();
        for (index, row) in self.operators.iter().enumerate() {
            let refuse =
                |field, problem| ApiError::field(&format!("operators[{index}].{field}"), problem);
            if row.issuer.is_some() != row.subject.is_some() {
                return Err(refuse("subject", "and issuer must be given together"));
            }
            let account = row.issuer.clone().zip(row.subject.clone());
            if enrolments.iter().any(|earlier| earlier.email == row.email) {
                return Err(refuse("email", "is in the list twice"));
            }
            if account.is_some() && enrolments.iter().any(|earlier| earlier.account == account) {
                return Err(refuse("subject", "is in the list twice"));
            }
            enrolments.push(Enrolment {
                email: row.email.clone(),
                name: row.name.clone(),
                account,
                level: Level::Staff,
                scopes: Scope::OF_IMPORTED_ADMINS
                    .into_iter()
                    .filter(|_| row.is_admin)
                    .collect(),
            });
        }
        Ok(enrolments)
    }
}

impl Enrolment {
    pub fn of_first_operator(email: Email) -> Self {
        Self {
            email,
            name: None,
            account: None,
            level: Level::Administrator,
            scopes: Scope::OF_FIRST_OPERATOR.into(),
        }
    }

    /// The row of the allowlist that lets them in.
    pub fn matcher(&self) -> Matcher {
        match self.account.clone() {
            Some((issuer, subject)) => Matcher {
                issuer: Some(issuer),
                subject: Some(subject),
                ..Matcher::default()
            },
            None => Matcher {
                email: Some(self.email.clone()),
                ..Matcher::default()
            },
        }
    }

    /// The operator that this is about, if they are already among `known`.
    pub fn find<'a>(&self, known: &'a [Operator]) -> Result<Option<&'a Operator>, ApiError> {
        let mut same = known.iter().filter(|operator| match &self.account {
            Some((issuer, subject)) => {
                operator.issuer.as_deref() == Some(issuer)
                    && operator.subject.as_deref() == Some(subject)
            }
            None => operator.email.as_ref() == Some(&self.email),
        });
        match (same.next(), same.next()) {
            (Some(_), Some(_)) => Err(ApiError::conflict(format!(
                "Several operators have the address {}. Give an issuer and a subject.",
                &*self.email
            ))),
            (found, _) => Ok(found),
        }
    }

    /// Whether someone meant to keep them out, by disabling or removing a row of the allowlist.
    /// A new row would undo that, which only the appointment of the first operator may.
    pub fn stays_shut_out(&self, found: Option<&Operator>, entries: &[AllowlistEntry]) -> bool {
        let subject = self.account.as_ref().map(|(_, subject)| subject);
        let names_them = |Matcher {
                              email,
                              subject: named,
                              ..
                          }: &Matcher| {
            email.as_ref() == Some(&self.email) || (subject.is_some() && named.as_ref() == subject)
        };
        let is_shut_out = match found {
            Some(operator) => !operator.allowlisted,
            None => entries
                .iter()
                .any(|it| !it.enabled && names_them(&it.matcher)),
        };
        is_shut_out && self.level < Level::Administrator
    }

    /// It only adds: nobody loses a level or a scope, and nobody who was disabled is enabled.
    pub fn apply(
        &self,
        found: Option<&Operator>,
        id: UserId,
        by: &str,
        now: Timestamp,
    ) -> Operator {
        let operator = found.cloned().unwrap_or_else(|| Operator {
            issuer: self.account.as_ref().map(|(issuer, _)| issuer.to_string()),
            subject: self
                .account
                .as_ref()
                .map(|(_, subject)| subject.to_string()),
            email: Some(self.email.clone()),
            name: self.name.as_ref().map(Name::to_string),
            ..Operator::new(id, now)
        });
        Operator {
            level: operator.level.max(self.level),
            ..operator.granted(&self.scopes, by, now)
        }
    }
}
