//! Ties what PayPal says to the checkout that it came from.

use serde::Deserialize;
use serde_json::Value;

use super::custom_id::is_stand_in;
use super::event::ORDER_APPROVED;
use super::resource::reference;
use crate::api::{Code, Reference};
use crate::billing::{Books, Fact, Prepaid};
use crate::id::{CheckoutId, PlayerId};

/// What a checkout knows and PayPal's bodies do not.
#[derive(Clone, Debug, Deserialize)]
pub struct Origin {
    pub checkout: CheckoutId,
    pub player: PlayerId,
    /// `None` for a deposit.
    pub plan: Option<Code>,
}

impl Origin {
    /// PayPal's id for the order or the subscription whose checkout an event needs, if it needs one.
    /// An `invoice_id` would not do, since a payer's browser can make an order with any.
    pub fn reference_in(event: &Value) -> Option<Reference> {
        let resource = &event["resource"];
        let event_type = event["event_type"].as_str()?;
        if event_type.starts_with("PAYMENT.CAPTURE.") {
            order_of(resource)
        } else if !Self::is_needed_by(event) {
            None
        } else if event_type == ORDER_APPROVED || event_type.starts_with("BILLING.SUBSCRIPTION.") {
            reference(&resource["id"])
        } else {
            reference(&resource["billing_agreement_id"])
        }
    }

    /// Whether only its checkout can say who the event's player is.
    pub fn is_needed_by(event: &Value) -> bool {
        ["/custom_id", "/custom", "/purchase_units/0/custom_id"]
            .into_iter()
            .filter_map(|place| event["resource"].pointer(place)?.as_str())
            .any(is_stand_in)
    }

    /// Adds the player, and to a one-off payment what it bought unless the books have that already.
    pub fn complete(&self, facts: &mut [Fact], books: &Books) {
        name_player(facts, &self.player);
        for fact in facts {
            if let Fact::Charge(charge) = fact
                && charge.agreement.is_none()
                && !(books.payments.iter())
                    .any(|it| it.reference == charge.payment && it.subscription_reference.is_some())
            {
                charge.player = Some(self.player.clone());
                charge.prepaid = self.plan.clone().map(|plan| Prepaid {
                    plan,
                    player: self.player.clone(),
                });
            }
        }
    }
}

/// For the facts of a checkout whose player PayPal could not be told.
pub fn name_player(facts: &mut [Fact], player: &PlayerId) {
    for fact in facts {
        let named = match fact {
            Fact::Agreement(agreement) => &mut agreement.player,
            Fact::Charge(charge) if charge.agreement.is_some() => &mut charge.player,
            _ => continue,
        };
        named.get_or_insert_with(|| player.clone());
    }
}

fn order_of(capture: &Value) -> Option<Reference> {
    let linked = || {
        let mut links = capture["links"].as_array()?.iter();
        links.find_map(|link| {
            let (_, id) = link["href"].as_str()?.split_once("/v2/checkout/orders/")?;
            id.parse().ok()
        })
    };
    reference(&capture["supplementary_data"]["related_ids"]["order_id"]).or_else(linked)
}
