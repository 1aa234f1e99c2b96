//! The routes, with who may call each.

use super::{changes, connection};
use crate::kernel::http::routes;

routes! {
    /// Lists the connections to payment providers.
    GET "/api/v1/admin/providers" as PROVIDER_LIST = "provider.list"
        [PaymentProvidersRead] => connection::list;
    /// Erases a connection's credentials, and stops taking its deliveries.
    POST "/api/v1/admin/providers/{provider}/disconnect" as "provider.disconnect"
        [Master] => changes::disconnect, noting changes::attempt;
}
