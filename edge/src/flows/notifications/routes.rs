//! The routes, with who may call each.

use super::{deliveries, endpoints, trying};
use crate::kernel::http::routes;

routes! {
    /// Lists the endpoints of the app and of chats.
    GET "/api/v1/admin/endpoints" as "endpoint.list"
        [EndpointsRead | EndpointsWrite] => endpoints::list;
    /// Adds an endpoint. Its secret is shown this once.
    POST "/api/v1/admin/endpoints" as "endpoint.create"
        [EndpointsWrite] => endpoints::create;
    /// Shows an endpoint.
    GET "/api/v1/admin/endpoints/{endpoint}" as "endpoint.view"
        [EndpointsRead | EndpointsWrite] => endpoints::show;
    /// Changes, enables or disables an endpoint.
    PATCH "/api/v1/admin/endpoints/{endpoint}" as ENDPOINT_EDIT = "endpoint.edit"
        [EndpointsWrite] => endpoints::edit;
    /// Gives an endpoint a new secret. The old one signs as well for a day.
    POST "/api/v1/admin/endpoints/{endpoint}/rotate-secret"
        as ENDPOINT_ROTATE_SECRET = "endpoint.rotate_secret"
        [EndpointsWrite] => endpoints::rotate_secret;
    /// Sends an endpoint a test message at once, and says how it answered.
    POST "/api/v1/admin/endpoints/{endpoint}/test" as ENDPOINT_TEST = "endpoint.test"
        [EndpointsWrite] => trying::test;
    /// Removes an endpoint, and the record of what was sent to it.
    POST "/api/v1/admin/endpoints/{endpoint}/remove" as ENDPOINT_REMOVE = "endpoint.remove"
        [EndpointsWrite] => endpoints::remove;
    /// Lists the messages for an endpoint, with their attempts.
    GET "/api/v1/admin/endpoints/{endpoint}/messages" as "endpoint.list_messages"
        [EndpointsRead | EndpointsWrite] => deliveries::list;
    /// Sends one message again.
    POST "/api/v1/admin/endpoints/{endpoint}/messages/{message}/resend"
        as ENDPOINT_RESEND = "endpoint.resend"
        [EndpointsWrite] => deliveries::resend;
    /// Sends every message from a point in time again.
    POST "/api/v1/admin/endpoints/{endpoint}/resend" as "endpoint.resend_since"
        [EndpointsWrite] => deliveries::resend_since;
}
