//! Who is calling and whether they may: the gate, and the records that it goes by.
//!
//! Owns `users`, `grants`, `allowlist`, `roster`, `sessions`, `refresh_tokens`, `api_keys`.

pub mod allowlist;
pub mod cookies;
mod credential;
pub mod enrolment;
pub mod failures;
mod gate;
mod keys;
pub mod made_keys;
mod me;
mod operators;
pub mod player_users;
pub mod roster;
mod routes;
pub mod sessions;
pub mod visits;

use bursar_shared::audit::TargetKind;
use bursar_shared::time::Span;

use crate::kernel::jobs::{Sweep, job};
use crate::kernel::offers::{Erasure, SearchSource};
use crate::kernel::registry::Module;

pub use credential::Presented;
pub use gate::{AccessGate, Relations, admit, readmit};

pub const USER: TargetKind = TargetKind::new("user");
pub const SESSION: TargetKind = TargetKind::new("session");
pub const IDENTITY: TargetKind = TargetKind::new("identity");
pub const ALLOWLIST_ENTRY: TargetKind = TargetKind::new("allowlist_entry");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(
            job!(
                "appoint_first_operator",
                Local,
                enrolment::ensure_first_operator
            )
            .once_in(Span::hours(1)),
        )
        .offer(Sweep(sessions::sweep))
        .offer(Sweep(sessions::sweep_refresh_tokens))
        .offer(Erasure(player_users::erase_sessions))
        .offer(Erasure(player_users::erase))
        .offer(SearchSource {
            place: 90,
            listed_by: routes::KEY_LIST,
            query: keys::search,
        })
        .offer(SearchSource {
            place: 100,
            listed_by: routes::OPERATOR_LIST,
            query: operators::search,
        })
}
