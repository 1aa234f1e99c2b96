//! From a request to a handler and back. Nothing here knows about any one route.
//!
//! Owns `idempotency_keys`.

mod audited;
mod call;
mod change;
mod dispatch;
mod extract;
mod idempotency;
mod openapi;
mod query;
mod reply;
mod request;
mod route;
mod staleness;
mod table;

pub use audited::{Committed, Created, Disclosed};
pub use call::{Ability, Call, Install, Tenant};
pub use change::Change;
pub use dispatch::{Admission, Gate, SignedIn, dispatch};
pub use extract::{ChosenBrand, FileBody, Json, Path, Preloaded, Query, RawBody};
pub use idempotency::module;
pub use openapi::description;
pub use reply::{Download, Html, PlainText, Redirect, Reply};
pub use request::Incoming;
pub use route::{BrandUse, Route};
pub use table::kind;
pub(crate) use table::routes;
