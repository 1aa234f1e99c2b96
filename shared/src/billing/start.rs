//! When a new subscription should take its first payment.

use super::SubscriptionRecord;
use crate::catalogue::Plan;
use crate::time::{Span, Timestamp};

/// With less left than this, the start could be past before the payer has agreed to it.
const LEAST_WAIT: Span = Span::hours(1);

/// The end of the time that a new subscription to `plan` would add to, if that is worth waiting for.
/// `held` are the player's subscriptions that have time left.
pub fn late_start(
    plan: &Plan,
    held: &[SubscriptionRecord],
    separate_tiers: &[&str],
    now: Timestamp,
) -> Option<Timestamp> {
    let alike = || {
        let is_alike = |it: &&SubscriptionRecord| plan.doubles(&it.plan, &[]);
        let has_an_end =
            |it: &&SubscriptionRecord| it.state.paid_through < Some(Timestamp::FOR_EVER);
        held.iter()
            .filter(is_alike)
            .filter(has_an_end)
            .map(|it| &it.state)
    };
    let end = if separate_tiers.contains(&&*plan.benefits.tier) {
        let end_of = |thing: &str| {
            let mut payers = alike().filter(|it| it.thing() == thing);
            payers.try_fold(None, |end, it| {
                it.is_left_to_run_out().then(|| it.paid_through.max(end))
            })?
        };
        alike()
            .filter_map(|it| end_of(it.thing()))
            .filter(|&end| end > now)
            .min()
    } else {
        alike().filter_map(|it| it.paid_through).max()
    };
    end.filter(|&end| end > now + LEAST_WAIT)
}
