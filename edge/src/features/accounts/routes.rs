//! The routes, with who may call each.

use super::{claim, own};
use crate::kernel::http::routes;

routes! {
    /// Shows which player the caller has signed in as.
    GET "/api/v1/account" as "account.view"
        [User] => own::show;
    /// Gives a claim token, if the caller's verified address is a player's.
    POST "/api/v1/account/claim-token" as "account.start_claim"
        [User] => claim::token;
    /// Lists the players that a claim token can claim.
    POST audited "/api/v1/account/claim/preview" as "account.preview_claim"
        [User] => claim::preview;
    /// Links the caller's account to one of them.
    POST "/api/v1/account/claim" as "account.claim"
        [User] => claim::claim;
    /// Shows what a player may see of themselves.
    GET "/api/v1/players/{player}" as "player.summary"
        [Own | PlayersWrite] => own::summary;
    /// Starts a checkout for the same plan.
    POST "/api/v1/players/{player}/subscriptions/{subscription}/renew" as "subscription.renew_own"
        [Own | CheckoutsWrite] => own::renew;
    /// Cancels a player's own subscription. What was paid for lasts.
    POST "/api/v1/players/{player}/subscriptions/{subscription}/cancel" as "subscription.cancel_own"
        [Own | SubscriptionsModify | CheckoutsWrite] => own::cancel;
}
