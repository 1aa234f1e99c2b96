//! What a payment has put into a wallet, because its plan says so, and what has been taken out again.

use schemars::JsonSchema;
use serde::Serialize;

use crate::api::{ApiError, Code};
use crate::billing::{PaymentState, Purchase};
use crate::catalogue::PlanCredit;
use crate::id::{PaymentId, PlayerId, PostingId};
use crate::money::Money;
use crate::wallets::{Account, Posting, PostingKind};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
pub struct PaymentCredit {
    pub payment: PaymentId,
    pub player: PlayerId,
    pub wallet: Code,
    /// What the payment bought.
    pub amount: Money,
    /// How much of that has gone into the wallet, and not come out again.
    pub given: Money,
    /// Whether the payment has gone back, and the player had spent too much to give all of this back.
    pub is_owed: bool,
}

impl PaymentCredit {
    /// `None` for a payment that buys no credit, such as a set-up fee, or that has not come.
    pub fn of(
        id: &PaymentId,
        payment: &PaymentState,
        credit: PlanCredit,
        quantity: u32,
    ) -> Option<Self> {
        use Purchase::*;
        let is_bought = matches!(
            payment.bought?,
            Cycle | Introductory | Arrears | Item | Lifetime
        );
        let currency = credit.amount.currency();
        let units = credit.amount.minor_units().checked_mul(quantity.into())?;
        Some(Self {
            payment: id.clone(),
            player: payment.player.clone().filter(|_| is_bought)?,
            wallet: credit.wallet,
            amount: Money::new(units, currency).ok()?,
            given: Money::zero(currency),
            is_owed: false,
        })
    }

    /// Brings it in line with its payment, as far as the wallet's `balance` allows.
    pub fn follow(&mut self, is_kept: bool, balance: Money, id: PostingId) -> Option<Posting> {
        let before = self.given.minor_units();
        self.given = match is_kept {
            true => self.amount,
            false => self.amount.portion(before - balance.minor_units().max(0)),
        };
        self.is_owed = !is_kept && self.given.minor_units() > 0;
        let (wallet, books) = (self.account(), Account::brand("sales"));
        let (kind, from, to, units) = match self.given.minor_units() - before {
            0 => return None,
            more @ 1.. => (PostingKind::Purchase, books, wallet, more),
            less => (PostingKind::PurchaseReversal, wallet, books, -less),
        };
        Some(Posting {
            reference: Some(self.payment.to_string()),
            ..Posting::new(id, kind, from, to, self.amount.portion(units))
        })
    }

    /// Takes what the wallet has by now, and lets the player keep the rest.
    pub fn settle(&mut self, balance: Money, id: PostingId) -> Result<Option<Posting>, ApiError> {
        if !self.is_owed {
            return Err(ApiError::conflict(
                "Nothing is owed for this payment's credit.",
            ));
        }
        let posting = self.follow(false, balance, id);
        self.is_owed = false;
        Ok(posting)
    }

    pub fn account(&self) -> Account {
        Account::player(&self.player, self.wallet.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::money::Currency;
    use crate::testing::name;

    fn gems(count: i64) -> Money {
        Money::new(count, Currency::UNITS).unwrap()
    }

    fn unposted() -> PaymentCredit {
        PaymentCredit {
            payment: [1; 12].into(),
            player: name("ada"),
            wallet: name("gems"),
            amount: gems(500),
            given: gems(0),
            is_owed: false,
        }
    }

    /// What it does to the wallet.
    fn follow(credit: &mut PaymentCredit, is_kept: bool, balance: i64) -> i64 {
        let posting = credit.follow(is_kept, gems(balance), [2; 12].into());
        posting.map_or(0, |it| {
            it.amount.minor_units() * if it.to == credit.account() { 1 } else { -1 }
        })
    }

    #[test]
    fn it_is_given_once_and_taken_back_once() {
        let mut credit = unposted();
        let changes = [true, true, false, false].map(|is_kept| follow(&mut credit, is_kept, 900));
        assert_eq!((changes, credit.is_owed), ([500, 0, -500, 0], false));
    }

    #[test]
    fn one_that_went_back_before_it_was_given_takes_nothing() {
        assert_eq!(follow(&mut unposted(), false, 900), 0);
    }

    #[test]
    fn what_was_spent_is_owed_and_a_won_dispute_restores_only_what_was_taken() {
        let mut credit = unposted();
        follow(&mut credit, true, 0);
        assert_eq!(
            (follow(&mut credit, false, 120), credit.is_owed),
            (-120, true)
        );
        assert_eq!((follow(&mut credit, true, 0), credit.is_owed), (120, false));
    }
}
