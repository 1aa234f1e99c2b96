//! The allowlist: who may sign in as staff.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Identity, ProviderName};
use crate::api::{ApiError, Name, Reason, Text};
use crate::email::Email;
use crate::id::AllowlistId;
use crate::time::Timestamp;

/// Whom a row lets in. It has an `email` or a `subject`, and the others narrow it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Matcher {
    pub email: Option<Email>,
    pub subject: Option<Text<255>>,
    pub provider: Option<ProviderName>,
    pub issuer: Option<Text<500>>,
}

impl Matcher {
    /// The view `allowed_users` applies the same rule to each later request.
    pub fn matches(&self, identity: &Identity) -> bool {
        let names_them = (self.email.is_some() && self.email == identity.email)
            || self.subject.as_ref() == Some(&identity.subject);
        names_them
            && self
                .provider
                .as_ref()
                .is_none_or(|it| *it == identity.provider)
            && self
                .issuer
                .as_deref()
                .is_none_or(|it| it == identity.issuer)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct AllowlistEntry {
    pub id: AllowlistId,
    #[serde(flatten)]
    pub matcher: Matcher,
    pub note: Option<Name>,
    pub enabled: bool,
    /// The id of the actor who added it.
    pub created_by: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewAllowlistEntry {
    /// Give this or `subject`. It matches only an address that the provider has verified.
    pub email: Option<Email>,
    /// The provider's id for the person. Two providers can use the same one, so name the provider.
    pub subject: Option<Text<255>>,
    pub provider: Option<ProviderName>,
    pub issuer: Option<Text<500>>,
    pub note: Option<Name>,
}

impl NewAllowlistEntry {
    pub fn matcher(&self) -> Result<Matcher, ApiError> {
        if self.email.is_some() == self.subject.is_some() {
            return Err(ApiError::field(
                "email",
                "or subject must be given, and not both",
            ));
        }
        Ok(Matcher {
            email: self.email.clone(),
            subject: self.subject.clone(),
            provider: self.provider.clone(),
            issuer: self.issuer.clone(),
        })
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AllowlistEdit {
    pub enabled: bool,
    pub reason: Option<Reason>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::name;

    #[test]
    fn addresses_fold_ascii_case_and_nothing_else() {
        assert_eq!(&*name::<Email>(" Kim@Example.COM "), "kim@example.com");
        assert_ne!(&*name::<Email>("\u{212a}im@example.com"), "kim@example.com");
        for text in ["kim", "@example.com", "kim@", "a@b@c", "k m@example.com"] {
            assert!(Email::try_from(text.to_owned()).is_err(), "{text}");
        }
    }
}
