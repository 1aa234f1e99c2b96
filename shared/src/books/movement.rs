//! A movement as the API shows it.

use schemars::JsonSchema;
use serde::Serialize;

use super::{Date, Month};
use crate::api::{Code, Reference};
use crate::billing::{Coins, PayerCountry};
use crate::figure::Rate;
use crate::id::{PaymentId, PlayerId};
use crate::macros::{checked_string, string_enum};
use crate::money::Money;
use crate::providers::Provider;
use crate::time::Timestamp;

string_enum! {
    MovementKind {
        Sale = "sale",
        /// One that was learnt after its sale, or that a dispute cost.
        Fee = "fee",
        Refund = "refund",
        /// A reversal, or a dispute that was lost.
        Chargeback = "chargeback",
        /// The money of a chargeback has come back.
        Reinstatement = "reinstatement",
    }
}

/// Money that comes in is above zero, and a fee is above zero when it is a cost.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct BookedMovement {
    /// Its place among all that were booked.
    pub seq: u64,
    pub kind: MovementKind,
    /// It puts right an earlier movement of the same `reference`, as more has been learnt.
    pub is_correction: bool,
    /// Deposits are kept apart from sales.
    pub is_deposit: bool,
    /// The day of the books, in the brand's time zone.
    pub date: Date,
    pub happened_at: Timestamp,
    /// The month in which it happened, if that had been closed.
    pub concerns: Option<Month>,
    pub provider: Provider,
    /// The provider's id for the sale, the refund or the dispute.
    pub reference: Reference,
    pub payment: PaymentId,
    pub payment_reference: Reference,
    /// Of a sale's receipt, or a refund's credit note.
    pub receipt: Option<ReceiptNumber>,
    pub player: Option<PlayerId>,
    pub plan: Option<Code>,
    pub gross: Money,
    /// Null if it was not known. A movement of the kind `fee` follows once it is.
    pub fee: Option<Money>,
    /// `gross` less any `fee`.
    pub net: Money,
    /// The part of `gross` that is tax.
    pub tax: Option<Money>,
    /// Null where the provider stated the tax.
    pub tax_rate: Option<Rate>,
    pub country: Option<PayerCountry>,
    pub coins: Option<Coins>,
}

const SERIES: [(&str, MovementKind); 2] =
    [("R-", MovementKind::Sale), ("CN-", MovementKind::Refund)];

checked_string! {
    /// `R-000012` for a receipt, and `CN-000003` for a credit note.
    ReceiptNumber,
    accepts: |text| parts_of(text).is_some(),
    otherwise: "must be a number such as R-000012 or CN-000003",
    schema: { "pattern": "^(R|CN)-[0-9]{6,15}$" },
}

fn parts_of(text: &str) -> Option<(MovementKind, u64)> {
    SERIES.into_iter().find_map(|(prefix, kind)| {
        let digits = text.strip_prefix(prefix)?;
        let is_plain =
            (6..=15).contains(&digits.len()) && digits.bytes().all(|it| it.is_ascii_digit());
        Some((kind, digits.parse().ok().filter(|_| is_plain)?))
    })
}

impl ReceiptNumber {
    /// `None` for a kind that has no document.
    pub fn new(kind: MovementKind, number: u64) -> Option<Self> {
        let (prefix, _) = SERIES.into_iter().find(|(_, it)| *it == kind)?;
        Some(Self(format!("{prefix}{number:06}")))
    }

    pub fn parts(&self) -> (MovementKind, u64) {
        parts_of(self).expect("it was checked")
    }
}
