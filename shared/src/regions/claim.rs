//! Claims to take a region over, and the money that each moves.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Region, RegionPolicy, RegionStatus};
use crate::api::{ApiError, ErrorCode, Reason};
use crate::id::{self, ClaimId, PlayerId, RegionId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::time::Timestamp;
use crate::wallets::{Account, HolderKind, Posting, PostingKind, main_wallet};

string_enum! {
    ClaimStatus {
        /// Only within the commit that makes it.
        Pending = "pending",
        /// Its offer is in escrow until the app reports the transfer.
        Won = "won",
        /// Refunded in the commit that recorded it.
        Lost = "lost",
        /// The region has its new owner, and the brand has the offer.
        Transferred = "transferred",
        /// Refunded. The old owner keeps the region.
        Failed = "failed",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Claim {
    pub id: ClaimId,
    pub region: RegionId,
    pub player: PlayerId,
    /// Who owned the region when the claim was made.
    pub owner: PlayerId,
    pub offer: Money,
    pub status: ClaimStatus,
    /// Why it lost or failed.
    pub cause: Option<String>,
    /// For a claim that won: by when the app must report.
    pub deadline: Option<Timestamp>,
    pub settled_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewClaim {
    pub player: PlayerId,
    /// Taken from the player's `main` wallet.
    pub offer: Money,
}

impl NewClaim {
    pub(super) fn check(&self, policy: &RegionPolicy) -> Result<(), ApiError> {
        self.offer.check_positive("offer")?;
        match policy.minimum_offer {
            Some(least) if least.currency() != self.offer.currency() || self.offer < least => Err(
                ApiError::field("offer", &format!("must be at least {least}")),
            ),
            _ => Ok(()),
        }
    }
}

string_enum! {
    TransferOutcome {
        Transferred = "transferred",
        Failed = "failed",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClaimReport {
    pub outcome: TransferOutcome,
    pub reason: Option<Reason>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct ClaimQuery {
    pub region: Option<RegionId>,
    pub player: Option<PlayerId>,
    pub status: Option<ClaimStatus>,
}

pub(super) fn lost_because(status: RegionStatus) -> &'static str {
    match status {
        RegionStatus::ClaimWon => "Another claim came first.",
        RegionStatus::Active => "The region is active.",
        _ => "The region has been terminated.",
    }
}

impl Claim {
    pub(super) fn pending(id: ClaimId, region: &Region, new: &NewClaim, now: Timestamp) -> Self {
        Self {
            id,
            region: region.id.clone(),
            player: new.player.clone(),
            owner: region.owner.clone(),
            offer: new.offer,
            status: ClaimStatus::Pending,
            cause: None,
            deadline: None,
            settled_at: None,
            created_at: now,
        }
    }

    /// Each claim has an account of its own, so nothing in escrow is without its claim.
    pub fn escrow(&self) -> Account {
        Account::new(HolderKind::Escrow, &self.id, "claim")
    }

    fn wallet(&self) -> Account {
        Account::player(&self.player, main_wallet())
    }

    /// A claim has two postings, whose ids follow from its own. So whatever else goes wrong, the
    /// database cannot let an offer out of escrow twice.
    fn posting(&self, step: &str, kind: PostingKind, from: Account, to: Account) -> Posting {
        Posting {
            reference: Some(self.id.to_string()),
            ..Posting::new(id::derive(&[&self.id, step]), kind, from, to, self.offer)
        }
    }

    pub(super) fn offer_posting(&self) -> Posting {
        self.posting("in", PostingKind::ClaimOffer, self.wallet(), self.escrow())
    }

    pub(super) fn settle(
        &mut self,
        status: ClaimStatus,
        cause: Option<&str>,
        now: Timestamp,
    ) -> Posting {
        (self.status, self.cause, self.settled_at) = (status, cause.map(str::to_owned), Some(now));
        let (kind, to) = match status {
            ClaimStatus::Transferred => (PostingKind::ClaimPayment, Account::brand("takeovers")),
            _ => (PostingKind::ClaimRefund, self.wallet()),
        };
        self.posting("out", kind, self.escrow(), to)
    }

    /// A report on a settled claim is harmless if it agrees with how it was settled.
    pub fn check_repeat(&self, outcome: TransferOutcome) -> Result<(), ApiError> {
        match (self.status, outcome) {
            (ClaimStatus::Transferred, TransferOutcome::Transferred)
            | (ClaimStatus::Failed, TransferOutcome::Failed) => Ok(()),
            (status, _) => {
                let cause = self.cause.as_deref().unwrap_or_default();
                Err(ApiError::conflict(
                    format!("This claim is settled as {status}. {cause}").trim_end(),
                ))
            }
        }
    }

    pub fn check_not_lost(&self) -> Result<(), ApiError> {
        if self.status != ClaimStatus::Lost {
            return Ok(());
        }
        let (cause, id) = (self.cause.as_deref().unwrap_or_default(), &self.id);
        let message = format!("{cause} The claim {id} has lost, and its offer was refunded.");
        Err(ApiError::new(ErrorCode::RegionTakeoverLost, message))
    }
}
