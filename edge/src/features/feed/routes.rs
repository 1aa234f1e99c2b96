//! The routes, with who may call each.

use super::{connect, waiting};
use crate::kernel::http::routes;

routes! {
    /// Counts what waits for a person. As a WebSocket, it sends the counts whenever they change.
    GET "/api/v1/ws" as FEED_VIEW = "feed.view"
        [Staff | FinanceView | WebhooksView | AuditView] => waiting::show,
        upgrading connect::connect;
}
