//! An operator names the player, or the plan, of a payment that came without.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{AttemptOutcome, Event, Receipt};
use crate::api::{ApiError, Code, Reason};
use crate::billing::{Action, Books, Charge, Fact, HoldReason, Prepaid};
use crate::id::PlayerId;
use crate::time::Timestamp;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "PaymentAssignment")]
pub struct Assignment {
    pub player: PlayerId,
    /// The plan's code. Leave it out if the provider names the plan.
    pub plan: Option<Code>,
    /// Also accepts the payment if it is late, partly paid or not the plan's price.
    #[serde(default)]
    pub accept: bool,
    pub reason: Reason,
}

impl Event {
    pub fn check_assign(&self) -> Result<(), ApiError> {
        match self.reason {
            Some(HoldReason::NoPlayer | HoldReason::NoPlan) => Ok(()),
            Some(HoldReason::UnknownPlan) if self.subscription.is_none() => Ok(()),
            Some(HoldReason::WrongAmount)
                if self.provider.capabilities().renews && self.payment_reference.is_some() =>
            {
                Ok(())
            }
            Some(HoldReason::UnknownPlan) => Err(ApiError::conflict(
                "Map this subscription's plan, which settles its renewals too.",
            )),
            _ => Err(ApiError::conflict(
                "Only a payment that is held for want of a player or a plan can be assigned.",
            )),
        }
    }
}

impl Assignment {
    /// Puts the names into facts that lack them. It comes before the books are read, as it decides
    /// which books those are.
    pub fn name_in(&self, facts: &mut Vec<Fact>, now: Timestamp) {
        if let Some(subscription) = facts.iter().find_map(Fact::subscription) {
            facts.push(Action::AssignPlayer(self.player.clone()).on(&subscription, now));
            return;
        }
        for fact in facts {
            if let Fact::Charge(charge) = fact {
                charge.player = Some(self.player.clone());
                charge.prepaid = self.plan.clone().map(|plan| Prepaid {
                    plan,
                    player: self.player.clone(),
                });
            }
        }
    }

    /// Checks facts that have the names against their books, and starts a bought period `now`.
    pub fn confirm(
        &self,
        facts: &mut Vec<Fact>,
        books: &Books,
        now: Timestamp,
    ) -> Result<(), ApiError> {
        let one_off = facts.iter().find_map(|fact| match fact {
            Fact::Charge(charge) if charge.agreement.is_none() => Some(charge),
            _ => None,
        });
        let Some(charge) = one_off else {
            return self.confirm_subscription(facts, books, now);
        };
        // Two events can be held for one payment, which must buy only once.
        let on_record = (books.payments.iter()).find(|it| it.reference == charge.payment);
        if on_record.is_some_and(|it| it.subscription_reference.is_some()) {
            return Err(known_by_now());
        }
        let Some(prepaid) = &charge.prepaid else {
            return Err(match self.plan {
                None => plan_is_needed(),
                Some(_) => ApiError::conflict("This payment can no longer buy a plan."),
            });
        };
        let is_other_plan = self.plan.as_ref().is_some_and(|it| *it != prepaid.plan);
        if prepaid.player != self.player || is_other_plan {
            return Err(known_by_now());
        }
        // Where a provider asked for a price, its own reading has compared that.
        if !self.accept && !facts.iter().any(|it| matches!(it, Fact::Asked(_))) {
            check_price(charge, &prepaid.plan, books)?;
        }
        let start = Action::StartPeriod(charge.payment.clone()).on(&prepaid.subscription(), now);
        facts.push(start);
        Ok(())
    }

    fn confirm_subscription(
        &self,
        facts: &mut Vec<Fact>,
        books: &Books,
        now: Timestamp,
    ) -> Result<(), ApiError> {
        let Some(reference) = facts.iter().find_map(Fact::subscription) else {
            return Err(ApiError::conflict(
                "This event follows a payment. Assign the event of the payment itself.",
            ));
        };
        let counting = books.counting(facts, self.plan.as_ref(), now);
        if let Some(known) = (books.subscriptions.iter()).find(|it| it.reference == reference) {
            let counting = counting.ok_or_else(known_by_now)?;
            if known.player != self.player {
                let problem = format!("must be {}, whose subscription it is", known.player);
                return Err(ApiError::field("player", &problem));
            }
            facts.retain(|it| !matches!(it, Fact::Decision(it) if matches!(it.action, Action::AssignPlayer(_))));
            facts.push(counting);
            return Ok(());
        }
        facts.extend(counting.filter(|_| self.accept));
        let update = books.apply(facts);
        let billed = update.state_of(books, &reference).map(|it| &it.plan);
        match (billed, &self.plan) {
            (Some(billed), Some(named)) if billed != named => Err(ApiError::field(
                "plan",
                &format!("must be {billed}, which the provider bills"),
            )),
            _ => Ok(()),
        }
    }
}

impl Receipt {
    /// An assignment that leaves its event unapplied is not saved, so the operator is told why.
    pub fn check_assigned(&self) -> Result<(), ApiError> {
        let detail = self.detail.as_deref().unwrap_or_default();
        match (self.outcome, self.reason) {
            (AttemptOutcome::Applied, _) => Ok(()),
            (_, Some(HoldReason::NoPlan | HoldReason::UnknownPlan)) => Err(plan_is_needed()),
            (_, Some(reason)) if reason.is_owners_decision() => Err(accepting_is_needed(detail)),
            _ => Err(self.error().unwrap_or_else(|| ApiError::conflict(detail))),
        }
    }
}

fn check_price(charge: &Charge, code: &Code, books: &Books) -> Result<(), ApiError> {
    let plan = books.plans.iter().find(|plan| plan.code == *code);
    match plan.map(|it| it.terms.price) {
        Some(price) if price != charge.amount => Err(accepting_is_needed(&format!(
            "It is for {}, and {code} costs {price}.",
            charge.amount
        ))),
        _ => Ok(()),
    }
}

fn accepting_is_needed(problem: &str) -> ApiError {
    ApiError::conflict(format!("{problem} To assign it anyway, accept it as well."))
}

fn plan_is_needed() -> ApiError {
    ApiError::field("plan", "is needed, as the payment names none that exists")
}

fn known_by_now() -> ApiError {
    ApiError::conflict("Bursar has since learnt whose payment this is. Replay the event.")
}
