//! Every route, with who may call it. This table drives the router, the OpenAPI description, the
//! names of actions in the audit log, and the tests of access.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Rule;
use bursar_shared::access::Scope::*;

use crate::http::{self, Route};
use crate::{audit, billing, brands, catalogue, players, providers, status, webhooks};

/// Any one of the terms in brackets lets a caller in.
macro_rules! routes {
    ($(
        #[doc = $summary:literal]
        $method:ident $path:literal as $action:literal
        [$($term:ident)|+] => $handler:path $(, preloading $preload:path)?;
    )*) => {
        vec![$(
            Route::new(
                (stringify!($method), $path),
                ($action, $summary),
                Rule(vec![$($term.into()),+]),
                $handler,
            )$(.preloading($preload))?
        ),*]
    };
}

pub fn table() -> Vec<Route> {
    routes! {
        /// Says that the worker is alive.
        GET "/health" as "status.health"
            [Public] => status::health;
        /// This description.
        GET "/openapi.json" as "status.openapi"
            [Public] => http::serve_description;

        /// Takes a delivery from PayPal, which must be signed.
        POST "/webhooks/paypal/{connection}" as "webhook.receive_paypal"
            [Public] => webhooks::receive_paypal;
        /// Takes a delivery from BTCPay, which must be signed.
        POST "/webhooks/btcpay/{connection}" as "webhook.receive_btcpay"
            [Public] => webhooks::receive_btcpay;

        /// Says whether a player has paid, and for what.
        GET "/api/v1/entitlements/{player}" as "entitlement.view"
            [EntitlementsRead | SubscriptionsView] => billing::entitlement,
            preloading billing::entitlement_query;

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
            [Master] => providers::connect_paypal;
        /// Connects a BTCPay store by its API key.
        POST "/api/v1/admin/providers/btcpay" as "provider.connect_btcpay"
            [Master] => providers::connect_btcpay;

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
        /// Creates a plan, and retries the events that waited for it.
        POST "/api/v1/admin/plans" as "plan.create"
            [PoliciesWrite] => catalogue::create_plan;
        /// Changes a plan's name, grace or benefits.
        PATCH "/api/v1/admin/plans/{plan}" as "plan.edit"
            [PoliciesWrite] => catalogue::edit_plan;
        /// Maps a PayPal plan to this one, and retries the events that waited for it.
        POST "/api/v1/admin/plans/{plan}/paypal-plans" as "plan.map_paypal_plan"
            [PoliciesWrite] => catalogue::map_paypal_plan;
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
        /// Lists the payments.
        GET "/api/v1/admin/payments" as "payment.list"
            [SubscriptionsView] => billing::list_payments;

        /// Lists the event log.
        GET "/api/v1/admin/webhooks" as "webhook.list"
            [WebhooksView] => webhooks::list;
        /// Shows an event, with its attempts and what it changed.
        GET "/api/v1/admin/webhooks/{event}" as "webhook.view"
            [WebhooksView] => webhooks::show;
        /// Shows an event as it was delivered, less its signature. The read is audited.
        GET "/api/v1/admin/webhooks/{event}/raw" as "webhook.view_raw"
            [WebhooksView] => webhooks::show_raw;
        /// Checks an event's signature again, without the time window, and applies it once.
        POST "/api/v1/admin/webhooks/{event}/replay" as "webhook.replay"
            [WebhooksReplay] => webhooks::replay;
        /// Stops waiting for a held event.
        POST "/api/v1/admin/webhooks/{event}/dismiss" as "webhook.dismiss"
            [WebhooksReplay] => webhooks::dismiss;
        /// Grants what a late, partly paid or mismatched invoice was for.
        POST "/api/v1/admin/webhooks/{event}/accept" as "webhook.accept"
            [SubscriptionsModify] => webhooks::accept;

        /// Lists the audit log.
        GET "/api/v1/admin/audit" as "audit.list"
            [AuditView] => audit::list;
    }
}
