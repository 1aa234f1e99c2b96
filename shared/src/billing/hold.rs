//! Why an event waits, and for what.

use super::PaymentState;
use serde::Serialize;

use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

string_enum! {
    HoldReason {
        /// PayPal signed it, but too long ago to trust the body. The API is read in its place.
        OutsideWindow = "outside_window",
        UnknownPlan = "unknown_plan",
        UnknownSubscription = "unknown_subscription",
        UnknownPayment = "unknown_payment",
        NoPlayer = "no_player",
        NoPlan = "no_plan",
        /// The provider's API did not answer.
        ProviderUnavailable = "provider_unavailable",
        /// The provider's API does not accept the credentials, or does not know the invoice.
        ProviderRefused = "provider_refused",
        /// The event says that the invoice is settled, and BTCPay's API does not.
        NotSettled = "not_settled",
        PaidLate = "paid_late",
        PaidPartially = "paid_partially",
        WrongAmount = "wrong_amount",
        /// Correctly signed, but not in a shape that Bursar knows.
        Unreadable = "unreadable",
    }
}

/// About 25 days of retries: the wait doubles from a minute up to a day.
const MAX_RETRIES: u32 = 35;

impl HoldReason {
    /// Whether the owner may accept the payment as it is.
    pub fn is_owners_decision(self) -> bool {
        matches!(
            self,
            Self::PaidLate | Self::PaidPartially | Self::WrongAmount
        )
    }

    /// Whether the provider should send the event again, because nothing of it is on record.
    pub fn wants_redelivery(self) -> bool {
        matches!(self, Self::OutsideWindow | Self::ProviderUnavailable)
    }

    /// When to ask the provider again, for the reasons that asking can mend.
    pub fn next_retry(self, retries: u32, now: Timestamp) -> Option<Timestamp> {
        let asking_helps = matches!(
            self,
            Self::OutsideWindow
                | Self::UnknownSubscription
                | Self::ProviderUnavailable
                | Self::ProviderRefused
                | Self::NotSettled
        );
        Hold::retry_after(retries, now).filter(|_| asking_helps)
    }
}

/// Something whose arrival ends a hold.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Awaited(String);

impl Awaited {
    /// By the provider's id for it, or by its code.
    pub fn plan(name: &str) -> Self {
        Self(format!("plan:{name}"))
    }

    pub fn subscription(reference: &str) -> Self {
        Self(format!("subscription:{reference}"))
    }

    pub fn payment(reference: &str) -> Self {
        Self(format!("payment:{reference}"))
    }

    /// Word of what this payment bought, or that it needs to buy nothing.
    pub fn purchase(payment: &str) -> Self {
        Self(format!("purchase:{payment}"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hold {
    pub reason: HoldReason,
    pub detail: String,
    pub awaited: Option<Awaited>,
}

impl Hold {
    pub fn new(reason: HoldReason, detail: impl Into<String>) -> Self {
        Self {
            reason,
            detail: detail.into(),
            awaited: None,
        }
    }

    pub fn unknown_plan(name: &str) -> Self {
        let detail = format!("No plan has the code or PayPal plan id {name}.");
        Self {
            awaited: Some(Awaited::plan(name)),
            ..Self::new(HoldReason::UnknownPlan, detail)
        }
    }

    pub fn no_purchase(payment: &str) -> Self {
        let detail =
            "The payment names a player but had no checkout, so nothing says what it bought.";
        Self {
            awaited: Some(Awaited::purchase(payment)),
            ..Self::new(HoldReason::NoPlan, detail)
        }
    }

    pub fn unexplained(payment: &PaymentState) -> Self {
        let detail = format!(
            "The payment {} of {} fits neither a cycle nor a fee of its subscription, so it has bought nothing yet.",
            payment.reference, payment.amount
        );
        Self {
            awaited: Some(Awaited::purchase(&payment.reference)),
            ..Self::new(HoldReason::WrongAmount, detail)
        }
    }

    /// Whether it is for a payment that its subscription's terms do not explain.
    pub fn is_unexplained(&self) -> bool {
        self.reason == HoldReason::WrongAmount
            && (self.awaited.as_ref()).is_some_and(|it| it.0.starts_with("purchase:"))
    }

    /// When to try again after this many retries, whatever the reason.
    pub fn retry_after(retries: u32, now: Timestamp) -> Option<Timestamp> {
        let wait = Span::minutes(1 << retries.min(11)).min(Span::days(1));
        (retries < MAX_RETRIES).then(|| now + wait)
    }

    pub fn on_subscription(reason: HoldReason, reference: &str, detail: &str) -> Self {
        Self {
            awaited: Some(Awaited::subscription(reference)),
            ..Self::new(reason, detail)
        }
    }

    pub fn on_payment(reason: HoldReason, reference: &str, detail: impl Into<String>) -> Self {
        Self {
            awaited: Some(Awaited::payment(reference)),
            ..Self::new(reason, detail)
        }
    }
}
