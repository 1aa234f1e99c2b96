//! Receipts for payments, and credit notes for refunds.

mod page;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, Reference};
use crate::billing::Country;
use crate::books::Date;
use crate::figure::Rate;
use crate::id::{BrandId, PaymentId, PlayerId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::Provider;
use crate::time::Timestamp;

pub use crate::books::ReceiptNumber;

string_enum! {
    ReceiptKind {
        Receipt = "receipt",
        CreditNote = "credit_note",
    }
}

/// Each kind is numbered without a gap in its brand.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct PaymentReceipt {
    pub number: ReceiptNumber,
    pub kind: ReceiptKind,
    pub payment: PaymentId,
    /// For a credit note, the receipt of the payment that was refunded.
    pub credits: Option<ReceiptNumber>,
    /// The payment turned out not to stand, or another credit note took its place.
    pub is_void: bool,
    /// In the brand's time zone.
    pub date: Date,
    pub happened_at: Timestamp,
    pub player: Option<PlayerId>,
    pub plan: Option<Code>,
    /// What was paid for, in words.
    pub description: String,
    /// What was paid, or went back.
    pub amount: Money,
    /// The part of `amount` that is tax.
    pub tax: Option<Money>,
    pub tax_rate: Option<Rate>,
    pub country: Option<Country>,
    pub provider: Provider,
    /// The provider's id for the payment or the refund.
    pub reference: Reference,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ReceiptLink {
    /// For a link that is opened in a browser, which cannot name the brand in a header.
    pub brand: Option<BrandId>,
}

/// `plan` is its name.
pub fn description(plan: Option<&str>, quantity: Option<u32>, is_deposit: bool) -> String {
    match (plan, quantity) {
        _ if is_deposit => "Deposit".to_owned(),
        (Some(plan), Some(quantity)) => format!("{quantity} × {plan}"),
        (plan, _) => plan.unwrap_or("Payment").to_owned(),
    }
}
