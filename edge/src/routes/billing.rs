//! The routes for selling, and for what providers report.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Scope::*;

use crate::billing::{self, decisions};
use crate::http::Route;
use crate::providers::{self, authorize};
use crate::{catalogue, checkouts, reconciliation, refunds, webhooks};

pub fn routes() -> Vec<Route> {
    routes! {
        /// Takes a delivery from PayPal, which must be signed.
        POST "/webhooks/paypal/{connection}" as "webhook.receive_paypal"
            [Public] => webhooks::receive_paypal;
        /// Takes a delivery from BTCPay, which must be signed.
        POST "/webhooks/btcpay/{connection}" as "webhook.receive_btcpay"
            [Public] => webhooks::receive_btcpay;
        /// Takes a hint from Zaprite, and reads the order that it names.
        POST "/webhooks/zaprite/{connection}" as "webhook.receive_zaprite"
            [Public] => webhooks::receive_zaprite;

        /// Says whether a player has paid, and for what.
        GET "/api/v1/entitlements/{player}" as "entitlement.view"
            [EntitlementsRead | SubscriptionsView] => billing::entitlement,
            preloading billing::entitlement_query;

        /// Starts a checkout, and gives the page to send the player to.
        POST "/api/v1/checkouts" as "checkout.start"
            [CheckoutsWrite] => checkouts::start;
        /// Lists the checkouts.
        GET "/api/v1/checkouts" as "checkout.list"
            [CheckoutsWrite | SubscriptionsView] => checkouts::list;
        /// Shows a checkout.
        GET "/api/v1/checkouts/{checkout}" as "checkout.view"
            [CheckoutsWrite | SubscriptionsView] => checkouts::show;
        /// Asks the provider how a checkout stands, without waiting for its webhook.
        POST "/api/v1/checkouts/{checkout}/check" as "checkout.check"
            [CheckoutsWrite | SubscriptionsModify] => checkouts::check;

        /// Shows revenue by day and subscriptions by tier.
        GET "/api/v1/admin/overview" as "overview.view"
            [SubscriptionsView] => billing::overview;

        /// Lists the connections to payment providers.
        GET "/api/v1/admin/providers" as "provider.list"
            [PaymentProvidersRead] => providers::list;
        /// Connects a PayPal account.
        POST "/api/v1/admin/providers/paypal" as "provider.connect_paypal"
            [Master] => providers::connect_paypal, noting providers::attempt;
        /// Connects a BTCPay store by its API key.
        POST "/api/v1/admin/providers/btcpay" as "provider.connect_btcpay"
            [Master] => providers::connect_btcpay, noting providers::attempt;
        /// Starts connecting a BTCPay store by its authorize page. An API key may only in a sandbox.
        POST "/api/v1/admin/providers/btcpay/authorize" as "provider.authorize_btcpay"
            [PaymentProvidersWrite] => authorize::start, noting providers::attempt;
        /// Where BTCPay's authorize page posts the key that was approved.
        POST "/api/v1/providers/btcpay/callback" as "provider.finish_btcpay"
            [Public] => authorize::callback;
        /// Connects a Zaprite organisation.
        POST "/api/v1/admin/providers/zaprite" as "provider.connect_zaprite"
            [Master] => providers::connect_zaprite, noting providers::attempt;
        /// Gives a connection new credentials. Its id and its webhook's address stay.
        POST "/api/v1/admin/providers/{provider}/reconnect" as "provider.reconnect"
            [Master] => providers::reconnect, noting providers::attempt;
        /// Erases a connection's credentials, and stops taking its deliveries.
        POST "/api/v1/admin/providers/{provider}/disconnect" as "provider.disconnect"
            [Master] => providers::disconnect, noting providers::attempt;
        /// Gives a BTCPay webhook a new secret, with no delivery lost.
        POST "/api/v1/admin/providers/{provider}/rotate-secret" as "provider.rotate_secret"
            [Master] => providers::rotate_secret, noting providers::attempt;

        /// Lists the products.
        GET "/api/v1/admin/products" as "product.list"
            [CatalogueRead] => catalogue::list_products;
        /// Creates a product.
        POST "/api/v1/admin/products" as "product.create"
            [ProductsWrite] => catalogue::create_product;
        /// Renames a product.
        PATCH "/api/v1/admin/products/{product}" as "product.edit"
            [ProductsWrite] => catalogue::edit_product;
        /// Lists the plans.
        GET "/api/v1/admin/plans" as "plan.list"
            [CatalogueRead] => catalogue::list_plans;
        /// Shows a plan.
        GET "/api/v1/admin/plans/{plan}" as "plan.view"
            [CatalogueRead] => catalogue::show_plan;
        /// Creates a plan, and retries the events that waited for it.
        POST "/api/v1/admin/plans" as "plan.create"
            [PoliciesWrite] => catalogue::create_plan;
        /// Changes a plan's name, grace or benefits.
        PATCH "/api/v1/admin/plans/{plan}" as "plan.edit"
            [PoliciesWrite] => catalogue::edit_plan;
        /// Maps a PayPal plan to this one, and retries the events that waited for it.
        POST "/api/v1/admin/plans/{plan}/paypal-plans" as "plan.map_paypal_plan"
            [PoliciesWrite] => catalogue::map_paypal_plan;
        /// Creates this plan at PayPal, and maps it.
        POST "/api/v1/admin/plans/{plan}/create-at-paypal" as "plan.create_at_paypal"
            [PoliciesWrite] => catalogue::create_at_paypal;
        /// Removes a PayPal plan from this one.
        DELETE "/api/v1/admin/plans/{plan}/paypal-plans/{paypal_plan}" as "plan.unmap_paypal_plan"
            [PoliciesWrite] => catalogue::unmap_paypal_plan;

        /// Lists the subscriptions.
        GET "/api/v1/admin/subscriptions" as "subscription.list"
            [SubscriptionsView] => billing::list_subscriptions;
        /// Shows a subscription, with its payments.
        GET "/api/v1/admin/subscriptions/{subscription}" as "subscription.view"
            [SubscriptionsView] => billing::show_subscription;
        /// Cancels a subscription, at PayPal too. What was paid for lasts.
        POST "/api/v1/admin/subscriptions/{subscription}/cancel" as "subscription.cancel"
            [SubscriptionsModify] => decisions::cancel;
        /// Moves a subscription to another plan, at PayPal too.
        POST "/api/v1/admin/subscriptions/{subscription}/plan" as "subscription.change_plan"
            [SubscriptionsModify] => decisions::change_plan;
        /// Compares a subscription with its provider now, and repairs what differs.
        POST "/api/v1/admin/subscriptions/{subscription}/reconcile" as "subscription.reconcile"
            [SubscriptionsModify] => reconciliation::reconcile_one;
        /// Imports PayPal subscriptions by id, from CSV or JSON.
        POST "/api/v1/admin/subscription-imports" as "subscription.import"
            [SubscriptionsModify] => billing::import::import;
        /// Gives a player a plan for nothing.
        POST "/api/v1/admin/grants" as "grant.issue"
            [SubscriptionsModify | LicensesWrite] => decisions::grant;
        /// Ends a grant at once.
        POST "/api/v1/admin/grants/{subscription}/revoke" as "grant.revoke"
            [SubscriptionsModify | LicensesWrite] => decisions::revoke_grant;
        /// Lists what reconciliation has found.
        GET "/api/v1/admin/differences" as "difference.list"
            [SubscriptionsView] => reconciliation::list_differences;

        /// Lists the payments.
        GET "/api/v1/admin/payments" as "payment.list"
            [SubscriptionsView] => billing::payments::list_payments;
        /// Exports the payments as CSV. Each page is audited.
        GET "/api/v1/admin/payment-export" as "payment.export"
            [SubscriptionsView] => billing::payments::export;
        /// Shows a payment, with its refunds.
        GET "/api/v1/admin/payments/{payment}" as "payment.view"
            [SubscriptionsView] => refunds::show_payment;
        /// Refunds a payment, in full or in part.
        POST "/api/v1/admin/payments/{payment}/refunds" as "refund.request"
            [SubscriptionsRefund] => refunds::request;
        /// Lists the refunds that were made through Bursar.
        GET "/api/v1/admin/refunds" as "refund.list"
            [SubscriptionsView | SubscriptionsRefund] => refunds::list;
        /// Records whether a refund whose status is unknown was made.
        POST "/api/v1/admin/refunds/{refund}/resolve" as "refund.resolve"
            [SubscriptionsRefund] => refunds::resolve;

        /// Lists the event log.
        GET "/api/v1/admin/webhooks" as "webhook.list"
            [WebhooksView] => webhooks::list;
        /// Groups the held events by their cause.
        GET "/api/v1/admin/webhooks/held" as "webhook.list_held_causes"
            [WebhooksView] => webhooks::held_causes;
        /// Shows an event, with its attempts and what it changed.
        GET "/api/v1/admin/webhooks/{webhook}" as "webhook.view"
            [WebhooksView] => webhooks::show;
        /// Shows an event as it was delivered, less its signature. The read is audited.
        GET "/api/v1/admin/webhooks/{webhook}/raw" as "webhook.view_raw"
            [WebhooksView] => webhooks::show_raw;
        /// Checks an event's signature again, without the time window, and applies it once.
        POST "/api/v1/admin/webhooks/{webhook}/replay" as "webhook.replay"
            [WebhooksReplay] => webhooks::replay;
        /// Stops waiting for a held event.
        POST "/api/v1/admin/webhooks/{webhook}/dismiss" as "webhook.dismiss"
            [WebhooksReplay] => webhooks::dismiss;
        /// Grants what a late, partly paid or mismatched invoice was for.
        POST "/api/v1/admin/webhooks/{webhook}/accept" as "webhook.accept"
            [SubscriptionsModify] => webhooks::accept;
    }
}
