//! Who a sign-in provider says that someone is, and which operator that makes them.

use super::Operator;
use crate::api::Text;
use crate::email::Email;
use crate::id::UserId;
use crate::macros::checked_string;
use crate::time::Timestamp;

checked_string! {
    /// `google`, `github`, or the owner's own name for an OpenID provider.
    ProviderName,
    accepts: |text| {
        let is_plain = text.bytes().all(|b| b.is_ascii_lowercase() || b.is_ascii_digit());
        is_plain && (1..=32).contains(&text.len())
    },
    otherwise: "must be 1 to 32 lower-case letters or digits",
    schema: { "pattern": "^[a-z0-9]{1,32}$" },
}

/// Who a provider says has signed in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    pub provider: ProviderName,
    pub issuer: String,
    pub subject: Text<255>,
    /// Only an address that the provider vouches for.
    pub email: Option<Email>,
    pub name: Option<Text<200>>,
}

impl Identity {
    /// The operator that this is: by issuer and subject, or else someone invited by this address
    /// who has yet to sign in. An address never leads to an account that is in use.
    pub fn find<'a>(&self, known: &'a [Operator]) -> Option<&'a Operator> {
        let is_same = |operator: &&Operator| {
            operator.issuer.as_ref() == Some(&self.issuer)
                && operator.subject.as_deref() == Some(&self.subject)
        };
        let is_invited = |operator: &&Operator| {
            operator.subject.is_none() && self.email.is_some() && operator.email == self.email
        };
        known
            .iter()
            .find(is_same)
            .or_else(|| known.iter().find(is_invited))
    }

    /// The operator as they are after this sign-in.
    pub fn signed_in(
        &self,
        found: Option<&Operator>,
        allowlisted: bool,
        id: UserId,
        now: Timestamp,
    ) -> Operator {
        let before = found.cloned().unwrap_or_else(|| Operator::new(id, now));
        Operator {
            issuer: Some(self.issuer.clone()),
            subject: Some(self.subject.to_string()),
            provider: Some(self.provider.clone()),
            email: self.email.clone(),
            // The name that they were invited by is the one that their colleagues know.
            name: (before.name.clone()).or(self.name.as_ref().map(Text::to_string)),
            allowlisted,
            last_sign_in_at: Some(now),
            ..before
        }
    }
}
