//! What tells one event from another, for someone who is looking into a complaint.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::api::Reference;
use crate::email::Email;
use crate::id::PaymentId;
use crate::money::Money;

/// Where providers' events have the address of whoever pays.
const PAYER_POINTERS: [&str; 3] = [
    "/resource/subscriber/email_address",
    "/resource/payer/email_address",
    "/metadata/buyerEmail",
];

pub fn payer_email(body: &Value) -> Option<Email> {
    (PAYER_POINTERS.iter()).find_map(|it| Email::deserialize(body.pointer(it)?).ok())
}

/// Enough to match against what a payer says. The whole of it is shown only in an audited read.
pub fn masked(email: &Email) -> String {
    let (user, host) = email.split_once('@').unwrap_or_default();
    let shown = (user.chars().count() / 2).min(3);
    format!("{}…@{host}", user.chars().take(shown).collect::<String>())
}

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct Clues {
    /// Of its payment: what arrived or, if that is not known, what was asked.
    pub amount: Option<Money>,
    /// Our id for its payment, if that is on record.
    pub payment: Option<PaymentId>,
    /// While it is held: the provider's id for its subscription.
    pub subscription_reference: Option<String>,
    /// While it is held: the start and the host of the payer's e-mail address.
    pub payer: Option<String>,
}

impl Clues {
    /// `body` is of this event, or of another about the same subscription.
    pub fn note_payer(&mut self, body: &Value) {
        self.payer = payer_email(body).as_ref().map(masked);
        if body.pointer("/resource/subscriber").is_some() {
            self.subscription_reference = body["resource"]["id"].as_str().map(str::to_owned);
        }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "{T}WithClues")]
pub struct WithClues<T> {
    #[serde(flatten)]
    pub event: T,
    #[serde(flatten)]
    pub clues: Clues,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct PaymentEventsQuery {
    /// The provider's id for a payment.
    pub payment_reference: Option<Reference>,
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn an_address_is_never_shown_whole() {
        let shown = |text: &str| {
            payer_email(&json!({ "metadata": { "buyerEmail": text } })).map(|it| masked(&it))
        };
        assert_eq!(shown("Lovelace@Example.com").unwrap(), "lov…@example.com");
        assert_eq!(shown("é@example.com").unwrap(), "…@example.com");
        assert_eq!(shown("not an address"), None);
    }
}
