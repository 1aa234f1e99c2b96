//! Players' records and standing.
//!
//! Owns `players`, `player_tags`.

mod profiles;
mod routes;
mod standing;
mod store;
mod views;

use bursar_shared::audit::TargetKind;

use crate::kernel::jobs::job;
use crate::kernel::offers::{EncryptedColumn, Erasure, SearchSource};
use crate::kernel::registry::Module;

pub use routes::{
    PLAYER_ADJUST_REPUTATION, PLAYER_DELETE, PLAYER_EDIT, PLAYER_LIST, PLAYER_RESET_PASSWORD,
    PLAYER_RESTORE, PLAYER_SUSPEND, PLAYER_UNSUSPEND,
};
pub use store::{
    Obligation, Regrading, StoredPlayer, ensure, note_logins, note_new_agent, pass_on_merges,
    save_grades,
};

pub const PLAYER: TargetKind = TargetKind::new("player");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("end_suspensions", Local, standing::end_suspensions))
        .offer(EncryptedColumn {
            table: "players",
            column: "contact",
            identity: "'player:' || brand_id || ':' || id",
        })
        .offer(Erasure(store::erase))
        .offer(store::export())
        .offer(SearchSource {
            place: 10,
            listed_by: routes::PLAYER_LIST,
            query: views::search,
        })
}
