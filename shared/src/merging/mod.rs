//! Moving what one player has to another.

mod accounts;
#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, Code, List, Name, Reason};
use crate::billing::SubscriptionRecord;
use crate::id::{PlayerId, RegionId, SubscriptionId};
use crate::regions::Region;
use crate::time::Timestamp;
use crate::wallets::{Wallet, WalletPolicy};

pub use accounts::{AccountSummary, MergeNote, MergeReport, MergeTopic, Merger, Party, TierDates};

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetTransfer {
    pub to: PlayerId,
    /// How much of which wallets. Each goes into the wallet of the same name.
    #[serde(default)]
    pub balances: List<Wallet, 20>,
    #[serde(default)]
    pub regions: List<RegionId, 20>,
    /// A subscription takes along the region that it pays for.
    #[serde(default)]
    pub subscriptions: List<SubscriptionId, 20>,
    pub reason: Reason,
    /// Says what would move, and changes nothing.
    #[serde(default)]
    pub dry_run: bool,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Merge {
    /// The account that is kept.
    pub into: PlayerId,
    pub reason: Reason,
    /// Says what would move, and changes nothing.
    #[serde(default)]
    pub dry_run: bool,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MovedRegion {
    pub id: RegionId,
    pub name: Name,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MovedSubscription {
    pub id: SubscriptionId,
    pub plan: Code,
    pub paid_through: Option<Timestamp>,
    pub access_until: Option<Timestamp>,
    /// Whether its provider goes on charging the same payer.
    pub renews: bool,
    /// For prepaid time, which moves as a grant: that grant's id.
    pub becomes: Option<SubscriptionId>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AssetMove {
    pub from: PlayerId,
    pub to: PlayerId,
    pub balances: Vec<Wallet>,
    pub regions: Vec<MovedRegion>,
    pub subscriptions: Vec<MovedSubscription>,
    /// Whether `from` is closed as well.
    pub merged: bool,
    /// Who the two are, and what becomes of all else. Null for a transfer.
    pub merge: Option<MergeReport>,
    pub dry_run: bool,
}

/// What a player has that can move.
#[derive(Default)]
pub struct Holdings {
    pub wallets: Vec<Wallet>,
    pub regions: Vec<Region>,
    pub subscriptions: Vec<SubscriptionRecord>,
}

impl Holdings {
    /// The part that a transfer names. The ledger checks the amounts.
    pub fn chosen_by(
        self,
        transfer: &AssetTransfer,
        policy: &WalletPolicy,
    ) -> Result<Self, ApiError> {
        self.chosen_at(transfer, policy, Timestamp::FOR_EVER)
    }

    /// The same, and the subscriptions that still pay at `now` for a region which goes along.
    pub fn chosen_at(
        self,
        transfer: &AssetTransfer,
        policy: &WalletPolicy,
        now: Timestamp,
    ) -> Result<Self, ApiError> {
        let Self {
            mut regions,
            mut subscriptions,
            ..
        } = self;
        if let Some(id) =
            (transfer.regions.iter()).find(|id| !regions.iter().any(|it| it.id == **id))
        {
            return Err(ApiError::field(
                "regions",
                &format!("names {id}, which this player does not own"),
            ));
        }
        if let Some(id) =
            (transfer.subscriptions.iter()).find(|id| !subscriptions.iter().any(|it| it.id == **id))
        {
            return Err(ApiError::field(
                "subscriptions",
                &format!("names {id}, which is not this player's"),
            ));
        }
        for wallet in transfer.balances.iter() {
            wallet.balance.check_positive("balances")?;
            policy.check_transfer("balances", &wallet.name)?;
        }
        // Those that pay for one thing in turn go together, as the thing cannot be split.
        let named = subscriptions
            .iter()
            .filter(|it| transfer.subscriptions.contains(&it.id));
        let things: Vec<_> = named.map(|it| it.state.thing().to_owned()).collect();
        subscriptions.retain(|it| {
            let shares_a_thing = things.iter().any(|thing| thing == it.state.thing());
            transfer.subscriptions.contains(&it.id)
                || (shares_a_thing && it.state.gives_access(now))
        });
        regions.retain(|region| {
            let is_paid_by_one = |id: &SubscriptionId| subscriptions.iter().any(|it| &it.id == id);
            transfer.regions.contains(&region.id)
                || region.subscription.as_ref().is_some_and(is_paid_by_one)
        });
        if transfer.balances.len() + regions.len() + subscriptions.len() == 0 {
            return Err(ApiError::field(
                "balances",
                "regions or subscriptions must name something to move",
            ));
        }
        Ok(Self {
            wallets: transfer.balances.to_vec(),
            regions,
            subscriptions,
        })
    }
}
