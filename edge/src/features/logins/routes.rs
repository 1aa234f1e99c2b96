//! The routes, with who may call each.

use super::reports;
use crate::kernel::http::routes;

routes! {
    /// Lists a player's logins.
    GET "/api/v1/admin/players/{player}/logins" as "login.list"
        [PlayersView] => reports::list;
    /// Records a login to the app.
    POST "/api/v1/players/{player}/logins" as "login.report"
        [PlayersWrite] => reports::report;
    /// Records up to 500 logins.
    POST "/api/v1/login-batches" as "login.report_batch"
        [PlayersWrite] => reports::report_batch;
}
