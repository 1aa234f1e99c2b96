//! Wallets, and the double-entry ledger that is the only way in which their balances change.

mod ledger;
mod policy;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, Reason, Reference};
use crate::id::{self, BrandId, PlayerId, PostingId};
use crate::money::{Currency, Money};
use crate::time::Timestamp;

pub use ledger::{Account, Balances, HolderKind, Posting, PostingKind};

pub use policy::WalletPolicy;

pub fn main_wallet() -> Code {
    "main".parse().expect("it is a code")
}

/// A wallet that holds two currencies is listed twice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Wallet {
    pub name: Code,
    pub balance: Money,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Adjustment {
    /// Negative to take money away.
    pub amount: Money,
    pub reason: Reason,
    /// The default is `main`.
    pub wallet: Option<Code>,
}

impl Adjustment {
    pub fn posting(
        &self,
        id: PostingId,
        account: impl FnOnce(Code) -> Account,
    ) -> Result<Posting, ApiError> {
        if self.amount.minor_units() == 0 {
            return Err(ApiError::field("amount", "must not be zero"));
        }
        let holder = account(self.wallet.clone().unwrap_or_else(main_wallet));
        let books = Account::brand("adjustments");
        let (from, to) = if self.amount.minor_units() > 0 {
            (books, holder)
        } else {
            (holder, books)
        };
        Ok(Posting {
            note: Some(self.reason.to_string()),
            ..Posting::new(id, PostingKind::Adjustment, from, to, self.amount.abs())
        })
    }
}

/// A credit or a debit that the app asks for.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AppPosting {
    /// The app's own id for it. Sent again, at any later time, it moves nothing more.
    pub reference: Reference,
    pub amount: Money,
    /// Without it, a credit goes to `main`, and a debit follows the brand's order of spending.
    pub wallet: Option<Code>,
    pub note: Option<Reason>,
}

impl AppPosting {
    /// The ids that its postings have, if it needs that many: one for each wallet.
    pub fn posting_ids(&self, brand: BrandId) -> Vec<PostingId> {
        (0..policy::MAX_WALLETS)
            .map(|place| {
                id::derive(&[
                    &brand.to_string(),
                    "app",
                    &self.reference,
                    &place.to_string(),
                ])
            })
            .collect()
    }

    pub fn postings(
        &self,
        ids: &[PostingId],
        kind: PostingKind,
        player: &PlayerId,
        policy: &WalletPolicy,
        held: &[Wallet],
    ) -> Result<Vec<Posting>, ApiError> {
        self.amount.check_positive("amount")?;
        if self.amount.currency() == Currency::UNITS && self.wallet.is_none() {
            return Err(ApiError::field(
                "wallet",
                "is required for UNITS, since it says which are meant",
            ));
        }
        let whole = |name| {
            vec![Wallet {
                name,
                balance: self.amount,
            }]
        };
        let parts = match (kind, &self.wallet) {
            (PostingKind::Debit, None) => policy.spend(self.amount, held)?,
            (PostingKind::Debit, Some(name)) => whole(name.clone()),
            (_, name) => whole(policy.receiving(name.as_ref())?),
        };
        let posting = |(id, Wallet { name, balance }): (&PostingId, Wallet)| {
            let (wallet, books) = (Account::player(player, name), Account::brand("app"));
            let (from, to) = if kind == PostingKind::Debit {
                (wallet, books)
            } else {
                (books, wallet)
            };
            Posting {
                reference: Some(self.reference.to_string()),
                note: self.note.as_deref().map(str::to_owned),
                ..Posting::new(id.clone(), kind, from, to, balance)
            }
        };
        Ok(ids.iter().zip(parts).map(posting).collect())
    }

    /// Whether these are the lines that it made before.
    pub fn made(&self, entries: &[LedgerEntry], kind: PostingKind, player: &PlayerId) -> bool {
        let fits = |it: &LedgerEntry| {
            (it.kind, &*it.holder, it.amount.currency())
                == (kind, &**player, self.amount.currency())
                && self.wallet.as_deref().is_none_or(|name| name == it.wallet)
        };
        entries.iter().all(fits)
            && entries
                .iter()
                .map(|it| it.amount.minor_units().abs())
                .sum::<i64>()
                == self.amount.minor_units()
    }
}

/// One side of a posting: a line of the balance log.
#[derive(Debug, Serialize, JsonSchema)]
pub struct LedgerEntry {
    pub seq: u64,
    /// The posting's id, which its other side has too.
    pub id: PostingId,
    pub kind: PostingKind,
    pub holder_kind: HolderKind,
    /// A player's or an agent's id or, for escrow, a claim's or a withdrawal's. Empty for the brand.
    pub holder: String,
    pub wallet: String,
    /// Negative when money left the wallet.
    pub amount: Money,
    /// The wallet's balance just after.
    pub balance: Money,
    /// The app's id for a credit or debit, the players of a transfer, or the id of what caused it.
    pub reference: Option<String>,
    pub note: Option<String>,
    /// The id of the user or key that caused it, or `master` or `system`.
    pub actor: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Movement {
    /// Its first posting's.
    pub id: PostingId,
    /// A line for each wallet that it changed.
    pub entries: Vec<LedgerEntry>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct LedgerQuery {
    pub player: Option<PlayerId>,
    pub holder_kind: Option<HolderKind>,
}
