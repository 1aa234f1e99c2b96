//! A brand's wallets: which there are, and what may be done with each.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Wallet, main_wallet};
use crate::api::{ApiError, Code, ErrorCode, List};
use crate::money::{Currency, Money};

pub(super) const MAX_WALLETS: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WalletPolicy {
    /// What limits and levels are in. A wallet can hold any currency, and none is converted.
    #[schemars(title = "Currency")]
    pub currency: Currency,
    /// In the order in which they are spent. One must be `main`. Changing them moves no money.
    pub wallets: List<WalletRule, MAX_WALLETS>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WalletRule {
    pub name: Code,
    pub withdrawable: bool,
    /// Whether its money can be moved to another player.
    pub transferable: bool,
}

impl Default for WalletPolicy {
    fn default() -> Self {
        let rule = |name, is_cash| WalletRule {
            name,
            withdrawable: is_cash,
            transferable: is_cash,
        };
        let wallets = vec![
            rule(main_wallet(), true),
            rule("bonus".parse().expect("it is a code"), false),
        ];
        Self {
            currency: Currency::USD,
            wallets: wallets.try_into().unwrap_or_default(),
        }
    }
}

impl WalletPolicy {
    pub fn check(&self) -> Result<(), ApiError> {
        let names: BTreeSet<_> = self.wallets.iter().map(|it| &it.name).collect();
        if names.len() < self.wallets.len() || !names.contains(&main_wallet()) {
            return Err(ApiError::field(
                "wallet_policy.wallets",
                "must include main, and no name twice",
            ));
        }
        Ok(())
    }

    fn rule(&self, name: &Code) -> Option<&WalletRule> {
        self.wallets.iter().find(|it| it.name == *name)
    }

    /// The wallet that money may go into. One that is no longer listed can still be emptied.
    pub fn receiving(&self, name: Option<&Code>) -> Result<Code, ApiError> {
        let name = name.cloned().unwrap_or_else(main_wallet);
        self.rule(&name)
            .map(|_| name)
            .ok_or_else(|| ApiError::field("wallet", "is not one of this brand's wallets"))
    }

    pub fn check_transfer(&self, field: &str, name: &Code) -> Result<(), ApiError> {
        let allowed = self.rule(name).filter(|it| it.transferable);
        allowed.map(drop).ok_or_else(|| {
            ApiError::field(field, &format!("names {name}, which is not transferable"))
        })
    }

    pub fn check_withdrawal(&self, name: &Code) -> Result<(), ApiError> {
        let allowed = self.rule(name).filter(|it| it.withdrawable);
        allowed
            .map(drop)
            .ok_or_else(|| ApiError::field("wallet", "is not withdrawable"))
    }

    /// How much of `amount` each wallet gives, in the order of spending.
    pub fn spend(&self, amount: Money, held: &[Wallet]) -> Result<Vec<Wallet>, ApiError> {
        let mut owed = amount.minor_units();
        let mut parts = Vec::new();
        for rule in self.wallets.iter() {
            let is_it =
                |it: &&Wallet| it.name == rule.name && it.balance.currency() == amount.currency();
            if let Some(balance) = held
                .iter()
                .find(is_it)
                .map(|it| it.balance.portion(owed))
                .filter(|it| it.minor_units() > 0)
            {
                owed -= balance.minor_units();
                parts.push(Wallet {
                    name: rule.name.clone(),
                    balance,
                });
            }
        }
        if owed > 0 {
            let held = amount.portion(amount.minor_units() - owed);
            return Err(ApiError::new(
                ErrorCode::InsufficientFunds,
                format!("The wallets hold {held}, which is less than {amount}."),
            ));
        }
        Ok(parts)
    }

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
