//! The answer to "has this player paid, and for what?"

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Subscription, SubscriptionRecord};
use crate::api::Code;
use crate::catalogue::FREE_TIER;
use crate::id::PlayerId;
use crate::players::{Contact, Player, Standing, Suspension, SuspensionKind};
use crate::time::Timestamp;

const MOST_LISTED: usize = 100;

#[derive(Debug, Serialize, JsonSchema)]
pub struct Entitlement {
    pub player: PlayerId,
    /// Whether any subscription gives access now. It is false under a `platform` suspension.
    pub active: bool,
    /// The tier of the best active plan, or `free`.
    pub tier: String,
    /// How far that tier is paid. For a player who is not active, how far anything was.
    pub paid_through: Option<Timestamp>,
    /// When that tier ends if nothing more is paid. Null for a player who is not active.
    pub access_until: Option<Timestamp>,
    /// The features of all active plans.
    pub features: BTreeSet<Code>,
    /// The highest value that any active plan gives each limit.
    pub limits: BTreeMap<Code, u64>,
    pub suspension: Option<Suspension>,
    /// At most 100, the longest-lasting first. Those that give the tier are among them.
    pub subscriptions: Vec<Subscription>,
    /// That of the player's latest `entitlement.changed`, or 0 if there has been none.
    pub version: u64,
}

/// What an item gives. A player can own thousands, of which no more than this need be read.
#[derive(Debug, Deserialize)]
pub struct ItemBenefits {
    pub features: BTreeSet<Code>,
    pub limits: BTreeMap<Code, u64>,
}

impl Entitlement {
    /// A deleted player gets the answer for one who never existed.
    pub fn of(
        player: PlayerId,
        standing: Standing,
        records: Vec<SubscriptionRecord>,
        now: Timestamp,
    ) -> Self {
        Self::with_items(player, standing, records, &[], now)
    }

    /// The same, for a player who also owns `items` that need not be among the `records`.
    pub fn with_items(
        player: PlayerId,
        standing: Standing,
        records: Vec<SubscriptionRecord>,
        items: &[ItemBenefits],
        now: Timestamp,
    ) -> Self {
        if standing.is_deleted {
            return Self::of(player, Standing::default(), Vec::new(), now);
        }
        let suspension = standing.suspension.filter(|it| it.holds(now));
        let is_barred = suspension
            .as_ref()
            .is_some_and(|it| it.kind == SuspensionKind::Platform);
        let active = || {
            records
                .iter()
                .filter(|it| !is_barred && it.state.gives_access(now))
        };
        let tier = active()
            .map(|record| &record.plan)
            .filter(|plan| plan.benefits.gives_a_tier())
            .max_by_key(|plan| (plan.precedence(), &plan.code))
            .map(|plan| &plan.benefits.tier);
        let of_tier = || active().filter(|record| Some(&record.plan.benefits.tier) == tier);
        let paid_through = match tier {
            Some(_) => of_tier().filter_map(|it| it.state.paid_through).max(),
            None => records
                .iter()
                .filter(|it| it.plan.benefits.gives_a_tier())
                .filter_map(|it| it.state.paid_through)
                .max(),
        };
        let mut features = BTreeSet::new();
        let mut limits = BTreeMap::new();
        let of_plans = active().map(|it| (&it.plan.benefits.features, &it.plan.benefits.limits));
        let of_items = (items.iter().filter(|_| !is_barred)).map(|it| (&it.features, &it.limits));
        for (its_features, its_limits) in of_plans.chain(of_items) {
            features.extend(its_features.iter().cloned());
            for (name, &value) in its_limits {
                let limit = limits.entry(name.clone()).or_insert(value);
                *limit = value.max(*limit);
            }
        }
        let listed = places_to_list(&records, tier, now);
        Self {
            player,
            active: tier.is_some(),
            tier: tier.map_or(FREE_TIER, |tier| tier).to_owned(),
            paid_through,
            access_until: of_tier().filter_map(|it| it.state.access_until).max(),
            features,
            limits,
            suspension,
            subscriptions: (records.into_iter().enumerate())
                .filter(|(place, _)| listed.contains(place))
                .map(|(_, record)| record.view(now))
                .collect(),
            version: 0,
        }
    }

    pub fn at_version(self, version: u64) -> Self {
        Self { version, ..self }
    }

    /// When the clock alone will next change it.
    pub fn changes_at(&self) -> Option<Timestamp> {
        let running = self.subscriptions.iter().filter(|it| it.active);
        (running.filter_map(|it| it.access_until))
            .chain(self.suspension.as_ref().and_then(|it| it.until))
            .min()
    }
}

/// Items last for ever, so by date alone they would crowd out what a reader is looking for.
fn places_to_list(
    records: &[SubscriptionRecord],
    tier: Option<&Code>,
    now: Timestamp,
) -> BTreeSet<usize> {
    let latest_with_a_tier = (records.iter()).position(|it| it.plan.benefits.gives_a_tier());
    let mut by_need: [Vec<usize>; 3] = Default::default();
    for (place, SubscriptionRecord { state, plan, .. }) in records.iter().enumerate() {
        let gives_a_tier_now = plan.benefits.gives_a_tier() && state.gives_access(now);
        let need = if gives_a_tier_now && Some(&plan.benefits.tier) == tier {
            0
        } else if gives_a_tier_now || state.is_renewing() || Some(place) == latest_with_a_tier {
            1
        } else {
            2
        };
        by_need[need].push(place);
    }
    by_need.into_iter().flatten().take(MOST_LISTED).collect()
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerDetail {
    #[serde(flatten)]
    pub player: Player,
    #[serde(flatten)]
    pub contact: Contact,
    pub entitlement: Entitlement,
}
