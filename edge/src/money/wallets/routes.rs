//! The routes, with who may call each.

use super::{postings, views};
use crate::kernel::http::routes;

routes! {
    /// Lists a player's wallets.
    GET "/api/v1/admin/players/{player}/wallets" as "wallet.list"
        [PlayersView | WalletsWrite] => views::list;
    /// Adds money to a player's wallet, or takes some away.
    POST "/api/v1/admin/players/{player}/adjust" as "balance.adjust"
        [PlayersAdjustBalance] => postings::adjust;
    /// Credits a player's wallet, once for each reference.
    POST "/api/v1/players/{player}/credits" as "wallet.credit"
        [WalletsWrite] => postings::credit;
    /// Debits a player's wallet, once for each reference.
    POST "/api/v1/players/{player}/debits" as "wallet.debit"
        [WalletsWrite] => postings::debit;
    /// Lists the balance log.
    GET "/api/v1/admin/ledger" as "ledger.list"
        [PlayersView | WalletsWrite] => views::list_entries;
}
