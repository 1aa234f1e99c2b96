//! Refunds that an operator asks for. The intent is recorded first and holds its amount, so that
//! two at once can never come to more than was paid.

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, PageUrl, Reason, Reference};
use crate::billing::{Fact, Payment, RefundFact, RefundKind};
use crate::id::{ConnectionId, PaymentId, RefundId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::{Provider, RefundMethod};
use crate::time::{Span, Timestamp};

// Released paths.
#[doc(hidden)]
pub use RefundOutcome as Answer;

/// A provider forgets a request id after 45 days. Asking again then could refund again.
const LONGEST_RETRY: Span = Span::days(30);

string_enum! {
    RefundStatus {
        /// Recorded, with no answer from the provider yet.
        Requested = "requested",
        /// PayPal has accepted it, and not finished.
        Pending = "pending",
        Completed = "completed",
        /// BTCPay has made a claim link. The money moves when the payer claims and the owner approves.
        LinkIssued = "link_issued",
        Failed = "failed",
        /// It may have been made, and asking again could make it twice. An operator must look.
        Unknown = "unknown",
    }
}

impl RefundStatus {
    /// Whether its amount is held, being neither recorded on the payment nor given up.
    pub fn is_open(self) -> bool {
        matches!(self, Self::Requested | Self::Pending | Self::Unknown)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Refund {
    /// Also the request id at PayPal, and part of the pull payment's name at BTCPay.
    pub id: RefundId,
    pub payment: PaymentId,
    pub payment_reference: Reference,
    pub provider: Provider,
    pub connection: ConnectionId,
    pub amount: Money,
    pub status: RefundStatus,
    /// The provider's id for the refund or pull payment.
    pub reference: Option<Reference>,
    /// Give this to the payer, and to nobody else: whoever has it can claim. Only those who may
    /// refund see it.
    pub claim_url: Option<PageUrl>,
    pub reason: String,
    /// What went wrong last.
    pub error: Option<String>,
    /// The id of the actor who asked for it.
    pub requested_by: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewRefund {
    /// The default is all that is left.
    pub amount: Option<Money>,
    pub reason: Reason,
}

/// What an operator found at the provider, for a refund whose status is `unknown`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Resolution {
    /// The provider's id for the refund or pull payment. Leave it out if there is none.
    pub reference: Option<Reference>,
    pub reason: Reason,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct RefundQuery {
    pub payment: Option<PaymentId>,
    pub status: Option<RefundStatus>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PaymentDetail {
    #[serde(flatten)]
    pub payment: Payment,
    /// What could be refunded now.
    pub refundable: Money,
    /// Those made through Bursar. `refunded` also counts those made at the provider.
    pub refunds: Vec<Refund>,
    /// It is an approved deposit, so a refund would give the player the money twice.
    #[serde(skip)]
    is_in_a_wallet: bool,
}

const MAX_REFUNDS: usize = 50;

impl PaymentDetail {
    pub fn new(payment: Payment, refunds: Vec<Refund>, is_in_a_wallet: bool) -> Self {
        let kept = payment.state.kept();
        let held: i64 = (refunds.iter().filter(|it| it.status.is_open()))
            .map(|it| it.amount.minor_units())
            .sum();
        Self {
            refundable: kept.portion(kept.minor_units() - held),
            payment,
            refunds,
            is_in_a_wallet,
        }
    }

    /// All that would have gone back, or be on its way, with a refund of `amount`.
    pub fn returned_with(&self, amount: Money) -> Money {
        let paid = self.payment.state.amount;
        paid.portion(paid.minor_units() - self.refundable.minor_units() + amount.minor_units())
    }

    /// The amount to refund, if `wanted` may be.
    pub fn check_refund(&self, wanted: Option<Money>) -> Result<Money, ApiError> {
        let left = self.refundable;
        let provider = self.payment.provider;
        if provider.capabilities().refunds == RefundMethod::None {
            let message = format!("{} has no way to refund through its API.", provider.title());
            return Err(ApiError::conflict(message));
        }
        let obstacle = if self.payment.state.is_in_dispute() {
            Some("This payment is in dispute. Settle that at the provider.")
        } else if self.is_in_a_wallet {
            Some("This payment is in the player's wallet. Recycle its deposit first.")
        } else if left.minor_units() == 0 {
            Some("Nothing of this payment is left to refund.")
        } else if self.refunds.len() >= MAX_REFUNDS {
            Some("A payment can have at most 50 refunds.")
        } else {
            None
        };
        if let Some(obstacle) = obstacle {
            return Err(ApiError::conflict(obstacle));
        }
        match wanted.unwrap_or(left) {
            amount if amount.currency() != left.currency() => Err(ApiError::field(
                "amount",
                &format!("must be in {}", left.currency()),
            )),
            amount if amount.minor_units() <= 0 => {
                Err(ApiError::field("amount", "must be more than zero"))
            }
            amount if amount > left => Err(ApiError::field(
                "amount",
                &format!("must be at most {left}"),
            )),
            amount => Ok(amount),
        }
    }
}

/// What came of asking the provider.
#[derive(Clone, Debug)]
pub enum RefundOutcome {
    Made {
        reference: Reference,
        claim_url: Option<PageUrl>,
    },
    Pending(Reference),
    /// Certainly not made.
    Refused(String),
    /// Perhaps made.
    Unclear(String),
}

impl RefundOutcome {
    /// For a call that failed. `is_final` is the provider's word that it made no refund.
    pub fn failed(cause: String, is_final: bool) -> Self {
        if is_final {
            Self::Refused(cause)
        } else {
            Self::Unclear(cause)
        }
    }
}

impl Refund {
    pub fn can_ask_again(&self, now: Timestamp) -> bool {
        self.provider.capabilities().refunds == RefundMethod::Direct
            && now - self.created_at < LONGEST_RETRY
    }

    pub fn after(&self, answer: &RefundOutcome, now: Timestamp) -> Self {
        let with = |status, error: Option<&String>| Self {
            status,
            error: error.cloned(),
            ..self.clone()
        };

        match answer {
            RefundOutcome::Made {
                reference,
                claim_url,
            } => Self {
                reference: Some(reference.clone()),
                claim_url: claim_url.clone(),
                ..with(
                    if claim_url.is_some() {
                        RefundStatus::LinkIssued
                    } else {
                        RefundStatus::Completed
                    },
                    None,
                )
            },
            RefundOutcome::Pending(reference) => Self {
                reference: Some(reference.clone()),
                ..with(RefundStatus::Pending, None)
            },
            RefundOutcome::Refused(cause) => with(RefundStatus::Failed, Some(cause)),
            RefundOutcome::Unclear(cause) if self.can_ask_again(now) => {
                with(self.status, Some(cause))
            }
            RefundOutcome::Unclear(cause) => with(RefundStatus::Unknown, Some(cause)),
        }
    }

    /// When the job looks at it next. The first wait outlasts the request that made it.
    pub fn next_check(&self, now: Timestamp) -> Option<Timestamp> {
        let wait = (now - self.created_at).clamp(Span::minutes(2), Span::hours(6));
        matches!(self.status, RefundStatus::Requested | RefundStatus::Pending).then(|| now + wait)
    }

    /// It carries the provider's own id, so that the provider's webhook for it counts no further.
    pub fn fact(&self) -> Option<Fact> {
        let is_made = matches!(
            self.status,
            RefundStatus::Completed | RefundStatus::LinkIssued
        );
        Some(Fact::Refund(RefundFact {
            at: self.created_at,
            refund: self.reference.clone().filter(|_| is_made)?,
            payment: self.payment_reference.clone(),
            kind: RefundKind::Refund,
            amount: Some(self.amount),
        }))
    }

    /// What the audit log records. A claim link stays out of it.
    pub fn audited(&self) -> serde_json::Value {
        serde_json::json!({ "refund": self.id, "amount": self.amount, "status": self.status })
    }

    pub fn check_resolve(&self) -> Result<(), ApiError> {
        if self.status != RefundStatus::Unknown {
            return Err(ApiError::conflict(format!(
                "This refund is {}, and needs no resolving.",
                self.status
            )));
        }
        Ok(())
    }
}
