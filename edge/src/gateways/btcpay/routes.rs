//! The routes, with who may call each.

use super::{authorize, connect};
use crate::kernel::http::routes;
use crate::money::connections;

routes! {
    /// Connects a BTCPay store by its API key.
    POST "/api/v1/admin/providers/btcpay" as "provider.connect_btcpay"
        [Master] => connect::connect_btcpay, noting connections::attempt;
    /// Starts connecting a BTCPay store by its authorize page. An API key may only in a sandbox.
    POST "/api/v1/admin/providers/btcpay/authorize" as "provider.authorize_btcpay"
        [PaymentProvidersWrite] => authorize::start, noting connections::attempt;
    /// Where BTCPay's authorize page posts the key that was approved.
    POST "/api/v1/providers/btcpay/callback" as "provider.finish_btcpay"
        [Public] => authorize::callback;
    /// Gives a BTCPay webhook a new secret, with no delivery lost.
    POST "/api/v1/admin/providers/{provider}/rotate-secret" as "provider.rotate_secret"
        [Master] => connect::rotate_secret, noting connections::attempt;
}
