//! Reading a delivery, whichever provider it is from.

use crate::id::PlayerId;
use crate::providers::Provider;
use crate::webhooks::{Delivery, DeliveryFormat, Envelope, RawDelivery};
use crate::{btcpay, paypal, zaprite};

pub fn delivery_format(provider: Provider) -> &'static DeliveryFormat {
    match provider {
        Provider::PayPal => &paypal::DELIVERY_FORMAT,
        Provider::BtcPay => &btcpay::DELIVERY_FORMAT,
        // Nothing is ever delivered for a grant, so any format without headers will do.
        Provider::Zaprite | Provider::Manual => &zaprite::DELIVERY_FORMAT,
    }
}

fn formats() -> impl Iterator<Item = &'static DeliveryFormat> {
    Provider::ALL.iter().copied().map(delivery_format)
}

/// The player that the body mentions, whether or not it is believed or understood. Erasure goes by
/// this, and a body can come to the wrong provider's address, so every format is tried.
pub fn mentioned_player(envelope: &Envelope) -> Option<PlayerId> {
    formats().find_map(|format| format.player(&envelope.body))
}

/// The provider's id for the account that pays, if it knows who pays.
pub fn payer(envelope: &Envelope) -> Option<&str> {
    formats().find_map(|format| format.payer(&envelope.body))
}

pub fn without_signature(delivery: Delivery) -> RawDelivery {
    delivery.without_headers(formats().filter_map(|format| format.signature_header))
}
