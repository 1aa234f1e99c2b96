//! The one place that knows which provider is which.

use bursar_shared::connections::{Capabilities, Provider};

use super::btcpay::BtcPay;
use super::interface::Gateway;
use super::paypal::PayPal;
use super::zaprite::Zaprite;
use crate::Result;
use crate::kernel::registry::Module;
use crate::money::connections;

pub fn gateway(provider: Provider) -> Result<&'static dyn Gateway> {
    match provider {
        Provider::PayPal => Ok(&PayPal),
        Provider::BtcPay => Ok(&BtcPay),
        Provider::Zaprite => Ok(&Zaprite),
        Provider::Manual => Err(connections::none_to(provider)),
    }
}

pub fn all() -> impl Iterator<Item = &'static dyn Gateway> {
    Provider::ALL
        .iter()
        .filter_map(|&provider| gateway(provider).ok())
}

/// What all the providers' own folders offer.
pub fn module() -> Module {
    all()
        .map(|it| it.module())
        .fold(Module::default(), Module::including)
}

pub fn providers_that(can: fn(Capabilities) -> bool) -> Vec<Provider> {
    all()
        .filter(|it| can(it.capabilities()))
        .map(|it| it.provider())
        .collect()
}
