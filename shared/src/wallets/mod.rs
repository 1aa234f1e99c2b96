//! Wallets, and the double-entry ledger that is the only way in which their balances change.

mod ledger;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, Reason, Reference};
use crate::id::PostingId;
use crate::money::{Currency, Money};
use crate::players::PlayerId;
use crate::time::Timestamp;
pub use ledger::{Account, Balances, HolderKind, Posting, PostingKind};

pub fn main_wallet() -> Code {
    "main".parse().expect("it is a code")
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WalletPolicy {
    /// What an empty wallet is shown in. A wallet can hold any currency, and none is converted.
    #[schemars(title = "Currency")]
    pub currency: Currency,
}

impl Default for WalletPolicy {
    fn default() -> Self {
        Self {
            currency: Currency::USD,
        }
    }
}

impl WalletPolicy {
    /// `main` comes first, even if it has never held anything, and money comes before no money.
    pub fn listed(&self, mut wallets: Vec<Wallet>) -> Vec<Wallet> {
        let main = main_wallet();
        if !wallets.iter().any(|it| it.name == main) {
            wallets.push(Wallet {
                name: main.clone(),
                balance: Money::zero(self.currency),
            });
        }
        wallets.sort_by_key(|Wallet { name, balance }| {
            let currency = balance.currency();
            (
                *name != main,
                name.clone(),
                balance.minor_units() == 0,
                currency != self.currency,
                currency,
            )
        });
        wallets
    }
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
    /// The default is `main`.
    pub wallet: Option<Code>,
    pub note: Option<Reason>,
}

impl AppPosting {
    pub fn posting(
        &self,
        id: PostingId,
        kind: PostingKind,
        player: &PlayerId,
    ) -> Result<Posting, ApiError> {
        self.amount.check_positive("amount")?;
        let wallet = Account::player(player, self.wallet.clone().unwrap_or_else(main_wallet));
        let books = Account::brand("app");
        let (from, to) = if kind == PostingKind::Debit {
            (wallet, books)
        } else {
            (books, wallet)
        };
        Ok(Posting {
            reference: Some(self.reference.to_string()),
            note: self.note.as_deref().map(str::to_owned),
            ..Posting::new(id, kind, from, to, self.amount)
        })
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
    /// A player's id or, for escrow, a claim's. Empty for the brand.
    pub holder: String,
    pub wallet: String,
    /// Negative when money left the wallet.
    pub amount: Money,
    /// The wallet's balance just after.
    pub balance: Money,
    /// The app's id for a credit or debit, a claim's id, or the other player of a transfer.
    pub reference: Option<String>,
    pub note: Option<String>,
    /// The id of the user or key that caused it, or `master` or `system`.
    pub actor: String,
    pub created_at: Timestamp,
}

impl LedgerEntry {
    pub fn is_side_of(&self, posting: &Posting) -> bool {
        let account = Account::new(self.holder_kind, &self.holder, &self.wallet);
        (self.kind, self.amount.abs()) == (posting.kind, posting.amount)
            && [&posting.from, &posting.to].contains(&&account)
    }
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct LedgerQuery {
    pub player: Option<PlayerId>,
    pub holder_kind: Option<HolderKind>,
}
