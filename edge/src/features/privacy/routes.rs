//! The routes, with who may call each.

use super::{erasure, export};
use crate::kernel::http::routes;

routes! {
    /// Erases a player's personal data, for good.
    POST "/api/v1/admin/players/{player}/erase" as PLAYER_ERASE = "player.erase"
        [PlayersPrivacy] => erasure::erase;
    /// Exports all that Bursar holds about a player. Each page is audited.
    GET audited "/api/v1/admin/players/{player}/export" as "player.export"
        [PlayersPrivacy] => export::export;
}
