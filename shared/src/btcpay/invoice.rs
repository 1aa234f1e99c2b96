//! Decides what a BTCPay invoice buys.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::api::{Code, Reference};
use crate::billing::{
    Books, Charge, ChargeState, Fact, Hold, HoldReason, PaymentStatus, Prepaid, References,
};
use crate::id::PlayerId;
use crate::money::Money;
use crate::time::Timestamp;
use crate::webhooks::Reading;

/// The fields that are the same in 1.x and 2.x.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Invoice {
    pub id: Reference,
    pub store_id: Option<Reference>,
    amount: Option<String>,
    currency: String,
    status: String,
    additional_status: Option<String>,
    created_time: Option<f64>,
    #[serde(default)]
    metadata: Value,
}

/// Why, and when, the invoice was read.
#[derive(Clone, Copy)]
pub struct ReadContext {
    /// Taken before the request, so that a later reading always has a later time.
    pub read_at: Timestamp,
    pub event_says_settled: bool,
    /// The owner has chosen to accept a late, partial or mismatched payment.
    pub accepted: bool,
}

impl Invoice {
    pub fn player(&self) -> Option<PlayerId> {
        self.metadata_field(["player", "player_id"])?.parse().ok()
    }

    fn plan(&self) -> Option<Code> {
        self.metadata_field(["plan", "plan_code"])?.parse().ok()
    }

    pub fn references(&self) -> References {
        let prepaid = self.plan().zip(self.player());
        References {
            subscriptions: (prepaid.into_iter())
                .map(|(plan, player)| Prepaid { plan, player }.subscription())
                .collect(),
            payments: [self.id.clone()].into(),
            plans: self.plan().iter().map(Code::to_string).collect(),
            players: self.player().into_iter().collect(),
        }
    }

    #[doc(hidden)]
    pub fn topics(&self) -> References {
        self.references()
    }

    fn metadata_field(&self, names: [&str; 2]) -> Option<String> {
        names.iter().find_map(|name| match &self.metadata[name] {
            Value::String(text) => Some(text.clone()),
            Value::Number(number) if number.is_u64() => Some(number.to_string()),
            _ => None,
        })
    }

    /// Whether the invoice says something that Bursar has not acted on. `held_for` is why an event
    /// about it is held, or was until an operator dismissed it.
    pub fn differs_from(
        &self,
        recorded: Option<PaymentStatus>,
        held_for: Option<HoldReason>,
    ) -> bool {
        let is_paid = recorded.is_some_and(PaymentStatus::was_received);
        // A store can sell other things too.
        let is_ours = self.player().is_some() || self.plan().is_some();
        match (self.status.as_str(), self.additional_status.as_deref()) {
            ("Invalid", _) => is_paid,
            _ if is_paid || !is_ours => false,
            ("Settled", _) => held_for
                .is_none_or(|it| matches!(it, HoldReason::PaidLate | HoldReason::PaidPartially)),
            ("Expired", Some("PaidLate" | "PaidOver" | "PaidPartial")) => held_for.is_none(),
            _ => false,
        }
    }

    /// Stands in for the event that BTCPay should have sent.
    pub fn missed_event(&self, store: &Reference, now: Timestamp) -> Value {
        json!({
            "type": "InvoiceReconciled",
            "deliveryId": format!("reconciled:{}:{}:{}", self.id, self.status, now.seconds()),
            "storeId": store,
            "invoiceId": self.id,
        })
    }

    /// `books` hold what is on record about this invoice, and the plan that it names.
    pub fn read(&self, books: &Books, context: ReadContext) -> Reading {
        match self.charge(books, context) {
            Ok(charge) => Reading::Facts(vec![Fact::Charge(charge)]),
            Err(reading) => reading,
        }
    }

    fn charge(&self, books: &Books, context: ReadContext) -> Result<Charge, Reading> {
        let fulfilled = books.facts.iter().find_map(|fact| match fact {
            Fact::Charge(charge) if charge.payment == self.id => charge.prepaid.as_ref(),
            _ => None,
        });
        let state = self.state(context, fulfilled.is_some())?;
        let amount = Money::parse(self.amount.as_deref().unwrap_or("0"), &self.currency).map_err(
            |cause| {
                self.hold(
                    HoldReason::Unreadable,
                    format!("Its amount is unusable: {cause}."),
                )
            },
        )?;
        // Metadata can be edited, so an invoice stays with what it first bought.
        let prepaid = match (fulfilled, state) {
            (Some(prepaid), _) => Some(prepaid.clone()),
            // A deposit buys no plan, and is for whatever the invoice was for.
            (None, _) if self.metadata["deposit"] == true && self.player().is_some() => None,
            (None, ChargeState::Completed) => Some(self.purchase(amount, books, context)?),
            (None, _) => None,
        };
        // A decision by hand can come weeks after the invoice, so the period starts with it.
        let by_hand = context.accepted || self.additional_status.as_deref() == Some("Marked");
        let created_at = (self.created_time.filter(|_| !by_hand))
            .map(|seconds| Timestamp::from_seconds(seconds as i64));
        Ok(Charge {
            as_of: context.read_at,
            payment: self.id.clone(),
            state,
            amount,
            paid_at: created_at.unwrap_or(context.read_at),
            player: (prepaid.as_ref().map(|it| it.player.clone())).or_else(|| self.player()),
            agreement: None,
            prepaid,
        })
    }

    fn state(&self, context: ReadContext, is_fulfilled: bool) -> Result<ChargeState, Reading> {
        let additional = self.additional_status.as_deref().unwrap_or("None");
        match (self.status.as_str(), additional) {
            ("Settled", _) => Ok(ChargeState::Completed),
            ("Invalid", _) => Ok(ChargeState::Failed),
            _ if is_fulfilled => Err(Reading::Ignore("The invoice is already fulfilled.".into())),
            ("Expired", "PaidLate" | "PaidOver" | "PaidPartial") if context.accepted => {
                Ok(ChargeState::Completed)
            }
            ("Expired", "PaidLate" | "PaidOver") => Err(self.hold(
                HoldReason::PaidLate,
                "It was paid after it expired, so the rate may have moved.",
            )),
            ("Expired", "PaidPartial") => Err(self.hold(
                HoldReason::PaidPartially,
                "It expired with only part of it paid.",
            )),
            (status, _) if context.event_says_settled => Err(self.hold(
                HoldReason::NotSettled,
                format!("BTCPay's API says that it is {status}."),
            )),
            (status, _) => Err(Reading::Ignore(format!("The invoice is {status}."))),
        }
    }

    fn purchase(
        &self,
        paid: Money,
        books: &Books,
        context: ReadContext,
    ) -> Result<Prepaid, Reading> {
        let player = (self.player())
            .ok_or_else(|| self.hold(HoldReason::NoPlayer, "Its metadata names no player."))?;
        let code = (self.plan())
            .ok_or_else(|| self.hold(HoldReason::NoPlan, "Its metadata names no plan."))?;
        let plan = (books.plans.iter().find(|plan| plan.code == code))
            .ok_or_else(|| Reading::Hold(Hold::unknown_plan(&code)))?;
        let price = plan.terms.price;
        if paid != price && !context.accepted {
            let detail = format!("It is for {paid}, and {code} costs {price}.");
            return Err(self.hold(HoldReason::WrongAmount, detail));
        }
        Ok(Prepaid { plan: code, player })
    }

    fn hold(&self, reason: HoldReason, problem: impl AsRef<str>) -> Reading {
        let detail = format!("Invoice {}: {}", self.id, problem.as_ref());
        Reading::Hold(Hold::on_payment(reason, &self.id, detail))
    }
}
