//! The routes, with who may call each.

use super::connect;
use crate::kernel::http::routes;
use crate::money::connections;

routes! {
    /// Connects a Zaprite organisation.
    POST "/api/v1/admin/providers/zaprite" as "provider.connect_zaprite"
        [Master] => connect::connect_zaprite, noting connections::attempt;
}
