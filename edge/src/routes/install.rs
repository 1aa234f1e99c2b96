//! The routes about the install as a whole, and its app's endpoints.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Scope::*;

use crate::http::Route;
use crate::notifications::{deliveries, endpoints};
use crate::{alerts, feed, http, metrics, search, status};

pub fn routes() -> Vec<Route> {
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

        /// Finds anything by its id, among the things that the caller may list.
        GET "/api/v1/admin/search" as "search.run"
            [Staff] => search::search;
        /// Lists what needs a person now.
        GET "/api/v1/admin/alerts" as "alert.list"
            [Staff] => alerts::list;
        /// Shows how the jobs last ran, and the counters.
        GET "/api/v1/admin/diagnostics" as "status.diagnostics"
            [Staff] => status::diagnostics;
        /// Counters and gauges, for Prometheus.
        GET "/api/v1/admin/metrics" as "metrics.view"
            [MetricsRead] => metrics::show;
        /// Counts what waits for a person. As a WebSocket, it sends the counts whenever they change.
        GET "/api/v1/ws" as "feed.view"
            [Staff | FinanceView | WebhooksView | AuditView] => feed::show;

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
    }
}
