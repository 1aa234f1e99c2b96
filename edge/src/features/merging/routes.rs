//! The routes, with who may call each.

use super::assets;
use crate::kernel::http::routes;

routes! {
    /// Moves balances, regions and subscriptions to another player, or previews that.
    POST "/api/v1/admin/players/{player}/transfer" as "player.transfer_assets"
        [PlayersTransferAssets] => assets::transfer;
    /// Moves all that a player has to another and closes the account, or previews that.
    POST "/api/v1/admin/players/{player}/merge" as PLAYER_MERGE = "player.merge"
        [PlayersTransferAssets] => assets::merge;
}
