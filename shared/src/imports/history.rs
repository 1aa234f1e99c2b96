//! Makes sense of a subscription's past, of which its provider shows only the sales.

use std::collections::BTreeMap;

use crate::api::Reference;
use crate::billing::{Action, ChargeState, Fact, SubscriptionState};
use crate::catalogue::{Cycle, Mapping, Plan};
use crate::money::Money;
use crate::time::{Span, Timestamp};

/// A provider bills at its own hour, and in its own time zone.
const BILLING_SLACK: Span = Span::days(2);
const RETRY_WINDOW: Span = Span::days(11);

/// Tax on top is at most this.
const MOST_TAX_PERCENT: i64 = 30;

/// Says which sales were for a plan that the subscription has left since: those whose amount, and
/// whose distance from the next sale, fit another plan of its product better than its own.
/// `next_billing_at` stands in for the sale after the last.
pub fn earlier_plans(
    facts: &[Fact],
    plans: &[(Plan, Vec<Mapping>)],
    next_billing_at: Option<Timestamp>,
) -> Vec<Action> {
    let provider_plan = facts.iter().find_map(|fact| match fact {
        Fact::Agreement(it) => it.plan.as_ref(),
        _ => None,
    });
    let Some((own, mappings)) = plans
        .iter()
        .find(|(it, _)| provider_plan.is_some_and(|id| it.is_mapped_to(id)))
    else {
        return Vec::new();
    };
    let own_terms = mappings.iter().find(|it| Some(&it.id) == provider_plan);
    let own_terms = (own_terms.and_then(|it| it.terms.clone())).unwrap_or(own.terms.schedule());
    let own_cycles =
        || (own_terms.introductory.iter().map(|it| it.cycle)).chain([own_terms.regular]);

    let sales: BTreeMap<(Timestamp, &Reference), Money> = (facts.iter())
        .filter_map(|fact| match fact {
            Fact::Charge(it) if it.state == ChargeState::Completed => {
                Some(((it.paid_at, &it.payment), it.amount))
            }
            _ => None,
        })
        .collect();
    let ends = (sales.keys().skip(1).map(|it| Some(it.0))).chain([next_billing_at]);
    let counted = sales
        .iter()
        .zip(ends)
        .filter_map(|((&(paid_at, payment), &amount), next)| {
            let misfit = |cycle: Cycle| misfit(cycle, amount, paid_at, next?);
            let others = (plans.iter().filter(|(it, _)| it.product == own.product)).flat_map(
                |(plan, mappings)| {
                    let read = mappings
                        .iter()
                        .filter_map(|it| Some(it.terms.as_ref()?.regular));
                    (read.chain([plan.terms.schedule().regular]))
                        .filter_map(move |it| Some((misfit(it)?, plan)))
                },
            );
            let (best, plan) = others.min_by_key(|(misfit, _)| *misfit)?;
            let is_better = own_cycles().filter_map(misfit).all(|own| best < own);
            // An amount that its own plan can account for may be tax or an old price, and stays there.
            let has_its_own_length = plan
                .terms
                .schedule()
                .regular
                .lasts_as_long_as(own_terms.regular);
            let is_near_its_own =
                (amount.minor_units() - own_terms.regular.price.minor_units()).abs() * 2
                    <= own_terms.regular.price.minor_units();
            (is_better && plan.code != own.code && !(has_its_own_length && is_near_its_own)).then(
                || Action::CountAs {
                    payment: payment.clone(),
                    plan: plan.code.clone(),
                },
            )
        });
    counted.collect()
}

/// How far above a cycle's price a sale was, if it can have been for that cycle.
fn misfit(cycle: Cycle, amount: Money, paid_at: Timestamp, next: Timestamp) -> Option<i64> {
    let due = cycle.period.after(paid_at, cycle.periods);
    let leeway = RETRY_WINDOW.min((due - paid_at).half());
    let excess = amount.minor_units() - cycle.price.minor_units();
    let is_its_price = amount.currency() == cycle.price.currency()
        && (0..=cycle.price.minor_units() * MOST_TAX_PERCENT / 100).contains(&excess);
    (is_its_price && (next - due).abs() <= leeway).then_some(excess)
}

/// What to tell the operator, if the provider will bill at another time than Bursar expects.
pub fn disagreement(
    state: &SubscriptionState,
    next_billing_at: Option<Timestamp>,
) -> Option<String> {
    let next = next_billing_at?;
    let expected = state
        .paid_through
        .or(state.trial_ends_at)
        .or(state.first_payment_at);
    let day = |time: Timestamp| time.utc().date_naive();
    let cause = match expected {
        Some(end) if (end - next).abs() <= BILLING_SLACK => return None,
        Some(end) if end > next => format!(
            "its time runs to {}. The player may have other time before it",
            day(end)
        ),
        Some(end) => format!(
            "its payments last only to {}. One has failed, or was for a plan that is not here",
            day(end)
        ),
        None => "none of its payments has bought any time".to_owned(),
    };
    Some(format!("PayPal next bills on {}, but {cause}.", day(next)))
}
