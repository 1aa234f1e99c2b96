//! The routes, with who may call each.

use super::{cases, evidence, responding};
use crate::kernel::http::routes;

routes! {
    /// Lists disputes: the open ones by deadline, and then the others, the latest first.
    GET "/api/v1/admin/disputes" as "dispute.list"
        [SubscriptionsView | DisputesRespond] => cases::list;
    /// Shows a dispute with its answers. One that is open is read afresh from the provider.
    GET "/api/v1/admin/disputes/{dispute}" as "dispute.view"
        [SubscriptionsView | DisputesRespond] => cases::show;
    /// Drafts evidence from the purchase, the player's logins and their earlier payments.
    GET audited "/api/v1/admin/disputes/{dispute}/draft" as "dispute.draft"
        [DisputesRespond] => evidence::draft;
    /// Sends evidence to the provider, once for each time that it asks.
    POST "/api/v1/admin/disputes/{dispute}/evidence" as SEND_EVIDENCE = "dispute.send_evidence"
        [DisputesRespond] => responding::send_evidence;
    /// Accepts the claim. The provider refunds the payer, and the dispute is lost.
    POST "/api/v1/admin/disputes/{dispute}/accept" as ACCEPT = "dispute.accept"
        [DisputesRespond] => responding::accept;
}
