//! Who is calling, and what they may do.

mod allowlist;
mod caller;
mod enrolment;
mod identity;
mod key;
mod managers;
mod operator;
mod role;
mod rule;
mod session;
mod token;

pub use allowlist::{AllowlistEdit, AllowlistEntry, Matcher, NewAllowlistEntry};
pub use caller::{Actor, ActorKind, Caller, Credential, Level, Me};
pub use enrolment::{Enrolment, Import, ImportReport, ImportedOperator, Invitation};
pub use identity::{Identity, ProviderName};
pub use key::{ApiKey, IssuedKey, KEY_PREFIX, KeyWithMaker, NewKey, Rotation};
pub use managers::{AccessManager, AccessManagers, Removal};
pub use operator::{Grant, Membership, Operator, ScopeChange, SetLevel};
pub use role::{Role, ScopeCatalogue};
pub use rule::{Marker, Rule, Term};
pub use session::{
    ACTIVITY_STEP, Redemption, Session, SessionKind, SessionLimits, SessionsEnded, USER_IDLE,
    next_refresh_token,
};
pub use token::{AccessClaims, TokenClaims, TokenError};

// Released paths.
#[doc(hidden)]
pub use crate::email::Email;
#[doc(hidden)]
pub use crate::scope::Scope;
#[doc(hidden)]
pub use managers::{AccessManager as Keeper, AccessManagers as Keepers};
