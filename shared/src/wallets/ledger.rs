//! Postings. Each takes an amount from one account and gives it to another, so it sums to zero by
//! its very form. The database enforces the same rules as `Balances` does.

use schemars::JsonSchema;
use std::collections::BTreeMap;

use serde::Serialize;

use crate::api::{ApiError, Code, ErrorCode};
use crate::id::{PlayerId, PostingId};
use crate::macros::string_enum;
use crate::money::{Currency, Money};

string_enum! {
    HolderKind {
        Player = "player",
        /// It goes below zero only when a refund takes back commission that was withdrawn.
        Agent = "agent",
        /// Money that waits for an outcome. Its holder is the thing that explains it.
        Escrow = "escrow",
        /// The other side of money that enters or leaves. These accounts can go below zero.
        Brand = "brand",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
pub struct Account {
    pub kind: HolderKind,
    pub holder: String,
    pub wallet: String,
}

impl Account {
    pub fn new(kind: HolderKind, holder: &str, wallet: &str) -> Self {
        Self {
            kind,
            holder: holder.to_owned(),
            wallet: wallet.to_owned(),
        }
    }

    pub fn player(id: &PlayerId, wallet: Code) -> Self {
        Self::new(HolderKind::Player, id, &wallet)
    }

    pub fn brand(purpose: &str) -> Self {
        Self::new(HolderKind::Brand, "", purpose)
    }
}

string_enum! {
    PostingKind {
        Adjustment = "adjustment",
        Credit = "credit",
        Debit = "debit",
        Transfer = "transfer",
        ClaimOffer = "claim_offer",
        ClaimRefund = "claim_refund",
        ClaimPayment = "claim_payment",
        Deposit = "deposit",
        DepositReversal = "deposit_reversal",
        WithdrawalHold = "withdrawal_hold",
        WithdrawalRelease = "withdrawal_release",
        WithdrawalPayment = "withdrawal_payment",
        Commission = "commission",
        CommissionReversal = "commission_reversal",
        /// What a plan credits with each payment.
        Purchase = "purchase",
        PurchaseReversal = "purchase_reversal",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Posting {
    pub id: PostingId,
    pub kind: PostingKind,
    pub from: Account,
    pub to: Account,
    /// Above zero.
    pub amount: Money,
    pub reference: Option<String>,
    pub note: Option<String>,
}

impl Posting {
    pub fn new(
        id: PostingId,
        kind: PostingKind,
        from: Account,
        to: Account,
        amount: Money,
    ) -> Self {
        Self {
            id,
            kind,
            from,
            to,
            amount,
            reference: None,
            note: None,
        }
    }
}

/// Some accounts' balances. One that is not here is zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Balances(pub BTreeMap<(Account, Currency), Money>);

impl Balances {
    pub fn of(&self, account: &Account, currency: Currency) -> Money {
        let known = self.0.get(&(account.clone(), currency));
        known.copied().unwrap_or(Money::zero(currency))
    }

    /// The balances after these postings, or why one of them cannot be made.
    pub fn after(mut self, postings: &[Posting]) -> Result<Self, ApiError> {
        for posting in postings {
            let (units, currency) = (posting.amount.minor_units(), posting.amount.currency());
            for (account, change) in [(&posting.from, -units), (&posting.to, units)] {
                let before = self.of(account, currency);
                let after = Money::new(before.minor_units() + change, currency).map_err(|_| {
                    ApiError::field("amount", "would make a balance too large to keep")
                })?;
                let may_owe = account.kind == HolderKind::Brand
                    || posting.kind == PostingKind::CommissionReversal;
                if after.minor_units() < 0 && change < 0 && !may_owe {
                    let message = format!(
                        "The wallet {} holds {before}, which is less than {}.",
                        account.wallet, posting.amount
                    );
                    return Err(ApiError::new(ErrorCode::InsufficientFunds, message));
                }
                self.0.insert((account.clone(), currency), after);
            }
        }
        Ok(self)
    }
}
