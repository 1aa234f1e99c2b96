//! Agents, who bring players and earn commission on what those pay.
//!
//! Owns `agents`, `agent_logins`, `commissions`.

mod admin;
mod commission;
mod logs;
mod routes;
mod store;

use bursar_shared::audit::TargetKind;

use crate::kernel::offers::SearchSource;
use crate::kernel::registry::Module;

pub use commission::fix_commission;
pub use store::StoredAgent;

pub const AGENT: TargetKind = TargetKind::new("agent");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(commission::FOLLOWER)
        .offer(SearchSource {
            place: 30,
            listed_by: routes::AGENT_LIST,
            query: store::search,
        })
}
