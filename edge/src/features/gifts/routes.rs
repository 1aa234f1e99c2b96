//! The routes, with who may call each.

use super::{batches, codes, redeeming};
use crate::kernel::http::routes;

routes! {
    /// Makes a batch of gift codes, and shows them this once.
    POST "/api/v1/admin/gift-codes" as "gift.issue"
        [SubscriptionsModify | LicensesWrite] => batches::issue;
    /// Lists the batches of gift codes.
    GET "/api/v1/admin/gift-batches" as "gift.list_batches"
        [SubscriptionsView | LicensesWrite] => batches::list;
    /// Shows a batch of gift codes.
    GET "/api/v1/admin/gift-batches/{gift_batch}" as "gift.view_batch"
        [SubscriptionsView | LicensesWrite] => batches::show;
    /// Revokes every code of a batch that is still unused.
    POST "/api/v1/admin/gift-batches/{gift_batch}/revoke" as "gift.revoke_batch"
        [SubscriptionsModify | LicensesWrite] => batches::revoke;
    /// Lists gift codes, with who redeemed each.
    GET "/api/v1/admin/gift-codes" as "gift.list"
        [SubscriptionsView | LicensesWrite] => codes::list;
    /// Revokes a code that is unused.
    POST "/api/v1/admin/gift-codes/{gift_code}/revoke" as "gift.revoke"
        [SubscriptionsModify | LicensesWrite] => codes::revoke;
    /// Ends what is left of a redeemed code's days. The code cannot be used again.
    POST "/api/v1/admin/gift-codes/{gift_code}/take-back" as "gift.take_back"
        [SubscriptionsModify | LicensesWrite] => redeeming::take_back;
    /// Redeems a gift code. Its days follow the time that the player has.
    POST "/api/v1/players/{player}/redemptions" as "gift.redeem"
        [Own | CheckoutsWrite] => redeeming::redeem;
}
