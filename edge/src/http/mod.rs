//! From a request to a handler and back. Nothing here knows about any one route.

mod call;
mod dispatch;
mod extract;
mod mutate;
mod openapi;
mod reply;
mod request;
mod route;

pub use call::{Call, Tenant};
pub use dispatch::{dispatch, routes};
pub use extract::{FileBody, Json, Path, Preloaded, Query, RawBody};
pub use mutate::{Change, sweep_idempotency_keys};
pub use openapi::serve_description;
pub use reply::{Created, Download, PlainText, Redirect, Reply};
pub use request::Incoming;
pub use route::{BrandUse, Route};
