//! Signing in. The worker is the provider's client for browsers and the desktop app alike, so the
//! provider's tokens never leave it.

mod admission;
mod first_link;
mod flow;
mod github;
mod login;
mod openid;
mod refresh;
mod routes;
mod tokens;

use flow::Flow;

use crate::kernel::registry::Module;

pub fn module() -> Module {
    Module::default().offer_all(routes::routes())
}
