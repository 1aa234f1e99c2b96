//! Finds where BTCPay knows more than Bursar, and stands in for the events that it should have sent.

use serde_json::{Value, json};

use super::record::Record;
use super::{Invoice, PullPayment};
use crate::api::Reference;
use crate::billing::{Fact, HoldReason, PaymentStatus};
use crate::crypto::Digest;
use crate::time::Timestamp;

impl Invoice {
    /// Whether the invoice says something that Bursar has not acted on. `held_for` is why an event
    /// about it is held, or was until an operator dismissed it.
    pub fn differs_from(
        &self,
        recorded: Option<PaymentStatus>,
        held_for: Option<HoldReason>,
    ) -> bool {
        let is_paid = recorded.is_some_and(PaymentStatus::was_received);
        match self.statuses() {
            ("Invalid", _) if is_paid => true,
            _ if is_paid || !self.is_ours() => false,
            ("Invalid", "Marked") => false,
            // Where the list does not show the amount, one reading finds it out.
            ("Invalid", _) => {
                let has_money = self.received().map(|it| it.minor_units() > 0);
                held_for.is_none() && has_money.unwrap_or(recorded.is_none())
            }
            ("Settled", "Marked") => held_for
                .is_none_or(|it| matches!(it, HoldReason::PaidLate | HoldReason::PaidPartially)),
            ("Settled", _) | ("Expired", "PaidLate" | "PaidOver" | "PaidPartial") => {
                held_for.is_none()
            }
            _ => false,
        }
    }

    /// As [`Self::differs_from`], and also by the amount and the acceptance that `facts` show.
    pub fn has_news(
        &self,
        recorded: Option<PaymentStatus>,
        held_for: Option<HoldReason>,
        facts: &[Fact],
    ) -> bool {
        let record = Record::of(&self.id, facts);
        let has_another_amount = (record.paid().zip(self.received()))
            .is_some_and(|(paid, it)| paid.amount != it && !record.must_stay_unmeasured(it));
        match self.statuses() {
            ("Invalid", "Marked") => self.differs_from(recorded, held_for),
            ("Invalid", _) if record.was_accepted() => has_another_amount,
            ("Settled" | "Expired", _) if has_another_amount => true,
            _ => self.differs_from(recorded, held_for),
        }
    }

    pub fn missed_event(&self, store: &Reference, now: Timestamp) -> Value {
        json!({
            "type": "InvoiceReconciled",
            "deliveryId": format!("reconciled:{}:{}:{}", self.id, self.statuses().0, now.seconds()),
            "storeId": store,
            "invoiceId": self.id,
        })
    }
}

impl PullPayment {
    /// The event for this refund of `invoice`, if `facts` have the invoice paid and lack the refund.
    pub fn missed_event(
        &self,
        store: &Reference,
        invoice: &Reference,
        facts: &[Fact],
    ) -> Option<Value> {
        let record = Record::of(invoice, facts);
        // An event's id is shown to all who see the log, so it must not give the link away.
        let digest = hex::encode(&Digest::of_parts(&[&*self.id]).bytes()[..12]);
        (record.paid().is_some() && !record.refunds.contains_key(&self.id)).then(|| {
            json!({
                "type": "InvoiceRefund",
                "deliveryId": format!("reconciled:{invoice}:refund:{digest}"),
                "storeId": store,
                "invoiceId": invoice,
                "pullPaymentId": self.id,
            })
        })
    }
}
