//! Every route, with who may call it. This table drives the router, the OpenAPI description, the
//! names of actions in the audit log, and the tests of access.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Rule;
use bursar_shared::access::Scope::*;

use crate::access::{allowlist, enrolment, keys, me, operators, sessions};
use crate::audit::review;
use crate::billing::decisions;
use crate::http::{self, Route};
use crate::notifications::{deliveries, endpoints};
use crate::providers::authorize;
use crate::{
    alerts, audit, billing, brands, catalogue, checkouts, players, providers, reconciliation,
    refunds, search, sign_in, status, webhooks,
};

/// Any one of the terms in brackets lets a caller in.
macro_rules! routes {
    ($(
        #[doc = $summary:literal]
        $method:ident $path:literal as $action:literal
        [$($term:ident)|+] => $handler:path $(, $option:ident $value:path)?;
    )*) => {
        vec![$(
            Route::new(
                (stringify!($method), $path),
                ($action, $summary),
                Rule(vec![$($term.into()),+]),
                $handler,
            )$(.$option($value))?
        ),*]
    };
}

pub fn table() -> Vec<Route> {
    routes! {
        /// Says that the worker is alive.
        GET "/health" as "status.health"
            [Public] => status::health;
        /// Checks the database, its triggers and the jobs. 503 when one is not in order.
        GET "/ready" as "status.ready"
            [Public] => status::ready;
        /// This description.
        GET "/openapi.json" as "status.openapi"
            [Public] => http::serve_description;
        /// Says whether this is a sandbox, and how one signs in.
        GET "/api/v1/status" as "status.view"
            [Public] => status::show;
        /// The keys that access tokens are signed with.
        GET "/.well-known/jwks.json" as "auth.keys"
            [Public] => me::token_keys;

        /// Starts a sign-in, for a browser or a desktop app.
        GET "/api/v1/auth/login/{provider}" as "auth.start"
            [Public] => sign_in::login;
        /// Where the provider sends the browser back to.
        GET "/api/v1/auth/callback/{provider}" as "auth.sign_in"
            [Public] => sign_in::callback;
        /// Trades a desktop app's code for its tokens.
        POST "/api/v1/auth/token" as "auth.exchange_code"
            [Public] => sign_in::exchange_code;
        /// Trades a refresh token for new tokens.
        POST "/api/v1/auth/refresh" as "auth.refresh"
            [Public] => sign_in::refresh;
        /// Shows who is calling, and what they may do.
        GET "/api/v1/auth/me" as "auth.me"
            [Authenticated] => me::show;
        /// Ends this session.
        POST "/api/v1/auth/logout" as "auth.sign_out"
            [User] => sessions::sign_out;

        /// Lists a person's open sessions.
        GET "/api/v1/users/{user}/sessions" as "session.list"
            [Own | OperatorsView | SessionsRevoke | Administrator] => sessions::list;
        /// Ends one of them.
        POST "/api/v1/users/{user}/sessions/{session}/revoke" as "session.revoke"
            [Own | SessionsRevoke | Administrator] => sessions::revoke;
        /// Signs a person out everywhere.
        POST "/api/v1/users/{user}/sign-out" as "session.revoke_all"
            [Own | SessionsRevoke | Administrator] => sessions::revoke_all;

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

        /// Finds anything by its id, among the things that the caller may list.
        GET "/api/v1/admin/search" as "search.run"
            [Staff] => search::search;
        /// Shows revenue by day and subscriptions by tier.
        GET "/api/v1/admin/overview" as "overview.view"
            [SubscriptionsView] => billing::overview;
        /// Lists what needs a person now.
        GET "/api/v1/admin/alerts" as "alert.list"
            [Staff] => alerts::list;
        /// Shows how the jobs last ran, and the counters.
        GET "/api/v1/admin/diagnostics" as "status.diagnostics"
            [Staff] => status::diagnostics;

        /// Lists the brands.
        GET "/api/v1/admin/brands" as "brand.list"
            [Staff] => brands::list;
        /// Creates a brand.
        POST "/api/v1/admin/brands" as "brand.create"
            [BrandsManage] => brands::create;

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

        /// Lists the players.
        GET "/api/v1/admin/players" as "player.list"
            [PlayersView] => players::list;
        /// Creates a player. A payment also does, on first sight.
        POST "/api/v1/admin/players" as "player.create"
            [PlayersWrite] => players::create;
        /// Shows a player, with their entitlement. The read is audited.
        GET "/api/v1/admin/players/{player}" as "player.view"
            [PlayersView] => players::show;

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

        /// Lists the app's endpoints.
        GET "/api/v1/admin/endpoints" as "endpoint.list"
            [EndpointsRead | EndpointsWrite] => endpoints::list;
        /// Adds an endpoint. Its secret is shown this once.
        POST "/api/v1/admin/endpoints" as "endpoint.create"
            [EndpointsWrite] => endpoints::create;
        /// Shows an endpoint.
        GET "/api/v1/admin/endpoints/{endpoint}" as "endpoint.view"
            [EndpointsRead | EndpointsWrite] => endpoints::show;
        /// Changes, enables or disables an endpoint.
        PATCH "/api/v1/admin/endpoints/{endpoint}" as "endpoint.edit"
            [EndpointsWrite] => endpoints::edit;
        /// Gives an endpoint a new secret. The old one signs as well for a day.
        POST "/api/v1/admin/endpoints/{endpoint}/rotate-secret" as "endpoint.rotate_secret"
            [EndpointsWrite] => endpoints::rotate_secret;
        /// Removes an endpoint, and the record of what was sent to it.
        POST "/api/v1/admin/endpoints/{endpoint}/remove" as "endpoint.remove"
            [EndpointsWrite] => endpoints::remove;
        /// Lists the messages for an endpoint, with their attempts.
        GET "/api/v1/admin/endpoints/{endpoint}/messages" as "endpoint.list_messages"
            [EndpointsRead | EndpointsWrite] => deliveries::list;
        /// Sends one message again.
        POST "/api/v1/admin/endpoints/{endpoint}/messages/{message}/resend" as "endpoint.resend"
            [EndpointsWrite] => deliveries::resend;
        /// Sends every message from a point in time again.
        POST "/api/v1/admin/endpoints/{endpoint}/resend" as "endpoint.resend_since"
            [EndpointsWrite] => deliveries::resend_since;

        /// Lists the operators, with their grants.
        GET "/api/v1/admin/operators" as "operator.list"
            [OperatorsView | ScopesGrant | ScopesRevoke | Administrator] => operators::list;
        /// Allowlists an e-mail address, so that scopes can be granted before its first sign-in.
        POST "/api/v1/admin/operators" as "operator.invite"
            [Administrator] => enrolment::invite;
        /// Brings operators from an older system.
        POST "/api/v1/admin/operators/import" as "operator.import"
            [Master] => enrolment::import;
        /// Shows an operator.
        GET "/api/v1/admin/operators/{user}" as "operator.view"
            [Own | OperatorsView | ScopesGrant | ScopesRevoke | Administrator] => operators::show;
        /// Changes an operator's level.
        POST "/api/v1/admin/operators/{user}/level" as "operator.set_level"
            [Administrator] => operators::set_level;
        /// Shuts an operator out, from their next request.
        POST "/api/v1/admin/operators/{user}/disable" as "operator.disable"
            [Administrator] => operators::disable;
        /// Lets a disabled operator sign in again.
        POST "/api/v1/admin/operators/{user}/enable" as "operator.enable"
            [Administrator] => operators::enable;
        /// Grants scopes.
        POST "/api/v1/admin/operators/{user}/grant" as "scope.grant"
            [ScopesGrant] => operators::grant;
        /// Revokes scopes.
        POST "/api/v1/admin/operators/{user}/revoke" as "scope.revoke"
            [ScopesRevoke] => operators::revoke;
        /// Lists the scopes, and the roles of keys.
        GET "/api/v1/admin/scopes" as "scope.list"
            [Staff] => me::scopes;

        /// Lists the allowlist.
        GET "/api/v1/admin/allowlist" as "allowlist.list"
            [OperatorsView | Administrator] => allowlist::list;
        /// Adds a row to the allowlist.
        POST "/api/v1/admin/allowlist" as "allowlist.add"
            [Administrator] => allowlist::add;
        /// Enables or disables a row.
        PATCH "/api/v1/admin/allowlist/{allowlist_entry}" as "allowlist.edit"
            [Administrator] => allowlist::edit;
        /// Removes a row.
        POST "/api/v1/admin/allowlist/{allowlist_entry}/remove" as "allowlist.remove"
            [Administrator] => allowlist::remove;

        /// Lists the API keys.
        GET "/api/v1/admin/keys" as "key.list"
            [KeysView | KeysManage] => keys::list;
        /// Makes an API key, no stronger than the caller. Its token is shown this once.
        POST "/api/v1/admin/keys" as "key.create"
            [KeysManage] => keys::create;
        /// Shows an API key.
        GET "/api/v1/admin/keys/{key}" as "key.view"
            [KeysView | KeysManage] => keys::show;
        /// Replaces an API key with a new one that has the same scopes.
        POST "/api/v1/admin/keys/{key}/rotate" as "key.rotate"
            [KeysManage] => keys::rotate;
        /// Revokes an API key, from its next request.
        POST "/api/v1/admin/keys/{key}/revoke" as "key.revoke"
            [KeysManage] => keys::revoke;

        /// Lists the audit log.
        GET "/api/v1/admin/audit" as "audit.list"
            [AuditView] => audit::list;
        /// Exports the audit log. Each page is audited.
        GET "/api/v1/admin/audit/export" as "audit.export"
            [AuditView] => audit::export;
        /// Gives the sealed entries and their checkpoints, for a witness.
        GET "/api/v1/admin/audit/chain" as "audit.chain"
            [AuditView] => audit::chain;
        /// The keys that checkpoints are signed with.
        GET "/api/v1/admin/audit/keys" as "audit.keys"
            [AuditView] => audit::keys;

        /// Lists the review queue: pending items oldest first, others newest first.
        GET "/api/v1/admin/review-queue" as "review.list"
            [AuditView] => review::list;
        /// Counts what waits for review.
        GET "/api/v1/admin/review-queue/summary" as "review.summary"
            [AuditView] => review::summary;
        /// Records that an action was looked at and is in order.
        POST "/api/v1/admin/review-queue/{audit_entry}/acknowledge" as "review.acknowledge"
            [AuditView] => review::acknowledge;
        /// Records that an action needs looking into.
        POST "/api/v1/admin/review-queue/{audit_entry}/flag" as "review.flag"
            [AuditView] => review::flag;
    }
}
