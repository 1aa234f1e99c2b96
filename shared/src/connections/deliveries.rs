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

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::crypto::Digest;

    fn delivered(provider: Provider, body: &Value) -> Delivery {
        delivery_format(provider).delivery(|_| Some("sent".into()), body.to_string().into_bytes())
    }

    fn opened(provider: Provider, body: &Value) -> Envelope {
        delivery_format(provider).envelope(&delivered(provider, body))
    }

    #[test]
    fn each_provider_names_its_events_in_its_own_way() {
        for (provider, body, id, kind) in [
            (
                Provider::PayPal,
                json!({ "id": "WH-1", "event_type": "A.B" }),
                "WH-1",
                "A.B",
            ),
            (
                Provider::BtcPay,
                json!({ "deliveryId": "d1", "type": "T" }),
                "d1",
                "T",
            ),
            (
                Provider::BtcPay,
                json!({ "deliveryId": "d2", "originalDeliveryId": "d1", "type": "T" }),
                "d1",
                "T",
            ),
            (
                Provider::Zaprite,
                json!({ "id": "o1", "status": "PAID" }),
                "o1:PAID",
                "order.paid",
            ),
        ] {
            let envelope = opened(provider, &body);
            assert_eq!(
                (&*envelope.event_id, envelope.event_type.as_deref()),
                (id, Some(kind))
            );
        }
    }

    #[test]
    fn a_body_without_a_plain_id_is_known_by_its_hash() {
        for id in [
            json!(null),
            json!(7),
            json!(""),
            json!("a b"),
            json!("a".repeat(201)),
        ] {
            let body = json!({ "id": id });
            assert_eq!(
                opened(Provider::PayPal, &body).event_id,
                Digest::of(body.to_string()).to_string()
            );
        }
    }

    #[test]
    fn no_signature_is_shown_and_no_request_passes_for_fetched() {
        for (provider, shown) in [
            (Provider::PayPal, 4),
            (Provider::BtcPay, 0),
            (Provider::Zaprite, 0),
        ] {
            let delivery = delivered(provider, &json!({}));
            assert!(!delivery.is_fetched());
            let headers = without_signature(delivery).headers;
            assert_eq!(headers.len(), shown);
            assert!(headers.keys().all(|name| !name.ends_with("-sig")));
        }
    }

    #[test]
    fn a_player_is_found_whichever_address_the_body_came_to() {
        let sale = json!({ "resource": { "custom": "ann", "payer": { "payer_id": "P1" } } });
        let invoice = json!({ "metadata": { "player": "bob" } });
        for &provider in Provider::ALL {
            let (sale, invoice) = (opened(provider, &sale), opened(provider, &invoice));
            assert_eq!(
                (mentioned_player(&sale).as_deref(), payer(&sale)),
                (Some("ann"), Some("P1"))
            );
            assert_eq!(
                (mentioned_player(&invoice).as_deref(), payer(&invoice)),
                (Some("bob"), None)
            );
        }
    }
}
