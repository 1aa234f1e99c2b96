//! Refunds as BTCPay keeps them: pull payments, which have no field for their invoice.

use serde::Deserialize;

use super::Invoice;
use super::payments::{decimal, rounded_up, worth};
use super::record::Record;
use crate::api::{ApiError, PageUrl, Reference};
use crate::billing::{Books, Fact, RefundFact, RefundKind};
use crate::id::RefundId;
use crate::money::Money;
use crate::time::Timestamp;

/// It has no `Debug`, because whoever has its id can claim it.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PullPayment {
    pub id: Reference,
    name: Option<String>,
    amount: Option<String>,
    currency: Option<String>,
    starts_at: Option<f64>,
    #[serde(default)]
    pub archived: bool,
    pub view_link: Option<PageUrl>,
}

#[derive(Deserialize)]
pub struct Payout {
    state: Option<String>,
}

impl Payout {
    /// Archiving a pull payment cancels each of its payouts that is not already on its way.
    pub fn is_cancelled(&self) -> bool {
        self.state.as_deref() == Some("Cancelled")
    }
}

impl PullPayment {
    /// BTCPay calls a refund "Refund <invoice>", in the language of whoever made it.
    pub fn mentions(&self, id: &str) -> bool {
        self.name.as_ref().is_some_and(|name| name.contains(id))
    }

    /// The words of its name that could be an invoice's id, which is 16 bytes in base 58.
    pub fn mentioned_invoices(&self) -> impl Iterator<Item = Reference> {
        (self.name.iter())
            .flat_map(|name| name.split(|it: char| !it.is_ascii_alphanumeric()))
            .filter(|word| (20..=22).contains(&word.len()))
            .filter_map(|word| word.parse().ok())
    }

    /// Whether Bursar asked for it, and so named it after one of its own refunds.
    pub fn is_bursars(&self) -> bool {
        let id = (self.name.as_ref()).and_then(|name| name.strip_prefix("Refund "));
        id.is_some_and(|id| id.parse::<RefundId>().is_ok())
    }

    pub fn made_at(&self) -> Option<Timestamp> {
        (self.starts_at).map(|seconds| Timestamp::from_seconds(seconds as i64))
    }

    /// In the invoice's currency, with coins at the invoice's rate. `None` if there is no such rate.
    fn value(&self, invoice: &Invoice) -> Option<Money> {
        let currency = invoice.asked().ok()?.currency();
        let amount = decimal(self.amount.as_deref()?)?;
        let value = match self.currency.as_deref()? {
            code if code == currency.code() => amount,
            coin => worth(invoice.methods.as_deref()?, amount, coin)?,
        };
        rounded_up(value, currency).filter(|it| it.minor_units() > 0)
    }

    /// It carries the id that Bursar's own refund has too, so the two count once. An amount that
    /// cannot be valued is taken to be the whole.
    pub fn refund_of(&self, invoice: &Invoice, now: Timestamp) -> Fact {
        Fact::Refund(RefundFact {
            at: self.made_at().unwrap_or(now),
            refund: self.id.clone(),
            payment: invoice.id.clone(),
            kind: RefundKind::Refund,
            amount: self.value(invoice),
        })
    }

    /// Coins that are worth a part at the invoice's rate may have been the whole at the day's.
    /// Only the return of a surplus can be told for what it is.
    fn may_be_the_whole(&self, invoice: &Invoice) -> bool {
        let (Some(value), Some(received), Ok(asked)) =
            (self.value(invoice), invoice.received(), invoice.asked())
        else {
            return true;
        };
        // What came is rounded down and what went back up, which can put one unit between them.
        let surplus = received.minor_units() - asked.minor_units() + 1;
        self.currency.as_deref() != Some(asked.currency().code()) && value.minor_units() > surplus
    }
}

impl Invoice {
    /// Whether BTCPay's own records leave room for refunds that come to `total` in all.
    /// `pull_payments` are the store's, less those that were withdrawn.
    pub fn check_refund(
        &self,
        books: &Books,
        pull_payments: &[PullPayment],
        total: Money,
    ) -> Result<(), ApiError> {
        let record = Record::of(&self.id, &books.facts);
        let is_recorded = |it: &PullPayment| record.refunds.contains_key(&it.id);
        let is_in_doubt = (pull_payments.iter())
            .filter(|it| !it.is_bursars() && (is_recorded(it) || it.mentions(&self.id)))
            .any(|it| !is_recorded(it) || it.may_be_the_whole(self));
        let obstacle = match self.received() {
            _ if is_in_doubt => "A refund of this payment was made in BTCPay, and may have been \
                 for all of it. Make any further refund there."
                .to_owned(),
            None => "BTCPay does not say how much of this payment arrived.".to_owned(),
            Some(received) if total > received => {
                format!(
                    "Only {received} of this payment arrived, and refunds would come to {total}."
                )
            }
            Some(_) => return Ok(()),
        };
        Err(ApiError::conflict(obstacle))
    }
}
