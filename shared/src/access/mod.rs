//! Who is calling, and what they may do.

mod allowlist;
mod caller;
mod enrolment;
mod keepers;
mod key;
mod operator;
mod role;
mod rule;
mod scope;
mod session;
mod token;

pub use allowlist::{AllowlistEdit, AllowlistEntry, Email, Matcher, NewAllowlistEntry};
pub use caller::{Actor, ActorKind, Caller, Credential, Level, Me};
pub use enrolment::{Enrolment, Import, ImportReport, ImportedOperator, Invitation};
pub use keepers::{Keeper, Keepers, Removal};
pub use key::{ApiKey, IssuedKey, KEY_PREFIX, NewKey, Rotation};
pub use operator::{Grant, Operator, ScopeChange, SetLevel};
pub use role::{Role, ScopeCatalogue};
pub use rule::{Marker, Rule, Term};
pub use scope::Scope;
pub use session::{
    ACTIVITY_STEP, Redemption, Session, SessionKind, SessionLimits, SessionsEnded, USER_IDLE,
    next_refresh_token,
};
pub use token::{AccessClaims, TokenClaims, TokenError};
