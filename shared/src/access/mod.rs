//! Who is calling, and what they may do.

mod caller;
mod rule;
mod scope;

pub use caller::{Actor, ActorKind, Caller, Credential, Level};
pub use rule::{Marker, Rule, Term};
pub use scope::Scope;
