//! The routes, with who may call each.

use super::{decisions, entitlement, entitlements, overview, payments, subscriptions, timeline};
use crate::kernel::http::routes;

routes! {
    /// Says whether a player has paid, and for what.
    GET "/api/v1/entitlements/{player}" as "entitlement.view"
        [EntitlementsRead | SubscriptionsView] => entitlement::entitlement,
        preloading entitlement::entitlement_query;
    /// Gives a player's entitlement as a signed token, which can be checked without asking Bursar.
    GET "/api/v1/entitlements/{player}/token" as "entitlement.issue_token"
        [EntitlementsRead] => entitlement::token,
        preloading entitlement::entitlement_query;
    /// Gives the entitlements of up to 500 players.
    POST reading "/api/v1/entitlement-batches" as "entitlement.view_batch"
        [EntitlementsRead | SubscriptionsView] => entitlements::batch,
        preloading entitlements::batch_query;
    /// Lists the entitlements in the order in which they last changed.
    GET "/api/v1/entitlements" as "entitlement.list"
        [EntitlementsRead | SubscriptionsView] => entitlements::changes;
    /// Shows revenue by day and subscriptions by tier.
    GET "/api/v1/admin/overview" as "overview.view"
        [SubscriptionsView] => overview::overview;
    /// Lists the subscriptions.
    GET "/api/v1/admin/subscriptions" as SUBSCRIPTION_LIST = "subscription.list"
        [SubscriptionsView | CheckoutsWrite] => subscriptions::list_subscriptions;
    /// Shows a subscription, with its payments.
    GET "/api/v1/admin/subscriptions/{subscription}" as "subscription.view"
        [SubscriptionsView | CheckoutsWrite] => subscriptions::show_subscription;
    /// Gives a player a plan for nothing.
    POST "/api/v1/admin/grants" as "grant.issue"
        [SubscriptionsModify | LicensesWrite] => decisions::grant;
    /// Ends a grant at once.
    POST "/api/v1/admin/grants/{subscription}/revoke" as GRANT_REVOKE = "grant.revoke"
        [SubscriptionsModify | LicensesWrite] => decisions::revoke_grant;
    /// Lists the payments.
    GET "/api/v1/admin/payments" as PAYMENT_LIST = "payment.list"
        [SubscriptionsView | CheckoutsWrite] => payments::list_payments;
    /// Makes a payment that its subscription's terms do not explain buy one period.
    POST "/api/v1/admin/payments/{payment}/explain" as "payment.explain"
        [SubscriptionsModify] => decisions::explain_payment;
    /// Shows which payment, grant or trial gave a player which days.
    GET "/api/v1/admin/players/{player}/timeline" as "player.view_timeline"
        [SubscriptionsView] => timeline::timeline;
    /// Exports the payments as CSV. Each page is audited.
    GET audited "/api/v1/admin/payment-export" as "payment.export"
        [SubscriptionsView] => payments::export;
}
