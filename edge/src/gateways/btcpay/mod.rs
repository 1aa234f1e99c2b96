//! BTCPay Server: its deliveries, its authorize page and its API.
//!
//! Owns `btcpay_authorizations`.

mod authorize;
mod client;
mod connect;
mod examine;
mod gateway;
mod network;
mod refunds;
mod routes;
mod sales;

use bursar_shared::audit::TargetKind;

use crate::kernel::jobs::Sweep;
use crate::kernel::registry::Module;

pub use gateway::BtcPay;

pub const BTCPAY_SERVER: TargetKind = TargetKind::new("btcpay_server");

fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(Sweep(authorize::sweep))
}
