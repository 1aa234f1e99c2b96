//! What a provider says of a payment that matters only to the books. It never changes what the
//! payment bought.

use std::mem::discriminant;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Fact;
use crate::api::{Code, Reference};
use crate::macros::{checked_string, string_enum};
use crate::money::Money;
use crate::time::Timestamp;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Particular {
    pub payment: Reference,
    pub detail: PaymentDetail,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PaymentDetail {
    Fee(Money),
    /// The part of the amount that the provider added as tax.
    Tax(Money),
    Coins(Coins),
    Country(PayerCountry),
    /// The part of the fee that came back with a refund.
    FeeReturned {
        refund: Reference,
        amount: Money,
    },
    /// Less than zero when it is given back.
    DisputeFee {
        at: Timestamp,
        dispute: Reference,
        /// Tells the fees of one dispute apart.
        name: Code,
        amount: Money,
    },
}

/// What a payment was made in.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct Coins {
    /// Such as `BTC`.
    pub coin: Code,
    pub amount: String,
    /// The price of one coin, in the payment's currency.
    pub rate: String,
}

checked_string! {
    /// ISO 3166, such as `DE`.
    Country,
    accepts: |text| text.len() == 2 && text.bytes().all(|it| it.is_ascii_uppercase()),
    otherwise: "must be a country's two capital letters, such as DE",
    schema: { "pattern": "^[A-Z]{2}$" },
}

string_enum! {
    /// Earlier variants are believed first.
    CountrySource {
        /// The payer's account at the provider.
        Account = "account",
        ShippingAddress = "shipping_address",
        /// The buyer's details on an invoice.
        Invoice = "invoice",
        /// `country` in the metadata that the app gave the checkout.
        Checkout = "checkout",
        /// The same player's payment before this one.
        EarlierPayment = "earlier_payment",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
pub struct PayerCountry {
    pub source: CountrySource,
    pub code: Country,
}

impl PaymentDetail {
    pub fn of(self, payment: &Reference) -> Fact {
        Fact::Particular(Particular {
            payment: payment.clone(),
            detail: self,
        })
    }
}

impl Particular {
    /// Whether that fact has already told this much about the same payment.
    pub(super) fn is_told_by(&self, fact: &Fact) -> bool {
        let Fact::Particular(told) = fact else {
            return false;
        };
        match self.detail {
            PaymentDetail::FeeReturned { .. } | PaymentDetail::DisputeFee { .. } => self == told,
            _ => {
                self.payment == told.payment
                    && discriminant(&self.detail) == discriminant(&told.detail)
            }
        }
    }
}
