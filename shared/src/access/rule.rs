//! Access rules. A rule is a list of terms, and any one of them lets a caller in.

use super::{Caller, Credential, Level};
use crate::api::{ApiError, ErrorCode};
use crate::macros::string_enum;
use crate::scope::Scope;

string_enum! {
    Marker {
        /// Needs no credential.
        Public = "public",
        /// Any good credential: a session, an API key or the master key.
        Authenticated = "authenticated",
        /// A person who is signed in.
        User = "user",
        /// The person that the route is about.
        Own = "self",
        Member = "member",
        Maintainer = "maintainer",
        Author = "author",
        Staff = "staff",
        Administrator = "administrator",
        Master = "master",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    Marker(Marker),
    Scope(Scope),
}

impl From<Marker> for Term {
    fn from(marker: Marker) -> Self {
        Self::Marker(marker)
    }
}

impl From<Scope> for Term {
    fn from(scope: Scope) -> Self {
        Self::Scope(scope)
    }
}

impl Term {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Marker(marker) => marker.as_str(),
            Self::Scope(scope) => scope.as_str(),
        }
    }

    pub fn scope(self) -> Option<Scope> {
        match self {
            Self::Marker(_) => None,
            Self::Scope(scope) => Some(scope),
        }
    }

    fn admits(self, caller: &Caller, relations: &[Marker]) -> bool {
        let marker = match self {
            Self::Scope(scope) => return caller.has(scope),
            Self::Marker(marker) => marker,
        };
        match marker {
            Marker::Public => true,
            Marker::Authenticated => caller.credential != Credential::None,
            Marker::User => caller.user().is_some(),
            Marker::Own | Marker::Member | Marker::Maintainer | Marker::Author => {
                caller.user().is_some() && relations.contains(&marker)
            }
            Marker::Staff => caller.level >= Level::Staff,
            Marker::Administrator => caller.level == Level::Administrator,
            Marker::Master => caller.credential == Credential::Master,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Rule(pub Vec<Term>);

impl Rule {
    pub fn is_public(&self) -> bool {
        self.0.contains(&Marker::Public.into())
    }

    pub fn has_any(&self, markers: &[Marker]) -> bool {
        markers
            .iter()
            .any(|&marker| self.0.contains(&marker.into()))
    }

    /// The first term that lets the caller in. `relations` says how the caller stands to the
    /// thing that the route is about: `self`, `member`, `maintainer`, `author`.
    pub fn check(&self, caller: &Caller, relations: &[Marker]) -> Result<Term, ApiError> {
        let mut terms = self.0.iter().copied();
        if let Some(term) = terms.find(|term| term.admits(caller, relations)) {
            return Ok(term);
        }
        if caller.credential == Credential::None {
            let message = "Sign in, or send a key as `Authorization: Bearer …`.";
            return Err(ApiError::new(ErrorCode::Unauthenticated, message));
        }
        Err(match self.0.iter().find_map(|term| term.scope()) {
            Some(scope) => ApiError::missing_scope(scope),
            None => ApiError::forbidden(match self.0.first() {
                Some(Term::Marker(Marker::Master)) => "This needs the master key.",
                Some(Term::Marker(Marker::Administrator)) => "This needs an administrator.",
                Some(Term::Marker(Marker::Staff)) => "This needs a member of staff.",
                Some(Term::Marker(Marker::User)) => "This needs a person who is signed in.",
                _ => "This is not yours to see or change.",
            }),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::id::BrandId;

    fn person(level: Level, scopes: &[Scope]) -> Caller {
        Caller {
            credential: Credential::Session {
                id: [1; 12].into(),
                user: [2; 12].into(),
            },
            name: None,
            level,
            scopes: scopes.iter().copied().collect(),
            brands: None,
        }
    }

    fn key() -> Caller {
        Caller {
            credential: Credential::Key {
                id: [3; 12].into(),
                brand: BrandId(1),
            },
            ..Caller::anonymous()
        }
    }

    #[test]
    fn each_marker_admits_exactly_these_callers() {
        let callers = [
            ("nobody", Caller::anonymous()),
            ("key", key()),
            ("user", person(Level::User, &[])),
            ("staff", person(Level::Staff, &[])),
            ("admin", person(Level::Administrator, &[])),
            ("master", Caller::master()),
        ];
        let admitted = |marker: Marker, relations: &[Marker]| {
            let rule = Rule(vec![marker.into()]);
            let admitted = callers
                .iter()
                .filter(|(_, caller)| rule.check(caller, relations).is_ok());
            admitted
                .map(|(name, _)| *name)
                .collect::<Vec<_>>()
                .join(" ")
        };
        for (marker, expected) in [
            (Marker::Public, "nobody key user staff admin master"),
            (Marker::Authenticated, "key user staff admin master"),
            (Marker::User, "user staff admin"),
            (Marker::Staff, "staff admin master"),
            (Marker::Administrator, "admin master"),
            (Marker::Master, "master"),
        ] {
            assert_eq!(admitted(marker, Marker::ALL), expected, "{marker}");
        }
        let relations = [
            Marker::Own,
            Marker::Member,
            Marker::Maintainer,
            Marker::Author,
        ];
        for marker in relations {
            let others: Vec<_> = relations.into_iter().filter(|r| *r != marker).collect();
            assert_eq!(admitted(marker, &[marker]), "user staff admin");
            assert_eq!(admitted(marker, &others), "");
        }
    }

    #[test]
    fn any_term_will_do_and_a_refusal_names_the_scope() {
        let rule = Rule(vec![Marker::Own.into(), Scope::SessionsRevoke.into()]);
        let holder = person(Level::Staff, &[Scope::SessionsRevoke]);
        let administrator = person(Level::Administrator, &[Scope::ScopesGrant]);
        assert_eq!(rule.check(&holder, &[]), Ok(Scope::SessionsRevoke.into()));
        assert_eq!(
            rule.check(&administrator, &[Marker::Own]),
            Ok(Marker::Own.into())
        );
        assert_eq!(
            rule.check(&administrator, &[]),
            Err(ApiError::missing_scope(Scope::SessionsRevoke))
        );
    }

    #[test]
    fn an_empty_rule_admits_nobody() {
        assert!(Rule(vec![]).check(&Caller::master(), &[]).is_err());
    }
}
