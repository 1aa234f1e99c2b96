//! The answer to "has this player paid, and for what?"

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::Serialize;

use super::{Subscription, SubscriptionRecord};
use crate::api::Code;
use crate::catalogue::{FREE_TIER, Plan};
use crate::id::PlayerId;
use crate::players::{Contact, Player, Standing, Suspension, SuspensionKind};
use crate::time::Timestamp;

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
    /// At most 100, the longest-lasting first.
    pub subscriptions: Vec<Subscription>,
}

impl Entitlement {
    /// A deleted player gets the answer for one who never existed.
    pub fn of(
        player: PlayerId,
        standing: Standing,
        records: Vec<SubscriptionRecord>,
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
            .max_by_key(|plan| (plan.benefits.rank, yearly_price(plan), &plan.code))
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
        for record in active() {
            features.extend(record.plan.benefits.features.iter().cloned());
            for (name, &value) in &record.plan.benefits.limits {
                let limit = limits.entry(name.clone()).or_insert(value);
                *limit = value.max(*limit);
            }
        }
        Self {
            player,
            active: tier.is_some(),
            tier: tier.map_or(FREE_TIER, |tier| tier).to_owned(),
            paid_through,
            access_until: of_tier().filter_map(|it| it.state.access_until).max(),
            features,
            limits,
            suspension,
            subscriptions: records.into_iter().map(|it| it.view(now)).collect(),
        }
    }
}

fn yearly_price(plan: &Plan) -> i64 {
    plan.terms.price.minor_units() * 360 / i64::from(plan.terms.period.nominal_days())
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerDetail {
    #[serde(flatten)]
    pub player: Player,
    #[serde(flatten)]
    pub contact: Contact,
    pub entitlement: Entitlement,
}
