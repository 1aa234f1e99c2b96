//! What the facts say about one subscription.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::coverage::{Run, in_one_cycle};
use super::{
    Action, Agreement, AgreementState, Fact, Hold, HoldReason, PaymentState, PaymentStatus,
};
use crate::api::{Code, Reference};
use crate::catalogue::Plan;
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

string_enum! {
    SubscriptionKind {
        /// PayPal renews it.
        Recurring = "recurring",
        /// Bought a period at a time, or once.
        Prepaid = "prepaid",
        /// Given by an operator.
        Granted = "granted",
    }
}

/// It does not depend on the clock: whether it gives access now is read off its dates.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SubscriptionState {
    pub reference: String,
    pub kind: SubscriptionKind,
    pub player: PlayerId,
    /// The plan that the current period was bought under.
    pub plan: Code,
    /// A change of plan, which the provider bills from the next period on.
    pub next_plan: Option<Code>,
    /// `None` for one that does not recur, unless an operator has cancelled it.
    pub agreement: Option<AgreementState>,
    pub trial_ends_at: Option<Timestamp>,
    pub paid_through: Option<Timestamp>,
    /// The end of access: of what was paid for or tried, and of any grace.
    pub access_until: Option<Timestamp>,
    /// A renewal that failed, with no payment since.
    pub payment_failed_at: Option<Timestamp>,
    /// How its latest payment went back, while its provider may charge for it again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub taken_back: Option<PaymentStatus>,
}

impl SubscriptionState {
    /// Nothing is due on it, so nothing can be late, and there is no grace.
    pub(super) fn outright(
        reference: &str,
        player: &PlayerId,
        plan: &Code,
        end: Option<Timestamp>,
    ) -> Self {
        Self {
            reference: reference.to_owned(),
            kind: SubscriptionKind::Prepaid,
            player: player.clone(),
            plan: plan.clone(),
            next_plan: None,
            agreement: None,
            trial_ends_at: None,
            paid_through: end,
            access_until: end,
            payment_failed_at: None,
            taken_back: None,
        }
    }
}

/// Everything that is known about one subscription, with the facts in order.
pub(super) struct History<'a> {
    pub reference: &'a str,
    pub facts: Vec<&'a Fact>,
    pub payments: Vec<&'a PaymentState>,
    pub catalogue: &'a [Plan],
}

impl History<'_> {
    /// The state by the provider's facts alone.
    pub fn sold(&self) -> Result<SubscriptionState, Hold> {
        let prepaid = self.facts.iter().find_map(|fact| match fact {
            Fact::Charge(charge) => charge.prepaid.as_ref(),
            _ => None,
        });
        let Some(prepaid) = prepaid else {
            return self.recurring();
        };
        let plan = self.catalogue.iter().find(|plan| plan.code == prepaid.plan);
        let period = plan
            .ok_or_else(|| Hold::unknown_plan(&prepaid.plan))?
            .terms
            .period;
        let given_away = self
            .decisions()
            .rfind(|it| it.action == Action::GiveAwayTime);
        let given_away_at = given_away.map(|decision| decision.as_of);
        let paid_through = (self.paid_times().into_iter())
            .filter(|&paid_at| Some(paid_at) > given_away_at)
            .fold(None, |run: Option<Run>, paid_at| {
                let run = run.unwrap_or(Run::starting(paid_at, period));
                Some(run.extend(paid_at, period, false))
            })
            .map(Run::end)
            .or(given_away_at);
        Ok(SubscriptionState::outright(
            self.reference,
            &prepaid.player,
            &prepaid.plan,
            paid_through,
        ))
    }

    fn recurring(&self) -> Result<SubscriptionState, Hold> {
        let plans = self.plans()?;
        let player = self.player()?;
        let agreement = self.agreement_state();
        let trial_ends_at = self.trial_end(plans.first);

        let paid_times = self.with_reported_payments(self.paid_times(), &plans);
        let run = self.run_of(&paid_times, trial_ends_at, &plans);
        let last_paid_at = paid_times.last().copied();

        let plan = last_paid_at.map_or(plans.latest(), |paid_at| plans.at(paid_at));
        let is_renewing = matches!(
            agreement,
            AgreementState::Active | AgreementState::Suspended
        );
        let taken_back = self.taken_back_since(last_paid_at);
        let has_grace = is_renewing && taken_back.is_none();
        let grace = Span::days(if has_grace { plan.terms.grace_days } else { 0 });
        Ok(SubscriptionState {
            reference: self.reference.to_owned(),
            kind: SubscriptionKind::Recurring,
            player,
            plan: plan.code.clone(),
            next_plan: Some(plans.latest().code.clone()).filter(|next| *next != plan.code),
            agreement: Some(agreement),
            trial_ends_at,
            paid_through: last_paid_at.and(run).map(Run::end),
            access_until: run.map(|run| run.end() + grace),
            payment_failed_at: self.last_failure().filter(|&at| Some(at) > last_paid_at),
            taken_back: taken_back.filter(|_| is_renewing),
        })
    }

    /// The plan that the provider billed each of its recurring payments under.
    pub fn plans_paid_for(&self) -> Vec<(Reference, Code)> {
        let Ok(plans) = self.plans() else {
            return Vec::new();
        };
        (self.payments.iter())
            .map(|it| (it.reference.clone(), plans.at(it.paid_at).code.clone()))
            .collect()
    }

    /// Lays the payments end to end, after the trial if there is one.
    fn run_of(
        &self,
        paid_times: &[Timestamp],
        trial_ends_at: Option<Timestamp>,
        plans: &PlanHistory,
    ) -> Option<Run> {
        let extend = |run: Option<Run>, last_billed_at, paid_at| {
            let period = plans.at(paid_at).terms.period;
            // Reactivation can move the billing day.
            let keeps_billing_day = !self.was_suspended_between(last_billed_at, paid_at);
            let so_far = run.unwrap_or(Run::starting(paid_at, period));
            so_far.extend(paid_at, period, keeps_billing_day)
        };

        let mut run = trial_ends_at.map(|end| Run::starting(end, plans.first.terms.period));
        let mut billed_at = None;
        let mut taken_back = self.taken_back_times().into_iter().peekable();
        for &paid_at in paid_times {
            // Taking back a period that is over must not move the billing day of those after it.
            while let Some(earlier) = taken_back.next_if(|&at| at < paid_at) {
                let with_it = extend(run, billed_at, earlier);
                if with_it.is_due_at(paid_at) {
                    (run, billed_at) = (Some(with_it), Some(earlier));
                }
            }
            (run, billed_at) = (Some(extend(run, billed_at, paid_at)), Some(paid_at));
        }
        run
    }

    fn agreements(&self) -> impl DoubleEndedIterator<Item = &Agreement> {
        self.facts.iter().filter_map(|fact| match fact {
            Fact::Agreement(agreement) => Some(agreement),
            _ => None,
        })
    }

    fn plans(&self) -> Result<PlanHistory<'_>, Hold> {
        let named = || {
            self.agreements()
                .filter_map(|agreement| Some((agreement.as_of, agreement.plan.as_ref()?)))
        };
        let changes: Vec<_> = named()
            .filter_map(|(since, id)| {
                let mut plans = self.catalogue.iter();
                Some((since, plans.find(|plan| plan.is_mapped_to(id))?))
            })
            .collect();
        match (changes.first(), named().next_back()) {
            (Some(&(_, first)), _) => Ok(PlanHistory { first, changes }),
            (None, Some((_, id))) => Err(Hold::on_subscription(
                HoldReason::UnknownPlan,
                self.reference,
                &Hold::unknown_plan(id).detail,
            )),
            (None, None) => Err(Hold::on_subscription(
                HoldReason::UnknownSubscription,
                self.reference,
                "No event has yet named the plan of this subscription.",
            )),
        }
    }

    /// The agreement's latest word, since the owner can change it there; else an import's or
    /// a payment's.
    fn player(&self) -> Result<PlayerId, Hold> {
        let from_agreement = self.agreements().rev().find_map(|a| a.player.as_ref());
        let player = from_agreement.or_else(|| self.facts.iter().rev().find_map(|f| f.player()));
        player.cloned().ok_or_else(|| {
            let detail = "No event has named a player. Set custom_id on the subscription.";
            Hold::on_subscription(HoldReason::NoPlayer, self.reference, detail)
        })
    }

    /// Pending is only ever first and an ending is final, whatever the provider's clocks say.
    fn agreement_state(&self) -> AgreementState {
        let stage = |state| match state {
            AgreementState::Pending => 0,
            AgreementState::Active | AgreementState::Suspended => 1,
            AgreementState::Expired | AgreementState::Cancelled => 2,
        };
        self.agreements()
            .max_by_key(|a| (stage(a.state), a.state_since, a.state))
            .map_or(AgreementState::Pending, |latest| latest.state)
    }

    /// A trial needs the payer's approval, which only an active agreement shows.
    fn trial_end(&self, plan: &Plan) -> Option<Timestamp> {
        let start = self
            .agreements()
            .filter(|a| matches!(a.state, AgreementState::Active | AgreementState::Suspended))
            // The payer's browser can set a start in the future, which must not stretch the trial.
            .map(|a| {
                a.starts_at
                    .map_or(a.state_since, |at| at.min(a.state_since))
            })
            .min()?;
        (plan.terms.trial_days > 0).then(|| start + Span::days(plan.terms.trial_days))
    }

    fn paid_times(&self) -> Vec<Timestamp> {
        let mut times: Vec<_> = self
            .payments
            .iter()
            .filter(|payment| payment.status.buys_a_period())
            // The owner can accept an invoice of which nothing was paid.
            .filter(|payment| payment.amount.max(payment.asked).minor_units() > 0)
            .map(|payment| self.usable_from(payment))
            .collect();
        times.sort();
        times
    }

    fn taken_back_times(&self) -> BTreeSet<Timestamp> {
        let taken_back = self.payments.iter().filter(|p| p.status.was_taken_back());
        taken_back.map(|payment| payment.paid_at).collect()
    }

    /// An agreement's "last payment" stands in for a sale whose own event has not come. It has no
    /// id, so it counts only in a cycle that has no other payment, kept or not.
    fn with_reported_payments(
        &self,
        mut paid_times: Vec<Timestamp>,
        plans: &PlanHistory,
    ) -> Vec<Timestamp> {
        let mut known: Vec<_> = self.payments.iter().map(|p| p.paid_at).collect();
        let reported: BTreeSet<_> = self.agreements().filter_map(|a| a.last_paid_at).collect();
        for paid_at in reported {
            let period = plans.at(paid_at).terms.period;
            if !known.iter().any(|&at| in_one_cycle(at, paid_at, period)) {
                known.push(paid_at);
                paid_times.push(paid_at);
            }
        }
        paid_times.sort();
        paid_times
    }

    fn was_suspended_between(&self, from: Option<Timestamp>, to: Timestamp) -> bool {
        self.agreements().any(|a| {
            a.state == AgreementState::Suspended && Some(a.state_since) > from && a.state_since < to
        })
    }

    fn taken_back_since(&self, last_paid_at: Option<Timestamp>) -> Option<PaymentStatus> {
        (self.payments.iter())
            .filter(|it| it.status.was_taken_back() && Some(it.paid_at) > last_paid_at)
            .max_by_key(|it| it.paid_at)
            .map(|it| it.status)
    }

    fn last_failure(&self) -> Option<Timestamp> {
        let denied = self
            .payments
            .iter()
            .filter(|payment| payment.status == PaymentStatus::Failed)
            .map(|payment| payment.paid_at);
        let reported = self.agreements().filter_map(|a| a.last_failed_at);
        denied.chain(reported).max()
    }
}

/// The plans that a subscription has been on, oldest first.
struct PlanHistory<'a> {
    first: &'a Plan,
    changes: Vec<(Timestamp, &'a Plan)>,
}

impl<'a> PlanHistory<'a> {
    fn at(&self, time: Timestamp) -> &'a Plan {
        let in_force = self.changes.iter().rfind(|(since, _)| *since <= time);
        in_force.map_or(self.first, |(_, plan)| plan)
    }

    fn latest(&self) -> &'a Plan {
        self.changes.last().map_or(self.first, |(_, plan)| plan)
    }
}
