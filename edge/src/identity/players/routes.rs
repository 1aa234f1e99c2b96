//! The routes, with who may call each.

use super::{profiles, standing, views};
use crate::kernel::http::routes;

routes! {
    /// Lists the players, or searches them.
    GET "/api/v1/admin/players" as PLAYER_LIST = "player.list"
        [PlayersView] => views::list;
    /// Creates a player. A payment also does, on first sight.
    POST "/api/v1/admin/players" as "player.create"
        [PlayersWrite] => profiles::create;
    /// Changes a player's name, contact details or level.
    PATCH "/api/v1/admin/players/{player}" as PLAYER_EDIT = "player.edit"
        [PlayersWrite] => profiles::edit;
    /// Creates or updates up to 200 players, with a result for each.
    POST "/api/v1/player-batches" as "player.put_batch"
        [PlayersWrite] => profiles::put_batch;
    /// Creates or updates players from CSV or JSON.
    POST "/api/v1/admin/player-imports" as "player.import"
        [PlayersWrite] => profiles::import;
    /// Lists what was done to a player.
    GET "/api/v1/admin/players/{player}/history" as "player.history"
        [PlayersView] => views::history;
    /// Suspends a player, from the game or from the whole platform.
    POST "/api/v1/admin/players/{player}/suspend" as PLAYER_SUSPEND = "player.suspend"
        [PlayersSuspend] => standing::suspend;
    /// Lifts a suspension.
    POST "/api/v1/admin/players/{player}/unsuspend" as PLAYER_UNSUSPEND = "player.unsuspend"
        [PlayersSuspend] => standing::unsuspend;
    /// Adjusts a player's personal or faction reputation.
    POST "/api/v1/admin/players/{player}/reputation"
        as PLAYER_ADJUST_REPUTATION = "player.adjust_reputation"
        [PlayersAdjustRep] => standing::adjust_reputation;
    /// Tells the app to reset a player's password.
    POST "/api/v1/admin/players/{player}/reset-password"
        as PLAYER_RESET_PASSWORD = "player.reset_password"
        [PlayersManage] => standing::reset_password;
    /// Hides a player from all but staff.
    POST "/api/v1/admin/players/{player}/delete" as PLAYER_DELETE = "player.delete"
        [PlayersManage] => standing::delete;
    /// Brings a deleted player back.
    POST "/api/v1/admin/players/{player}/restore" as PLAYER_RESTORE = "player.restore"
        [PlayersManage] => standing::restore;
}
