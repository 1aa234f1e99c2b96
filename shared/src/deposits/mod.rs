//! Deposits. No wallet has the money until an operator approves.

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, List, PageUrl, Reason, Reference};
use crate::billing::PaymentState;
use crate::id::{self, DepositId, PaymentId, PlayerId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::Provider;
use crate::time::Timestamp;
use crate::wallets::{Account, Posting, PostingKind, main_wallet};

/// Who decided, where no operator did.
const SYSTEM: &str = "system";

string_enum! {
    DepositStatus {
        Pending = "pending",
        Approved = "approved",
        Declined = "declined",
        /// It was approved, and has been taken back out of the wallet.
        Recycled = "recycled",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Deposit {
    pub id: DepositId,
    pub player: PlayerId,
    pub wallet: Code,
    pub amount: Money,
    pub status: DepositStatus,
    /// The app's id for it, or the provider's for its payment.
    pub reference: Reference,
    /// Null for one that the app reported.
    pub payment: Option<PaymentId>,
    pub note: Option<Reason>,
    /// For the last decision.
    pub reason: Option<String>,
    pub decided_by: Option<String>,
    pub decided_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewDeposit {
    pub player: PlayerId,
    pub amount: Money,
    /// The app's own id for it. Sent again, at any later time, it gives the same deposit.
    pub reference: Reference,
    /// The default is `main`.
    pub wallet: Option<Code>,
    /// What an operator needs to check that the money has come.
    pub note: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DepositCheckout {
    pub player: PlayerId,
    pub amount: Money,
    pub provider: Provider,
    /// PayPal needs it.
    pub return_url: Option<PageUrl>,
    pub cancel_url: Option<PageUrl>,
}

string_enum! {
    DepositAction {
        Approve = "approve",
        Decline = "decline",
        Recycle = "recycle",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DepositDecision {
    pub action: DepositAction,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DepositDecisions {
    pub action: DepositAction,
    pub deposits: List<DepositId, 50>,
    pub reason: Option<Reason>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct DepositResult {
    pub id: DepositId,
    /// One of these two is null.
    pub status: Option<DepositStatus>,
    pub error: Option<ApiError>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct DepositQuery {
    pub status: Option<DepositStatus>,
    pub player: Option<PlayerId>,
}

impl Deposit {
    pub fn pending(
        id: DepositId,
        player: PlayerId,
        wallet: Code,
        amount: Money,
        reference: Reference,
        now: Timestamp,
    ) -> Self {
        Self {
            id,
            player,
            wallet,
            amount,
            status: DepositStatus::Pending,
            reference,
            payment: None,
            note: None,
            reason: None,
            decided_by: None,
            decided_at: None,
            created_at: now,
        }
    }

    /// For one that was paid at a provider. The money may be on its way back, or have gone before
    /// the deposit could follow its payment.
    pub fn check_approve(
        &self,
        payment: &PaymentState,
        has_open_refund: bool,
    ) -> Result<(), ApiError> {
        let is_short = payment.kept().minor_units() < self.amount.minor_units();
        if is_short || payment.is_in_dispute() || has_open_refund {
            return Err(ApiError::conflict(
                "This deposit's payment is being refunded, or is in dispute.",
            ));
        }
        Ok(())
    }

    /// The deposit that a checkout's payment makes, if any of it was kept. No limit or switch
    /// applies: the money has been paid.
    pub fn of_payment(
        payment: &PaymentId,
        state: &PaymentState,
        player: PlayerId,
        now: Timestamp,
    ) -> Option<Self> {
        let (id, kept) = (Self::id_for(payment), state.kept());
        // An operator can give a payment a plan before its checkout is known.
        let bought_nothing = state.subscription_reference.is_none();
        (bought_nothing && kept.minor_units() > 0).then(|| Self {
            payment: Some(payment.clone()),
            ..Self::pending(
                id,
                player,
                main_wallet(),
                kept,
                state.reference.clone(),
                now,
            )
        })
    }

    /// It follows from the payment's id, so that a payment makes one deposit at most.
    pub fn id_for(payment: &PaymentId) -> DepositId {
        id::derive(&[payment])
    }

    /// The posting's id follows from the deposit's, so the ledger takes each step once.
    pub fn decided(
        &self,
        action: DepositAction,
        reason: Option<&str>,
        by: &str,
        now: Timestamp,
    ) -> Result<(Self, Option<Posting>), ApiError> {
        let (wallet, books) = (
            Account::player(&self.player, self.wallet.clone()),
            Account::brand("deposits"),
        );
        let (status, movement) = match (self.status, action) {
            (DepositStatus::Pending, DepositAction::Approve) => (
                DepositStatus::Approved,
                Some((PostingKind::Deposit, books, wallet)),
            ),
            (DepositStatus::Pending, DepositAction::Decline) => (DepositStatus::Declined, None),
            (DepositStatus::Approved, DepositAction::Recycle) => (
                DepositStatus::Recycled,
                Some((PostingKind::DepositReversal, wallet, books)),
            ),
            (status, _) => return Err(ApiError::conflict(format!("This deposit is {status}."))),
        };
        let posting = movement.map(|(kind, from, to)| Posting {
            reference: Some(self.id.to_string()),
            ..Posting::new(
                id::derive(&[&self.id, action.as_str()]),
                kind,
                from,
                to,
                self.amount,
            )
        });
        let after = Self {
            status,
            reason: reason.map(str::to_owned),
            decided_by: Some(by.to_owned()),
            decided_at: Some(now),
            ..self.clone()
        };
        Ok((after, posting))
    }

    /// Until it is decided, it is for what the brand has kept of its payment. One that was
    /// declined only because nothing was left waits again when money comes back.
    pub fn following(&self, kept: Money, now: Timestamp) -> Result<Self, ApiError> {
        Ok(match self.status {
            DepositStatus::Pending if kept.minor_units() > 0 => Self {
                amount: kept,
                ..self.clone()
            },
            DepositStatus::Pending => {
                self.decided(
                    DepositAction::Decline,
                    Some("Its payment was taken back."),
                    SYSTEM,
                    now,
                )?
                .0
            }
            DepositStatus::Declined
                if kept.minor_units() > 0 && self.decided_by.as_deref() == Some(SYSTEM) =>
            {
                Self {
                    amount: kept,
                    status: DepositStatus::Pending,
                    reason: None,
                    decided_by: None,
                    decided_at: None,
                    ..self.clone()
                }
            }
            _ => self.clone(),
        })
    }
}
