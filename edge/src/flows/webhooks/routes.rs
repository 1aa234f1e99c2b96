//! The routes, with who may call each.

use super::admin;
use crate::kernel::http::routes;

routes! {
    /// Lists the event log.
    GET "/api/v1/admin/webhooks" as WEBHOOK_LIST = "webhook.list"
        [WebhooksView] => admin::list;
    /// Groups the held events by their cause.
    GET "/api/v1/admin/webhooks/held" as "webhook.list_held_causes"
        [WebhooksView] => admin::held_causes;
    /// Shows an event, with its attempts and what it changed.
    GET "/api/v1/admin/webhooks/{webhook}" as "webhook.view"
        [WebhooksView] => admin::show;
    /// Shows an event as it was delivered, less its signature. The read is audited.
    GET audited "/api/v1/admin/webhooks/{webhook}/raw" as WEBHOOK_VIEW_RAW = "webhook.view_raw"
        [WebhooksView] => admin::show_raw;
    /// Checks an event's signature again, without the time window, and applies it once.
    POST "/api/v1/admin/webhooks/{webhook}/replay" as WEBHOOK_REPLAY = "webhook.replay"
        [WebhooksReplay] => admin::replay;
    /// Stops waiting for a held event.
    POST "/api/v1/admin/webhooks/{webhook}/dismiss" as WEBHOOK_DISMISS = "webhook.dismiss"
        [WebhooksReplay] => admin::dismiss;
    /// Grants what a late, partly paid or mismatched invoice was for, and books what arrived.
    POST "/api/v1/admin/webhooks/{webhook}/accept" as WEBHOOK_ACCEPT = "webhook.accept"
        [SubscriptionsModify] => admin::accept;
    /// Names the player, and if need be the plan, of a payment that is held for want of them.
    POST "/api/v1/admin/webhooks/{webhook}/assign" as WEBHOOK_ASSIGN = "webhook.assign"
        [SubscriptionsModify] => admin::assign;
}
