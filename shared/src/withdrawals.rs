//! Withdrawals. The funds are held in escrow from the request until it is paid or declined.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, Reason, Reference};
use crate::id::{self, AgentId, PlayerId, WithdrawalId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::Timestamp;
use crate::wallets::{Account, HolderKind, Posting, PostingKind};

string_enum! {
    WithdrawalStatus {
        /// It waits for the review step.
        Requested = "requested",
        /// It waits for the pay step.
        Approved = "approved",
        Paid = "paid",
        Declined = "declined",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Withdrawal {
    pub id: WithdrawalId,
    /// `player` or `agent`.
    pub holder_kind: HolderKind,
    pub holder: String,
    pub wallet: Code,
    pub amount: Money,
    pub status: WithdrawalStatus,
    /// The requester's own id for it.
    pub reference: Reference,
    pub note: Option<Reason>,
    /// For the last step.
    pub reason: Option<String>,
    pub reviewed_by: Option<String>,
    /// Who paid it, or declined it at the pay step.
    pub settled_by: Option<String>,
    pub settled_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewWithdrawal {
    pub player: PlayerId,
    pub amount: Money,
    /// The app's own id for it. Sent again, at any later time, it gives the same withdrawal.
    pub reference: Reference,
    /// The default is `main`.
    pub wallet: Option<Code>,
    /// For whoever pays it, such as where to. Erasure removes it.
    pub note: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AgentWithdrawal {
    pub amount: Money,
    pub reference: Reference,
    pub note: Option<Reason>,
}

string_enum! {
    ReviewVerdict {
        Approve = "approve",
        Decline = "decline",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReviewStep {
    pub verdict: ReviewVerdict,
    pub reason: Option<Reason>,
}

string_enum! {
    PayVerdict {
        /// The money has been sent, outside Bursar.
        Pay = "pay",
        Decline = "decline",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PayStep {
    pub verdict: PayVerdict,
    /// Such as the bank's id for the transfer.
    pub reason: Option<Reason>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct WithdrawalQuery {
    pub status: Option<WithdrawalStatus>,
    pub player: Option<PlayerId>,
    pub agent: Option<AgentId>,
}

impl Withdrawal {
    fn wallet(&self) -> Account {
        Account::new(self.holder_kind, &self.holder, &self.wallet)
    }

    fn escrow(&self) -> Account {
        Account::new(HolderKind::Escrow, &self.id, "withdrawal")
    }

    /// Paying and releasing share one id, so the ledger cannot take both.
    fn posting(&self, step: &str, kind: PostingKind, from: Account, to: Account) -> Posting {
        Posting {
            reference: Some(self.id.to_string()),
            ..Posting::new(id::derive(&[&self.id, step]), kind, from, to, self.amount)
        }
    }

    pub fn hold(&self) -> Posting {
        self.posting(
            "in",
            PostingKind::WithdrawalHold,
            self.wallet(),
            self.escrow(),
        )
    }

    /// What reaching its present status moves.
    pub fn settlement(&self) -> Option<Posting> {
        let (kind, to) = match self.status {
            WithdrawalStatus::Paid => (
                PostingKind::WithdrawalPayment,
                Account::brand("withdrawals"),
            ),
            WithdrawalStatus::Declined => (PostingKind::WithdrawalRelease, self.wallet()),
            WithdrawalStatus::Requested | WithdrawalStatus::Approved => return None,
        };
        Some(self.posting("out", kind, self.escrow(), to))
    }

    fn step(
        &self,
        from: WithdrawalStatus,
        to: WithdrawalStatus,
        reason: &Option<Reason>,
        now: Timestamp,
    ) -> Result<Self, ApiError> {
        if self.status != from {
            return Err(ApiError::conflict(format!(
                "This withdrawal is {}.",
                self.status
            )));
        }
        Ok(Self {
            status: to,
            reason: reason.as_deref().map(str::to_owned),
            settled_at: (to != WithdrawalStatus::Approved).then_some(now),
            ..self.clone()
        })
    }

    pub fn reviewed(
        &self,
        step: &ReviewStep,
        by: String,
        now: Timestamp,
    ) -> Result<Self, ApiError> {
        let to = match step.verdict {
            ReviewVerdict::Approve => WithdrawalStatus::Approved,
            ReviewVerdict::Decline => WithdrawalStatus::Declined,
        };
        Ok(Self {
            reviewed_by: Some(by),
            ..self.step(WithdrawalStatus::Requested, to, &step.reason, now)?
        })
    }

    pub fn settled(&self, step: &PayStep, by: String, now: Timestamp) -> Result<Self, ApiError> {
        let to = match step.verdict {
            PayVerdict::Pay => WithdrawalStatus::Paid,
            PayVerdict::Decline => WithdrawalStatus::Declined,
        };
        Ok(Self {
            settled_by: Some(by),
            ..self.step(WithdrawalStatus::Approved, to, &step.reason, now)?
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{at, name, usd};

    fn requested() -> Withdrawal {
        Withdrawal {
            id: [1; 12].into(),
            holder_kind: HolderKind::Player,
            holder: "player-1".into(),
            wallet: name("main"),
            amount: usd("5"),
            status: WithdrawalStatus::Requested,
            reference: name("w-1"),
            note: None,
            reason: None,
            reviewed_by: None,
            settled_by: None,
            settled_at: None,
            created_at: at("2026-03-10"),
        }
    }

    fn review(of: &Withdrawal, verdict: ReviewVerdict) -> Result<Withdrawal, ApiError> {
        of.reviewed(
            &ReviewStep {
                verdict,
                reason: None,
            },
            "ann".into(),
            at("2026-03-11"),
        )
    }

    fn settle(of: &Withdrawal, verdict: PayVerdict) -> Result<Withdrawal, ApiError> {
        of.settled(
            &PayStep {
                verdict,
                reason: None,
            },
            "bob".into(),
            at("2026-03-12"),
        )
    }

    #[test]
    fn it_is_reviewed_once_and_then_paid_once() {
        assert!(settle(&requested(), PayVerdict::Pay).is_err());
        let approved = review(&requested(), ReviewVerdict::Approve).unwrap();
        assert_eq!((approved.settlement(), approved.settled_at), (None, None));
        assert!(review(&approved, ReviewVerdict::Decline).is_err());
        let paid = settle(&approved, PayVerdict::Pay).unwrap();
        assert_eq!(
            (paid.status, paid.settled_at),
            (WithdrawalStatus::Paid, Some(at("2026-03-12")))
        );
        assert!(settle(&paid, PayVerdict::Decline).is_err());
    }

    #[test]
    fn the_money_leaves_escrow_under_one_id_whichever_way_it_goes() {
        let (hold, approved) = (
            requested().hold(),
            review(&requested(), ReviewVerdict::Approve).unwrap(),
        );
        let paid = settle(&approved, PayVerdict::Pay)
            .unwrap()
            .settlement()
            .unwrap();
        assert_eq!(
            (&paid.from, &paid.to),
            (&hold.to, &Account::brand("withdrawals"))
        );
        assert_ne!(paid.id, hold.id);
        for declined in [
            review(&requested(), ReviewVerdict::Decline),
            settle(&approved, PayVerdict::Decline),
        ] {
            let release = declined.unwrap().settlement().unwrap();
            assert_eq!(
                (&release.id, &release.from, &release.to),
                (&paid.id, &hold.to, &hold.from)
            );
        }
    }
}
