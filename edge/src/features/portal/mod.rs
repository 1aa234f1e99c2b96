//! The payer's page: the links that open it, and the routes that it, or an app's own page, works by.
//!
//! Owns `portal_links`.

mod links;
mod views;

use crate::kernel::http::routes;
use crate::kernel::jobs::Sweep;
use crate::kernel::offers::Erasure;
use crate::kernel::registry::Module;

routes! {
    /// Gives a link that opens the payer's page for one player, once, within ten minutes.
    POST "/api/v1/portal-sessions" as "portal.issue_link"
        [PlayersWrite] => links::issue;
    /// Opens such a link in the player's browser.
    GET "/portal" as "portal.open"
        [Public] => links::open;
    /// Shows what a player has, what they are charged next, and what they can buy.
    GET "/api/v1/players/{player}/billing" as "player.view_billing"
        [Own | CheckoutsWrite] => views::billing;
    /// Lists a player's payments, as they may see them.
    GET "/api/v1/players/{player}/payments" as "payment.list_own"
        [Own | CheckoutsWrite] => views::payments;
    /// Says what a player's own purchase would cost.
    POST reading "/api/v1/players/{player}/quotes" as "checkout.quote_own"
        [Own | CheckoutsWrite] => views::quote;
    /// Starts a checkout that comes back to the payer's page.
    POST "/api/v1/players/{player}/checkouts" as "checkout.start_own"
        [Own | CheckoutsWrite] => views::buy;
}

pub fn module() -> Module {
    Module::default()
        .offer_all(routes())
        .offer(Sweep(links::sweep))
        .offer(Erasure(links::erase))
}
