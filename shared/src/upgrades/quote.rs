//! Which kind of change a player gets, and what the difference comes to.

use super::{SwitchKind, SwitchQuote};
use crate::api::ApiError;
use crate::billing::{NextCharge, SubscriptionKind, SubscriptionRecord, late_start};
use crate::catalogue::{Period, Plan, Terms};
use crate::money::Money;
use crate::providers::Provider;
use crate::time::{Span, Timestamp};

/// PayPal can bill almost a day before a renewal is due.
const EARLY_BILLING: Span = Span::days(1);

/// How long the payer has on the provider's page.
const TIME_TO_PAY: Span = Span::hours(3);

/// Shares of a period are worked out in these parts of a minor unit, and rounded once.
const FINENESS: i128 = 1_000_000;

pub struct Situation<'a> {
    /// Its plan, like `to`, has its price in the currency that the player pays in.
    pub from: &'a SubscriptionRecord,
    pub to: &'a Plan,
    pub provider: Provider,
    /// What the player last paid for a period of the present plan.
    pub last_price: Option<Money>,
    pub next_charge: Option<NextCharge>,
    /// The player's subscriptions that have time left.
    pub held: &'a [SubscriptionRecord],
    pub separate_tiers: &'a [&'a str],
    pub now: Timestamp,
}

impl Situation<'_> {
    pub fn quote(&self) -> Result<SwitchQuote, ApiError> {
        self.check_plans()?;
        let (state, price) = (&self.from.state, self.to.terms.price);
        let until = (state
            .paid_through
            .max(state.trial_ends_at)
            .max(state.first_payment_at))
        .filter(|&end| end > self.now && state.gives_access(self.now))
        .ok_or_else(|| ApiError::conflict("This subscription has no paid time left to change."))?;
        if state.is_renewing() && self.provider != self.from.provider {
            return Err(ApiError::field(
                "provider",
                "must be the one that renews this subscription",
            ));
        }
        let quote = |kind, due_now, covers_until, next: Option<Timestamp>| SwitchQuote {
            kind,
            plan: self.to.code.clone(),
            provider: self.provider,
            due_now,
            covers_until,
            next_charge: next.map(|at| NextCharge { at, amount: price }),
        };
        if let Some(due) = self
            .difference(until)
            .filter(|_| self.now + TIME_TO_PAY < self.deadline(until))
        {
            self.check_not_outdone()?;
            let next = self.provider.capabilities().renews.then_some(until);
            return Ok(quote(SwitchKind::Upgrade, due, Some(until), next));
        }
        let next = self.next_charge.filter(|_| state.is_renewing()).ok_or_else(|| {
            ApiError::conflict(format!(
                "Nothing renews this subscription, and there is no difference to pay. Buy {} when its time ends.",
                self.to.name
            ))
        })?;
        // Before a first payment the provider's new plan holds at once, which would give it for nothing.
        if self.is_better() && state.paid_through.is_none() {
            return Err(ApiError::conflict(
                "This subscription can move to that plan once its first payment has been made.",
            ));
        }
        Ok(quote(
            SwitchKind::AtRenewal,
            Money::zero(price.currency()),
            None,
            Some(next.at),
        ))
    }

    /// By when an upgrade must be paid, so that the old subscription can be stopped before it renews.
    pub fn deadline(&self, until: Timestamp) -> Timestamp {
        self.next_charge
            .map_or(until, |it| it.at.min(until) - EARLY_BILLING)
    }

    fn check_plans(&self) -> Result<(), ApiError> {
        let (state, old, new) = (&self.from.state, &self.from.plan, self.to);
        if state.kind == SubscriptionKind::Granted || old.terms.period == Period::Once {
            return Err(ApiError::conflict(
                "Only time that was paid for by the period can change its plan.",
            ));
        }
        let problem = if *state.next_plan.as_ref().unwrap_or(&state.plan) == new.code {
            "is the plan that it is on, or is changing to"
        } else if new.product != old.product {
            "is of another product"
        } else if new.terms.period == Period::Once {
            "is a one-off purchase. Buy it by itself"
        } else if new.terms.price.currency() != old.terms.price.currency() {
            "has no price in the currency of this subscription"
        } else if self.separate_tiers.contains(&&*old.benefits.tier)
            && new.benefits.tier != old.benefits.tier
        {
            "would not pay for what this subscription pays for. Buy it by itself"
        } else {
            return Ok(());
        };
        Err(ApiError::field("plan", problem))
    }

    /// The difference from a lower plan would charge again for an upgrade that was made since.
    fn check_not_outdone(&self) -> Result<(), ApiError> {
        let (old, new) = (&self.from.plan, self.to);
        let is_between = |it: &&SubscriptionRecord| {
            let (plan, tier) = (&it.plan, &it.plan.benefits.tier);
            it.state.kind != SubscriptionKind::Granted
                && it.state.paid_through >= self.from.state.paid_through
                && plan.product == old.product
                && ![&old.benefits.tier, &new.benefits.tier].contains(&tier)
                && !self.separate_tiers.contains(&&**tier)
                && plan.precedence() > old.precedence()
        };
        self.held.iter().find(is_between).map_or(Ok(()), |it| {
            Err(ApiError::conflict(format!(
                "Change the subscription to {} instead.",
                it.plan.name
            )))
        })
    }

    fn is_better(&self) -> bool {
        let old = &self.from.plan;
        self.to.benefits.tier != old.benefits.tier && self.to.precedence() > old.precedence()
    }

    /// For the hours up to `until` at which the player lacks the new tier. `None` if it is nothing.
    fn difference(&self, until: Timestamp) -> Option<Money> {
        let held_until = late_start(self.to, self.held, self.separate_tiers, self.now);
        let seconds = (until - held_until.unwrap_or(self.now)).as_seconds();
        // In whole hours, so that a quote stays true for a while.
        let from = until - Span::hours(u32::try_from(seconds).ok()?.div_ceil(3600));
        let mut old = self.from.plan.terms;
        // A price that has been lowered since must not make the difference larger.
        old.price = (self
            .last_price
            .filter(|it| it.currency() == old.price.currency()))
        .map_or(old.price, |it| it.max(old.price));
        let exact = worth(self.to.terms, from, until) - worth(old, from, until);
        let (currency, units) = (
            old.price.currency(),
            i64::try_from((exact + FINENESS / 2) / FINENESS).ok()?,
        );
        let step = currency.least_charge();
        Money::new((units - units % step).max(step), currency)
            .ok()
            .filter(|_| exact > 0 && self.is_better())
    }
}

/// Periods are counted back from the end, so a part of one is a share of that very month.
fn worth(Terms { price, period, .. }: Terms, from: Timestamp, until: Timestamp) -> i128 {
    let whole = (1..)
        .take_while(|&count| period.before(until, count) > from)
        .count() as u32;
    let (start, end) = (period.before(until, whole + 1), period.before(until, whole));
    let seconds = |span: Span| i128::from(span.as_seconds());
    let price = i128::from(price.minor_units()) * FINENESS;
    price * i128::from(whole) + price * seconds(end - from) / seconds(end - start).max(1)
}
